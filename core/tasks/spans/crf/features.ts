// The chunker's features, after Sha and Pereira (2003).
import { hashText } from '../../../base/hash'
import { type Features, mix } from '../../../ml/crf/features'
import { foldCaseAndDigits, normalise, shapeOf, suffixOf } from '../../../ml/crf/spelling'

export interface ChunkWord {
  readonly folded: number
  readonly shape: number
  readonly suffix: number
  readonly ending: number
}

/** Saved models depend on these numbers. An `AtOffset` template adds an offset from -2 to 2 to its number. */
const TEMPLATE = {
  bias: 1,
  wordAtOffset: 4,
  tagAtOffset: 9,
  tagBigramAtOffset: 14,
  tagTrigramAtOffset: 19,
  previousWordAndWord: 22,
  wordAndNextWord: 23,
  wordAndTag: 24,
  wordAndPreviousTag: 25,
  wordAndNextTag: 26,
  previousWordAndTag: 27,
  nextWordAndTag: 28,
  previousWordAndPreviousTag: 29,
  nextWordAndNextTag: 30,
  surroundingTags: 31,
  wordAndSurroundingTags: 32,
  wordAndNextTwoTags: 33,
  shapeTrigram: 34,
  suffix: 35,
  endingAndTag: 36,
  previousSuffix: 37,
  nextSuffix: 38,
  shapeAndTag: 39,
} as const

const PADDING: ChunkWord = { folded: 0, shape: 0, suffix: 0, ending: 0 }

export function chunkWordOf(word: string): ChunkWord {
  const written = normalise(word)
  const lower = foldCaseAndDigits(written)
  return { folded: hashText(lower), shape: shapeOf(written), suffix: suffixOf(lower, 3), ending: suffixOf(lower, 2) }
}

/** `tags` holds a hash for each word's tag. A word with epochs to skip gets no features. */
export function extractChunkFeatures(
  features: Features,
  words: readonly ChunkWord[],
  tags: readonly number[],
  epochsToSkip?: readonly number[],
): void {
  const { length } = words
  const wordAt = (index: number): ChunkWord => (index >= 0 && index < length ? words[index] : PADDING)
  const tagAt = (index: number): number => (index >= 0 && index < length ? tags[index] : 0)
  features.clear()
  for (let index = 0; index < length; index++) {
    if (epochsToSkip?.[index]) {
      features.endWord()
      continue
    }
    const { folded: word, shape, suffix, ending } = words[index]
    const before = wordAt(index - 1).folded
    const after = wordAt(index + 1).folded
    const tag = tags[index]
    const tagBefore = tagAt(index - 1)
    const tagAfter = tagAt(index + 1)
    features.add(mix(TEMPLATE.bias, 0))
    for (let offset = -2; offset <= 2; offset++) {
      const at = index + offset
      features.add(mix(TEMPLATE.wordAtOffset + offset, wordAt(at).folded))
      features.add(mix(TEMPLATE.tagAtOffset + offset, tagAt(at)))
      if (offset < 2) features.pair(TEMPLATE.tagBigramAtOffset + offset, tagAt(at), tagAt(at + 1))
      if (offset < 2) features.triple(TEMPLATE.tagTrigramAtOffset + offset, tagAt(at), tagAt(at + 1), tagAt(at + 2))
    }
    features.pair(TEMPLATE.previousWordAndWord, before, word)
    features.pair(TEMPLATE.wordAndNextWord, word, after)
    features.pair(TEMPLATE.wordAndTag, word, tag)
    features.pair(TEMPLATE.wordAndPreviousTag, word, tagBefore)
    features.pair(TEMPLATE.wordAndNextTag, word, tagAfter)
    features.pair(TEMPLATE.previousWordAndTag, before, tag)
    features.pair(TEMPLATE.nextWordAndTag, after, tag)
    features.pair(TEMPLATE.previousWordAndPreviousTag, before, tagBefore)
    features.pair(TEMPLATE.nextWordAndNextTag, after, tagAfter)
    features.pair(TEMPLATE.surroundingTags, tagBefore, tagAfter)
    features.triple(TEMPLATE.wordAndSurroundingTags, tagBefore, word, tagAfter)
    features.triple(TEMPLATE.wordAndNextTwoTags, word, tagAfter, tagAt(index + 2))
    features.triple(TEMPLATE.shapeTrigram, wordAt(index - 1).shape, shape, wordAt(index + 1).shape)
    features.add(mix(TEMPLATE.suffix, suffix))
    features.pair(TEMPLATE.endingAndTag, ending, tag)
    features.add(mix(TEMPLATE.previousSuffix, wordAt(index - 1).suffix))
    features.add(mix(TEMPLATE.nextSuffix, wordAt(index + 1).suffix))
    features.pair(TEMPLATE.shapeAndTag, shape, tag)
    features.endWord()
  }
}
