// A sentence field is free text for the whole sentence. It is stored as a `# key = value` comment, as in CoNLL-U, so a
// file's own comments are fields without any conversion. No model suggests one, and none is approved.
import { compact, unlessEmpty } from '../revise'
import type { Sentence } from '../sentence'
import type { LayerKind } from './kind'
import { isLayerId, type LayerId, layerName } from './layer'

/** Comments that Glosa derives from the sentence and its document. */
const DERIVED = /^(?:text|new(?:doc|par)(?: id)?|glosa_.*|global\.columns)$/

export function commentKey(comment: string): string {
  return comment.slice(1, Math.max(0, comment.indexOf('='))).trim()
}

export function commentOf(comments: readonly string[], key: string): string | undefined {
  const comment = comments.find((line) => line.includes(key) && commentKey(line) === key)
  return comment?.slice(comment.indexOf('=') + 1).trim()
}

/** Sets a comment in place, or removes it when there is no value. */
export function setComment(comments: string[], key: string, value: string | undefined): void {
  if (commentOf(comments, key) === value) return
  const at = comments.findIndex((line) => commentKey(line) === key)
  comments.splice(at < 0 ? comments.length : at, 1, ...(value === undefined ? [] : [`# ${key} = ${value}`]))
}

export function sentenceFieldOf({ comments = [] }: Sentence, id: LayerId): string | undefined {
  return commentOf(comments, layerName(id))
}

/** A comment is one line, so line breaks become spaces. With no text, the field is removed. */
export function withSentenceField(sentence: Sentence, id: LayerId, text: string | undefined): Sentence {
  const value = text?.replace(/\s*[\r\n\u0085\u2028\u2029]\s*/g, ' ').trim() || undefined
  if (value === sentenceFieldOf(sentence, id)) return sentence
  const key = layerName(id)
  const comments = (sentence.comments ?? []).filter((line) => value !== undefined || commentKey(line) !== key)
  setComment(comments, key, value)
  return compact({ ...sentence, comments: unlessEmpty(comments) })
}

const unchanged = (sentence: Sentence): Sentence => sentence

export const sentenceField: LayerKind = {
  layersIn: ({ comments = [] }) =>
    [...new Set(comments.map(commentKey))].flatMap((key) => {
      const id = `sentence:${key}`
      return isLayerId(id) && !DERIVED.test(key) ? id : []
    }),
  isComplete: (sentence, id) => sentenceFieldOf(sentence, id) !== undefined,
  whyIncomplete: () => undefined,
  isSound: () => true,
  fingerprint: (sentence, id) => JSON.stringify(sentenceFieldOf(sentence, id) ?? ''),
  labelsIn: () => [],
  originsIn: () => [],
  countCorrections: () => 0,

  blank: (sentence, id) => withSentenceField(sentence, id, undefined),
  copy: (source, id, target, targetId = id) => withSentenceField(target, targetId, sentenceFieldOf(source, id)),
  mapOrigins: unchanged,
  pin: unchanged,
  withoutSuggestions: unchanged,
  relabel: unchanged,

  isOutdatedBy: () => false,
  followWords: (_, after) => after,
  isCutAt: () => false,
  // Nothing says how a translation divides, so the first part keeps it whole.
  followSplit: (_, part, id, { start }) => (start === 0 ? part : withSentenceField(part, id, undefined)),
  survivesJoin: true,
  followJoin(first, second, joined, id) {
    const [a, b] = [sentenceFieldOf(first, id), sentenceFieldOf(second, id)]
    if (id === 'sentence:sent_id') return joined
    return withSentenceField(joined, id, a && b && a !== b ? `${a} ${b}` : a || b)
  },
}
