// The tagger's features that look beyond the word. Saved models depend on the templates' numbers.
import { type Features, mix } from '../../../ml/crf/features'
import type { WordType } from './word-type'

export const BEYOND: WordType = {
  folded: 0,
  shape: 0,
  suffix: 0,
  isCapitalised: false,
  ambiguity: -1,
  usual: -3,
  wordClass: 0,
  headStarts: [],
  keys: [],
}

/** The tag that a word was last given in the project, where there is none. */
export const UNDECIDED = -1

/** Whether the sentence has no capitals, a few, or mostly capitals as in a heading: it decides what one is worth. */
export function casingOf(types: readonly WordType[]): number {
  let capitals = 0
  for (const type of types) if (type.isCapitalised) capitals++
  return capitals === 0 ? 0 : capitals * 2 > types.length ? 2 : 1
}

/** The features that each depend on one neighbour alone. */
export function addNeighbours(features: Features, types: readonly WordType[], index: number): void {
  const before = index > 0 ? types[index - 1] : BEYOND
  const after = index + 1 < types.length ? types[index + 1] : BEYOND
  features.add(mix(30, before.folded))
  features.add(mix(31, after.folded))
  features.add(mix(32, (index > 1 ? types[index - 2] : BEYOND).folded))
  features.add(mix(33, (index + 2 < types.length ? types[index + 2] : BEYOND).folded))
  features.add(mix(34, before.suffix))
  features.add(mix(35, after.suffix))
}

/** The same, as the neighbour gives them to the four words around it, from left to right. */
export function addAsNeighbour(features: Features, { folded, suffix }: WordType): void {
  features.add(mix(33, folded))
  features.endWord()
  features.add(mix(31, folded))
  features.add(mix(35, suffix))
  features.endWord()
  features.add(mix(30, folded))
  features.add(mix(34, suffix))
  features.endWord()
  features.add(mix(32, folded))
  features.endWord()
}

export function addContext(
  features: Features,
  types: readonly WordType[],
  index: number,
  casing: number,
  decided: number,
): void {
  const word = types[index]
  const before = index > 0 ? types[index - 1] : BEYOND
  const after = index + 1 < types.length ? types[index + 1] : BEYOND
  const farBefore = index > 1 ? types[index - 2] : BEYOND
  const farAfter = index + 2 < types.length ? types[index + 2] : BEYOND
  features.pair(36, before.folded, word.folded)
  features.pair(37, word.folded, after.folded)
  features.pair(38, before.folded, after.folded)
  features.triple(39, before.shape, word.shape, after.shape)
  features.triple(40, casing, word.shape, Number(index === 0))
  features.add(mix(41, after.ambiguity))
  features.pair(42, after.usual, farAfter.usual)
  features.pair(43, farBefore.usual, before.usual)
  features.pair(44, word.folded, after.usual)
  features.pair(45, before.usual, word.folded)
  features.pair(46, before.folded, word.ambiguity)
  features.pair(47, word.ambiguity, after.folded)
  features.triple(48, before.usual, word.ambiguity, after.usual)
  features.triple(49, word.folded, after.usual, farAfter.usual)
  features.pair(52, after.folded, farAfter.usual)
  features.pair(53, farBefore.folded, before.folded)
  features.triple(54, word.ambiguity, word.shape, casing + 3 * Number(index === 0))
  features.triple(55, before.usual, word.folded, after.usual)
  if (before.wordClass) features.add(mix(56, before.wordClass))
  if (after.wordClass) features.add(mix(57, after.wordClass))
  if (decided === UNDECIDED) return
  features.add(mix(50, decided))
  features.pair(51, decided, word.ambiguity)
}

/** Features so particular that they mislead a tagger until it has read a lot. */
export function addFineContext(features: Features, types: readonly WordType[], index: number): void {
  const word = types[index]
  const before = index > 0 ? types[index - 1] : BEYOND
  const after = index + 1 < types.length ? types[index + 1] : BEYOND
  features.pair(67, word.folded, after.suffix)
  features.pair(68, before.folded, word.suffix)
  features.pair(69, word.suffix, after.usual)
  features.pair(70, word.folded, after.ambiguity)
  features.add(mix(71, before.ambiguity))
  features.triple(72, word.shape, after.usual, Number(after.isCapitalised))
  features.triple(73, word.shape, before.usual, Number(before.isCapitalised))
  features.pair(74, word.shape, before.folded)
  features.pair(75, word.shape, after.folded)
}
