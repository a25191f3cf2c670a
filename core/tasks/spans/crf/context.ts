// The chunker's features, after Sha and Pereira (2003). Saved models depend on the templates' numbers.
import { hashText } from '../../../base/hash'
import { type Features, mix } from '../../../ml/crf/features'
import { fold, normalise, shapeOf, suffixOf } from '../../../ml/crf/spelling'

export interface ChunkWord {
  readonly folded: number
  readonly shape: number
  readonly suffix: number
  readonly ending: number
}

const BEYOND: ChunkWord = { folded: 0, shape: 0, suffix: 0, ending: 0 }

export function describe(word: string): ChunkWord {
  const written = normalise(word)
  const lower = fold(written)
  return { folded: hashText(lower), shape: shapeOf(written), suffix: suffixOf(lower, 3), ending: suffixOf(lower, 2) }
}

/** `tags` holds a hash for each word's tag. A word that rests gets no features. */
export function extract(
  features: Features,
  words: readonly ChunkWord[],
  tags: readonly number[],
  rests?: readonly number[],
): void {
  const { length } = words
  const wordAt = (index: number): ChunkWord => (index >= 0 && index < length ? words[index] : BEYOND)
  const tagAt = (index: number): number => (index >= 0 && index < length ? tags[index] : 0)
  features.clear()
  for (let index = 0; index < length; index++) {
    if (rests?.[index]) {
      features.endWord()
      continue
    }
    const { folded: word, shape, suffix, ending } = words[index]
    const before = wordAt(index - 1).folded
    const after = wordAt(index + 1).folded
    const tag = tags[index]
    const tagBefore = tagAt(index - 1)
    const tagAfter = tagAt(index + 1)
    features.add(mix(1, 0))
    for (let offset = -2; offset <= 2; offset++) {
      const at = index + offset
      features.add(mix(4 + offset, wordAt(at).folded))
      features.add(mix(9 + offset, tagAt(at)))
      if (offset < 2) features.pair(14 + offset, tagAt(at), tagAt(at + 1))
      if (offset < 2) features.triple(19 + offset, tagAt(at), tagAt(at + 1), tagAt(at + 2))
    }
    features.pair(22, before, word)
    features.pair(23, word, after)
    features.pair(24, word, tag)
    features.pair(25, word, tagBefore)
    features.pair(26, word, tagAfter)
    features.pair(27, before, tag)
    features.pair(28, after, tag)
    features.pair(29, before, tagBefore)
    features.pair(30, after, tagAfter)
    features.pair(31, tagBefore, tagAfter)
    features.triple(32, tagBefore, word, tagAfter)
    features.triple(33, word, tagAfter, tagAt(index + 2))
    features.triple(34, wordAt(index - 1).shape, shape, wordAt(index + 1).shape)
    features.add(mix(35, suffix))
    features.pair(36, ending, tag)
    features.add(mix(37, wordAt(index - 1).suffix))
    features.add(mix(38, wordAt(index + 1).suffix))
    features.pair(39, shape, tag)
    features.endWord()
  }
}
