import type { Sentence } from '../../corpus/sentence'
import { shortTag } from '../../corpus/tagsets'

/** Makes each EAGLES tag the word's full tag, and puts its short form in its place. */
export function withShortTags(sentence: Sentence): Sentence {
  const tokens = sentence.tokens.map((token) =>
    token.tag ? { ...token, tag: { ...token.tag, value: shortTag(token.tag.value) }, fullTag: token.tag } : token,
  )
  return { ...sentence, tokens }
}
