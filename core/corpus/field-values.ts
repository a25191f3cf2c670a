// The inner structure of a word field's values: morphemes and their glosses, and bundles of features.

/** Cuts after each hyphen, and each equals sign of a clitic (Leipzig Glossing Rules, rule 2). The parts spell the value. */
export function splitMorphemes(value: string): string[] {
  return value ? value.split(/(?<=[^-=][-=]+)(?=[^-=])/) : []
}

/** Whether the gloss has another number of parts than the word has morphemes. A missing value is no mismatch. */
export function isMisaligned(morphemes: string, gloss: string): boolean {
  return !!morphemes && !!gloss && splitMorphemes(morphemes).length !== splitMorphemes(gloss).length
}

const featuresOf = (bundle: string): string[] => bundle.split(/[|\s]+/).filter(Boolean)

/** A bundle's values alone: `Number=Sing|Poss=Yes` gives `Sing` and `Poss`. */
export function abbreviateFeatures(bundle: string): string[] {
  return featuresOf(bundle).map((feature) => {
    const [name, value = name] = feature.split('=')
    return value === 'Yes' ? name : value === 'No' ? feature : value
  })
}

/**
 * The bundle with the typed features set, sorted as CoNLL-U requires. `Case=` removes a feature. Undefined if the text
 * is not a list of features.
 */
export function withFeatures(bundle: string, typed: string): string | undefined {
  const changes = featuresOf(typed)
  if (changes.length === 0 || !changes.every((feature) => /^[^=]+=[^=]*$/.test(feature))) return undefined
  const byName = new Map([...featuresOf(bundle), ...changes].map((one) => [one.split('=')[0].toLowerCase(), one]))
  return [...byName]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, feature]) => (feature.endsWith('=') ? [] : feature))
    .join('|')
}
