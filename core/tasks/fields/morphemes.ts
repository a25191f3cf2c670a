// Glosses that align with a morpheme line at its hyphens and equals signs (Leipzig Glossing Rules, rule 2).

/** Stands for a morpheme that has not been glossed yet. */
export const UNKNOWN_GLOSS = '?'

const BOUNDARY = /[-=]/g

export const morphemesOf = (text: string): string[] => text.split(BOUNDARY)

/** Each morpheme with its gloss, or nothing if the two lines have different numbers of parts. */
export function alignedMorphemes(segmented: string, gloss: string): [morpheme: string, gloss: string][] {
  const [morphemes, glosses] = [morphemesOf(segmented), morphemesOf(gloss)]
  if (morphemes.length !== glosses.length) return []
  return morphemes.flatMap((morpheme, at) =>
    morpheme && glosses[at] && glosses[at] !== UNKNOWN_GLOSS ? [[morpheme, glosses[at]] as [string, string]] : [],
  )
}

/**
 * The word glossed with each morpheme's first gloss, and then with one morpheme at a time taking another of its glosses.
 * Nothing, if no morpheme has a gloss.
 */
export function composeGlosses(segmented: string, glossesOf: (morpheme: string, at: number) => string[]): string[] {
  const morphemes = morphemesOf(segmented)
  const options = morphemes.map((morpheme, at) => (morpheme ? glossesOf(morpheme, at) : []))
  if (options.every(({ length }) => length === 0)) return []
  const boundaries = segmented.match(BOUNDARY) ?? []
  const first = options.map((glosses, at) => glosses.at(0) ?? (morphemes[at] && UNKNOWN_GLOSS))
  const written = (changed: number, other: string): string =>
    first.map((gloss, at) => (at === changed ? other : gloss) + (boundaries[at] ?? '')).join('')
  return [written(-1, ''), ...options.flatMap((glosses, at) => glosses.slice(1).map((other) => written(at, other)))]
}
