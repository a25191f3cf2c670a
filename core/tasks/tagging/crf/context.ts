// The tagger's features that look beyond the word.
import { type Features, mix } from '../../../ml/crf/features'
import { CONTEXT } from './templates'
import type { WordType } from './word-type'

/** Stands for the words before the start of the sentence and after its end. */
export const PADDING: WordType = {
  folded: 0,
  shape: 0,
  suffix: 0,
  isCapitalised: false,
  ambiguity: -1,
  commonestTag: -3,
  wordClass: 0,
  tagPriors: [],
  keys: [],
}

const typeAt = (types: readonly WordType[], index: number): WordType =>
  index >= 0 && index < types.length ? types[index] : PADDING

/** In place of a tag number: no tag. */
export const NO_TAG = -1

/** 0 if no word is capitalised, 1 if a few are, and 2 if most are, as in a heading, where a capital says little. */
export function casingOf(types: readonly WordType[]): number {
  let capitals = 0
  for (const type of types) if (type.isCapitalised) capitals++
  return capitals === 0 ? 0 : capitals * 2 > types.length ? 2 : 1
}

/** The features that each depend on one neighbour alone. */
export function addNeighbours(features: Features, types: readonly WordType[], index: number): void {
  const before = typeAt(types, index - 1)
  const after = typeAt(types, index + 1)
  features.add(mix(CONTEXT.wordBefore, before.folded))
  features.add(mix(CONTEXT.wordAfter, after.folded))
  features.add(mix(CONTEXT.wordBefore2, typeAt(types, index - 2).folded))
  features.add(mix(CONTEXT.wordAfter2, typeAt(types, index + 2).folded))
  features.add(mix(CONTEXT.suffixBefore, before.suffix))
  features.add(mix(CONTEXT.suffixAfter, after.suffix))
}

/** The features of `addNeighbours` that this word contributes to the four words around it, from left to right. */
export function addAsNeighbour(features: Features, { folded, suffix }: WordType): void {
  features.add(mix(CONTEXT.wordAfter2, folded))
  features.endWord()
  features.add(mix(CONTEXT.wordAfter, folded))
  features.add(mix(CONTEXT.suffixAfter, suffix))
  features.endWord()
  features.add(mix(CONTEXT.wordBefore, folded))
  features.add(mix(CONTEXT.suffixBefore, suffix))
  features.endWord()
  features.add(mix(CONTEXT.wordBefore2, folded))
  features.endWord()
}

export function addContext(
  features: Features,
  types: readonly WordType[],
  index: number,
  casing: number,
  lastTag: number,
): void {
  const word = types[index]
  const before = typeAt(types, index - 1)
  const after = typeAt(types, index + 1)
  const farBefore = typeAt(types, index - 2)
  const farAfter = typeAt(types, index + 2)
  features.pair(CONTEXT.bigramBefore, before.folded, word.folded)
  features.pair(CONTEXT.bigramAfter, word.folded, after.folded)
  features.pair(CONTEXT.wordsAround, before.folded, after.folded)
  features.triple(CONTEXT.shapeTrigram, before.shape, word.shape, after.shape)
  features.triple(CONTEXT.casingAndShape, casing, word.shape, Number(index === 0))
  features.add(mix(CONTEXT.ambiguityAfter, after.ambiguity))
  features.pair(CONTEXT.tagsAfter, after.commonestTag, farAfter.commonestTag)
  features.pair(CONTEXT.tagsBefore, farBefore.commonestTag, before.commonestTag)
  features.pair(CONTEXT.wordAndTagAfter, word.folded, after.commonestTag)
  features.pair(CONTEXT.tagBeforeAndWord, before.commonestTag, word.folded)
  features.pair(CONTEXT.wordBeforeAndAmbiguity, before.folded, word.ambiguity)
  features.pair(CONTEXT.ambiguityAndWordAfter, word.ambiguity, after.folded)
  features.triple(CONTEXT.ambiguityAndTagsAround, before.commonestTag, word.ambiguity, after.commonestTag)
  features.triple(CONTEXT.wordAndTagsAfter, word.folded, after.commonestTag, farAfter.commonestTag)
  features.pair(CONTEXT.wordAfterAndTagAfter2, after.folded, farAfter.commonestTag)
  features.pair(CONTEXT.wordsBefore, farBefore.folded, before.folded)
  features.triple(CONTEXT.ambiguityShapeAndCasing, word.ambiguity, word.shape, casing + 3 * Number(index === 0))
  features.triple(CONTEXT.wordAndTagsAround, before.commonestTag, word.folded, after.commonestTag)
  if (before.wordClass) features.add(mix(CONTEXT.classBefore, before.wordClass))
  if (after.wordClass) features.add(mix(CONTEXT.classAfter, after.wordClass))
  if (lastTag === NO_TAG) return
  features.add(mix(CONTEXT.lastTag, lastTag))
  features.pair(CONTEXT.lastTagAndAmbiguity, lastTag, word.ambiguity)
}

/** Sparse features, which help only a tagger trained on a large corpus. */
export function addFineContext(features: Features, types: readonly WordType[], index: number): void {
  const word = types[index]
  const before = typeAt(types, index - 1)
  const after = typeAt(types, index + 1)
  features.pair(CONTEXT.wordAndSuffixAfter, word.folded, after.suffix)
  features.pair(CONTEXT.wordBeforeAndSuffix, before.folded, word.suffix)
  features.pair(CONTEXT.suffixAndTagAfter, word.suffix, after.commonestTag)
  features.pair(CONTEXT.wordAndAmbiguityAfter, word.folded, after.ambiguity)
  features.add(mix(CONTEXT.ambiguityBefore, before.ambiguity))
  features.triple(CONTEXT.shapeAndTagAfter, word.shape, after.commonestTag, Number(after.isCapitalised))
  features.triple(CONTEXT.shapeAndTagBefore, word.shape, before.commonestTag, Number(before.isCapitalised))
  features.pair(CONTEXT.shapeAndWordBefore, word.shape, before.folded)
  features.pair(CONTEXT.shapeAndWordAfter, word.shape, after.folded)
}
