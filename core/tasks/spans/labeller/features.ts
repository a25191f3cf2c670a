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
  kindAtOffset: 39,
  previousKindAndKind: 42,
  kindAndNextKind: 43,
  previousWordAndKind: 44,
  kindAndCasing: 45,
} as const

export interface SpanWord {
  readonly folded: number
  readonly shape: number
  readonly isLower: boolean
  /** The features that do not depend on the word's neighbours. */
  readonly own: Int32Array
  /** Those of `own` that do not give the word away. */
  readonly general: Int32Array
}

const PADDING: SpanWord = { folded: 0, shape: 0, isLower: true, own: new Int32Array(), general: new Int32Array() }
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
  const general = Int32Array.of(
    own[0],
    own[2],
    ...[1, 2].map((length) => mix(TEMPLATE.suffix, suffixOf(lower, length))),
  )
  for (let length = 1; length <= Math.min(LONGEST_AFFIX, lower.length); length++)
    own.push(mix(TEMPLATE.prefix, hashText(written, 0, length)), mix(TEMPLATE.suffix, suffixOf(lower, length)))
  for (let at = 0; at + 3 <= lower.length && at < MOST_TRIGRAMS; at++)
    own.push(mix(TEMPLATE.trigram, hashText(lower, at, at + 3)))
  const word = {
    folded: hashText(lower),
    shape,
    isLower: written === written.toLowerCase(),
    general,
    own: Int32Array.from(own),
  }
  if (cache.size > MOST_CACHED_WORDS) cache.clear()
  cache.set(form, word)
  return word
}

export const asNewWord = (word: SpanWord): SpanWord => ({ ...word, folded: 1, own: word.general })

export interface SpanInput {
  readonly words: readonly SpanWord[]
  /** A hash of each word's tag, and 0 where it has none. */
  readonly tags: readonly number[]
  /** From `CommonWords`. */
  readonly frequencies: readonly number[]
}

/** For the words of `parent`, or else of the whole sentence. A word with epochs to skip gets no features. */
export function extractSpanFeatures(
  features: Features,
  { words, tags, frequencies }: SpanInput,
  parent?: LabelledSpan,
  epochsToSkip?: readonly number[],
): void {
  const wordAt = (index: number): SpanWord => (index >= 0 && index < words.length ? words[index] : PADDING)
  const tagAt = (index: number): number => (index >= 0 && index < words.length ? tags[index] : 0)
  const { start, end } = parent ?? { start: 0, end: words.length }
  const kindAt = (index: number): number =>
    index >= 0 && index < words.length ? mix(words[index].shape, frequencies[index]) : 0
  // Capitals say little in a heading, and their absence says little in a sentence that has none.
  const capitalised = words.filter(({ isLower }) => !isLower).length
  const casing = capitalised === 0 ? 0 : capitalised < words.length / 2 ? 1 : 2
  features.clear()
  for (let index = start; index < end; index++) {
    if (epochsToSkip?.[index - start]) {
      features.endWord()
      continue
    }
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
    for (let offset = -1; offset <= 1; offset++)
      features.add(mix(TEMPLATE.kindAtOffset + offset, kindAt(index + offset)))
    features.pair(TEMPLATE.previousKindAndKind, kindAt(index - 1), kindAt(index))
    features.pair(TEMPLATE.kindAndNextKind, kindAt(index), kindAt(index + 1))
    features.pair(TEMPLATE.previousWordAndKind, before.folded, kindAt(index))
    features.pair(TEMPLATE.kindAndCasing, kindAt(index), casing)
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
