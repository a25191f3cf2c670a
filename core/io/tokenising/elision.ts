// Words that are written against their neighbour, with an apostrophe or a hyphen, as Universal Dependencies cuts them.
import { APOSTROPHE } from './patterns'

interface Attached {
  /** A word that comes off the start. */
  readonly first?: RegExp
  /** A word that comes off the end. */
  readonly last?: RegExp
  /** Words that only seem to hold another. */
  readonly whole?: RegExp
}

const pattern = (source: string): RegExp => new RegExp(source.replaceAll("'", APOSTROPHE), 'iu')

const ATTACHED: Readonly<Record<string, Attached>> = {
  fr: {
    first: pattern("^(?:[cçdjlmnst]|(?:jus|lors|puis|quoi|pres|quel)?qu)'"),
    last: pattern(
      "(?:-t)?-(?:ils?|elles?|on)$|-(?:je|tu|nous|vous|ce|moi|toi|lui|leur|les?|la|y|en|[mt]')$|(?<=-[mt]')(?:en|y)$",
    ),
    whole: pattern(
      "^(?:c'est-à-dire|quelqu'une?s?|presqu'îles?|rendez-vous|chez-(?:moi|toi|nous)|.*dira-t-on|m'as-tu-vu)$",
    ),
  },
  it: { first: pattern(String.raw`^(?!o')\p{L}+'`) },
  ca: {
    first: pattern("^[dlmnst]'"),
    last: pattern("-(?:[mts]e|l[aoi]|les|los|nos|vos|us|hi|ho|ne|[mtsln](?='))$|'(?:[mtsln]|ls|ns|hi|ho)$"),
  },
  oc: { first: pattern("^(?:[dlmnst]|qu)'") },
  cy: { last: pattern("'(?:r|n|i|w|u|ch|m|th)$") },
  ga: { first: pattern("^[dmb]'") },
  mt: { first: pattern(String.raw`^(?:[bfmtx]'|\p{L}{0,4}[lċdnrstxzż]-)`) },
  el: { first: pattern(String.raw`^\p{L}{1,4}'`) },
}

/** No real word holds more, and the bound keeps the work linear. */
const MOST_PIECES = 5

/** Makes a function that cuts one written word into the words that it holds, if the language has such words. */
export function detacher(language: string): ((word: string) => string[]) | undefined {
  if (!Object.hasOwn(ATTACHED, language)) return undefined
  const { first, last, whole } = ATTACHED[language]
  function detach(word: string, most: number): string[] {
    if (most === 1 || whole?.test(word)) return [word]
    const head = first?.exec(word)?.[0]
    if (head && head !== word) return [head, ...detach(word.slice(head.length), most - 1)]
    const at = last ? word.search(last) : 0
    return at > 0 ? [...detach(word.slice(0, at), most - 1), word.slice(at)] : [word]
  }
  const joiner = new RegExp(`-|${APOSTROPHE}`, 'u')
  return (word) =>
    joiner.test(word) && !word.includes('/') && !word.includes('@') ? detach(word, MOST_PIECES) : [word]
}
