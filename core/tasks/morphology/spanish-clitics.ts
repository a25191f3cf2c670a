// Pronouns joined to a verb, and prepositions joined to the article.

export interface Enclisis {
  /** The verb as it is written alone. */
  readonly verb: string
  readonly clitics: readonly string[]
}

/** In the order that they must come in: se, second person, first person, third person. */
const CLUSTER = /^(se)?(te|os)?(me|nos)?(l[aeo]s?)?$/
const LONGEST_CLUSTER = 9
const PLAIN = new Map(Object.entries({ á: 'a', é: 'e', í: 'i', ó: 'o', ú: 'u' }))

/** What a form may be once the clitics are taken off: `dámelo` is `da`, `vámonos` is `vamos`, `sentaos` is `sentad`. */
function spellingsOf(host: string, first: string): string[] {
  // The accent of `reír` and `oír` is the verb's own.
  if (/[aeo]ír$/.test(host)) return [host]
  const bare = host.replace(/[áéíóú]/g, (vowel) => PLAIN.get(vowel) ?? vowel)
  const hosts = bare === host ? [host] : [bare, host]
  if (/mo$/.test(host) && (first === 'nos' || first === 'se')) return hosts.map((verb) => `${verb}s`)
  if (/[aeí]$/.test(host) && first === 'os') return hosts.map((verb) => `${verb}d`)
  return host === 'de' ? ['dé'] : hosts
}

/** Every way of reading a word in lower case as something followed by clitics, with the most clitics first. */
export function enclisesOf(word: string): Enclisis[] {
  const found: Enclisis[] = []
  for (let at = Math.max(2, word.length - LONGEST_CLUSTER); at <= word.length - 2; at++) {
    const clitics = CLUSTER.exec(word.slice(at))?.slice(1).filter(Boolean)
    if (clitics) found.push(...spellingsOf(word.slice(0, at), clitics[0]).map((verb) => ({ verb, clitics })))
  }
  return found
}

export const isInfinitive = (verb: string): boolean => /^(?:.+[aeií]r|ir)$/.test(verb)
export const isGerund = (verb: string): boolean => /(?:.a|.ie|ye)ndo$/.test(verb)

const SHORT_IMPERATIVES = new Map(
  Object.entries({ di: 'decir', haz: 'hacer', pon: 'poner', sal: 'salir', ten: 'tener', ven: 'venir' }),
)

/**
 * The imperatives that a verb before clitics may be, in EAGLES tags. Corpora of news have few, but they are spelled
 * as forms of the present: `toma`, `tomen`.
 */
export function imperativesOf(
  word: string,
  { verb, clitics }: Enclisis,
  known: readonly { readonly lemma: string; readonly fullTag: string }[],
): { lemma: string; tag: string }[] {
  // `tómate` is a verb, and `tomate` is not.
  const syllables = (verb.match(/[aeiouáéíóú]+/g)?.length ?? 0) + clitics.length
  if (syllables > 2 && !/[áéíóú]/.test(word)) return []
  const irregular = SHORT_IMPERATIVES.get(verb)
  if (irregular) return [{ lemma: irregular, tag: 'VMM02S0' }]
  return known.flatMap(({ lemma, fullTag }) => {
    const [isHost, person = '2S'] = /^VM(?:IP3S|SP(3S|3P|1P))0$/.exec(fullTag.toUpperCase()) ?? []
    return isHost ? { lemma, tag: `VMM0${person}0` } : []
  })
}

export const CONTRACTIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ['al', ['a', 'el']],
  ['del', ['de', 'el']],
])
