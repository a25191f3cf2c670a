import { deriveChunks } from './derive-chunks'
import { hasLayer } from './layers/kinds'
import { withChunks } from './layers/spans'
import { isApproved, type Layer, type Sentence } from './sentence'
import { isUnseen, withoutUnseen } from './unseen'

/** A treebank has chunks too: those of its trees. */
export function withChunksOfTree(sentence: Sentence): Sentence {
  const { chunks, approved } = sentence
  if (chunks || !approved?.tree) return sentence
  return { ...withChunks(sentence, deriveChunks(sentence), 'person'), approved: { ...approved, chunks: approved.tree } }
}

/** The sentences that can teach a layer: they are tagged, and have that layer approved. To test, use `testableFor`. */
export function goldFor(layer: Layer, sentences: readonly Sentence[]): Sentence[] {
  return (layer === 'chunks' ? sentences.map(withChunksOfTree) : sentences).filter(
    (one) => one.tokens.length > 0 && isApproved(one, layer) && hasLayer(one, layer) && hasLayer(one, 'tags'),
  )
}

/** The sentences that can test a layer, and how many have it accepted unseen. Those are left out unless asked for. */
export function testableFor(
  layer: Layer,
  all: readonly Sentence[],
  includeUnseen = false,
): { sentences: Sentence[]; unseen: number } {
  const approved = goldFor(layer, all)
  const read = approved.filter((sentence) => !isUnseen(sentence, layer))
  return { sentences: includeUnseen ? approved : read, unseen: approved.length - read.length }
}

/** Every sentence in its place, with the layer only where it is to be scored. */
export function answerKey(layer: Layer, gold: readonly Sentence[], includeUnseen = false): readonly Sentence[] {
  const all = layer === 'chunks' ? gold.map(withChunksOfTree) : gold
  return includeUnseen ? all : all.map((sentence) => withoutUnseen(sentence, layer))
}

export function countWords(sentences: readonly Sentence[]): number {
  return sentences.reduce((sum, { tokens }) => sum + tokens.length, 0)
}
