// Which tags bracket scores ignore.
import type { Sentence } from '../corpus/sentence'
import type { Tagset } from '../corpus/tagset'

export type IsPunctuation = (tag: string) => boolean

/** Penn's comma, colon, full stop and quotes, and the universal tag. */
const DEFAULT_PUNCTUATION = new Set([',', ':', '.', '``', "''", 'PUNCT'])
/** Penn punctuation that EVALB's COLLINS.prm scores, and so must we for figures to be comparable. */
const SCORED_BY_EVALB = new Set(['-LRB-', '-RRB-', 'HYPH', 'NFP'])
const EAGLES_PUNCTUATION = /^(?:[Ff][acdeghilprstxz]?[at]?|F[ACDEGHILPRSTXZ][AT]?)$/

/** Other tagsets use `F` and `FP` for foreign words or particles, and then most such words have letters. */
function usesEaglesPunctuation(sentences: readonly Sentence[]): boolean {
  let symbolsMinusWords = 0
  for (const { tokens } of sentences) {
    for (const { form, tag } of tokens) {
      if (tag && EAGLES_PUNCTUATION.test(tag.value))
        symbolsMinusWords += /^(?!-[LR][RSC]B-$).*[\p{L}\p{N}]/u.test(form) ? -1 : 1
    }
  }
  return symbolsMinusWords > 0
}

/** The tagset decides by each tag's universal tag. For a tag that has none, the corpus shows which convention is in use. */
export function punctuationIn(sentences: readonly Sentence[], tagset?: Tagset): IsPunctuation {
  const universal = new Map(tagset?.tags.map(({ name, upos }) => [name, upos]))
  const isEagles = usesEaglesPunctuation(sentences)
  return (tag) => {
    const upos = universal.get(tag)
    if (upos) return upos === 'PUNCT' && !SCORED_BY_EVALB.has(tag)
    return DEFAULT_PUNCTUATION.has(tag) || (isEagles && EAGLES_PUNCTUATION.test(tag))
  }
}
