// Features for names and other sparse spans, after Ratinov and Roth (2009). Tags add to them where there are any.
import { hashText } from '../../../base/hash'
import type { Token } from '../../../corpus/sentence'
import type { LabelledSpan } from '../../../corpus/values'
import { type Features, mix } from '../../../ml/crf/features'
import { foldCaseAndDigits, normalise, shapeOf, suffixOf } from '../../../ml/crf/spelling'

/** Saved models depend on these numbers. An `AtOffset` template adds an offset from -2 to 2 to its number. */
const TEMPLATE = {
  bias: 1,
  wordAtOffset: 4,
  shapeAtOffset: 9,
  tagAtOffset: 14,
  written: 17,
  prefix: 18,
  suffix: 19,
  trigram: 20,
  previousWordAndWord: 21,
  wordAndNextWord: 22,
  previousWordAndShape: 23,
  nextWordAndShape: 24,
  shapeTrigram: 25,
  previousShapeAndShape: 26,
  shapeAndNextShape: 27,
  shapeAndLength: 28,
  previousTagAndTag: 29,
  tagAndNextTag: 30,
  tagTrigram: 31,
  tagAndShape: 32,
  tagAndWord: 33,
  placeInParent: 34,
  placeInParentAndShape: 35,
  parentAndWord: 36,
} as const

export interface SpanWord {
  readonly folded: number
  readonly shape: number
  /** The features that do not depend on the word's neighbours. */
  readonly own: Int32Array
}

const PADDING: SpanWord = { folded: 0, shape: 0, own: new Int32Array() }
const MOST_CACHED_WORDS = 100_000
const LONGEST_AFFIX = 4
const MOST_TRIGRAMS = 12
const cache = new Map<string, SpanWord>()

export function spanWordOf({ form }: Token): SpanWord {
  const known = cache.get(form)
  if (known) return known
  const written = normalise(form)
  const [lower, shape] = [foldCaseAndDigits(written), shapeOf(written)]
  const own = [mix(TEMPLATE.bias, 0), mix(TEMPLATE.written, hashText(written))]
  own.push(mix(mix(TEMPLATE.shapeAndLength, shape), Math.min(lower.length, 8)))
  for (let length = 1; length <= Math.min(LONGEST_AFFIX, lower.length); length++)
    own.push(mix(TEMPLATE.prefix, hashText(written, 0, length)), mix(TEMPLATE.suffix, suffixOf(lower, length)))
  for (let at = 0; at + 3 <= lower.length && at < MOST_TRIGRAMS; at++)
    own.push(mix(TEMPLATE.trigram, hashText(lower, at, at + 3)))
  const word = { folded: hashText(lower), shape, own: Int32Array.from(own) }
  if (cache.size > MOST_CACHED_WORDS) cache.clear()
  cache.set(form, word)
  return word
}

export interface SpanInput {
  readonly words: readonly SpanWord[]
  /** A hash of each word's tag, and 0 where it has none. */
  readonly tags: readonly number[]
}

/** For the words of `parent`, or else of the whole sentence. */
export function extractSpanFeatures(features: Features, { words, tags }: SpanInput, parent?: LabelledSpan): void {
  const wordAt = (index: number): SpanWord => (index >= 0 && index < words.length ? words[index] : PADDING)
  const tagAt = (index: number): number => (index >= 0 && index < words.length ? tags[index] : 0)
  const { start, end } = parent ?? { start: 0, end: words.length }
  features.clear()
  for (let index = start; index < end; index++) {
    const { folded: word, shape, own } = words[index]
    const [before, after, tag] = [wordAt(index - 1), wordAt(index + 1), tags[index]]
    features.addAll(own)
    for (let offset = -2; offset <= 2; offset++) {
      features.add(mix(TEMPLATE.wordAtOffset + offset, wordAt(index + offset).folded))
      features.add(mix(TEMPLATE.shapeAtOffset + offset, wordAt(index + offset).shape))
      if (tag) features.add(mix(TEMPLATE.tagAtOffset + offset, tagAt(index + offset)))
    }
    features.pair(TEMPLATE.previousWordAndWord, before.folded, word)
    features.pair(TEMPLATE.wordAndNextWord, word, after.folded)
    features.pair(TEMPLATE.previousWordAndShape, before.folded, shape)
    features.pair(TEMPLATE.nextWordAndShape, after.folded, shape)
    features.pair(TEMPLATE.previousShapeAndShape, before.shape, shape)
    features.pair(TEMPLATE.shapeAndNextShape, shape, after.shape)
    features.triple(TEMPLATE.shapeTrigram, before.shape, shape, after.shape)
    if (tag) {
      features.pair(TEMPLATE.previousTagAndTag, tagAt(index - 1), tag)
      features.pair(TEMPLATE.tagAndNextTag, tag, tagAt(index + 1))
      features.triple(TEMPLATE.tagTrigram, tagAt(index - 1), tag, tagAt(index + 1))
      features.pair(TEMPLATE.tagAndShape, tag, shape)
      features.pair(TEMPLATE.tagAndWord, tag, word)
    }
    if (parent) {
      const [label, place] = [hashText(parent.label), Number(index === start) + 2 * Number(index === end - 1)]
      features.pair(TEMPLATE.placeInParent, label, place)
      features.triple(TEMPLATE.placeInParentAndShape, label, place, shape)
      features.pair(TEMPLATE.parentAndWord, label, word)
    }
    features.endWord()
  }
}
