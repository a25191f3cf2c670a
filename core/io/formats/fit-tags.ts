// Maps a file's full EAGLES tags to a project's short tags, and back.
import type { Sentence, Token } from '../../corpus/sentence'
import type { Tagset } from '../../corpus/tagset'
import { shortTag } from '../../corpus/tagsets'
import type { Decision, Origin } from '../../corpus/values'
import type { SentenceDraft } from './format'

function hasShortTags({ tags }: Tagset): boolean {
  return ['NC', 'VMI', 'AQ'].every((wanted) => tags.some(({ name }) => name === wanted))
}

/** A full EAGLES tag has a digit, unless it is a contraction's or as short as its short form. `PRON` is not `PR`. */
const couldBeFullTag = (tag: string): boolean => /\d|^spc/i.test(tag) || shortTag(tag).length === tag.length

/** Gives the name that a tag has in the tagset: itself, its short form, or nothing. */
export function tagNameIn(tagset: Tagset): (tag: string) => string | undefined {
  const names = new Set(tagset.tags.map(({ name }) => name))
  const shortens = hasShortTags(tagset)
  return (tag) =>
    names.has(tag) ? tag : shortens && couldBeFullTag(tag) && names.has(shortTag(tag)) ? shortTag(tag) : undefined
}

/** For a tagset of short EAGLES tags, a function that gives each word its short tag and keeps the full one beside it. */
export function tagFitter(
  tagset: Tagset,
  decide: (value: string, origin: Origin) => Decision,
): ((sentence: SentenceDraft) => SentenceDraft) | undefined {
  if (!hasShortTags(tagset)) return
  const nameFor = tagNameIn(tagset)
  return (sentence) => ({
    ...sentence,
    tokens: sentence.tokens.map((token): Token => {
      const { tag, fullTag, columns } = token
      const short = tag && nameFor(tag.value)
      if (!short || short === tag.value || fullTag || sentence.tagColumn === 'upos') return token
      const fitted = { ...token, tag: decide(short, tag.origin), fullTag: tag }
      // This tells the CoNLL-U writer that XPOS is where the full tag came from.
      return sentence.tagColumn ? { ...fitted, columns: { ...columns, xpos: tag.value } } : fitted
    }),
  })
}

/** The inverse of fitting: each full tag takes the place of its short form. */
export function withFullTags(sentence: Sentence): Sentence {
  if (!sentence.tokens.some(({ fullTag }) => fullTag)) return sentence
  const tokens = sentence.tokens.map((token) => {
    const { fullTag, ...rest } = token
    return fullTag && shortTag(fullTag.value) === token.tag?.value ? { ...rest, tag: fullTag } : token
  })
  return { ...sentence, tokens }
}
