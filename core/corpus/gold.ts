import { deriveChunks } from './derive-chunks'
import { hasLayer } from './layers/kinds'
import type { LayerId } from './layers/layer'
import { withChunks } from './layers/spans'
import { isApproved, type Sentence } from './sentence'
import { isUnseen, withoutUnseen } from './unseen'

/** A treebank has chunks too: those of its trees. */
export function withChunksOfTree(sentence: Sentence): Sentence {
  const { chunks, approved } = sentence
  if (chunks || !approved?.tree) return sentence
  return { ...withChunks(sentence, deriveChunks(sentence), 'person'), approved: { ...approved, chunks: approved.tree } }
}

/** The sentences that can teach a layer: they have it approved, and tags too for chunks or a tree. To test, use `testableFor`. */
export function goldFor(layer: LayerId, sentences: readonly Sentence[]): Sentence[] {
  const needsTags = layer === 'chunks' || layer === 'tree'
  return (layer === 'chunks' ? sentences.map(withChunksOfTree) : sentences).filter(
    (one) =>
      one.tokens.length > 0 && isApproved(one, layer) && hasLayer(one, layer) && (!needsTags || hasLayer(one, 'tags')),
  )
}

/** The sentences that can test a layer, and how many have it accepted unseen. Those are left out unless asked for. */
export function testableFor(
  layer: LayerId,
  all: readonly Sentence[],
  includeUnseen = false,
): { sentences: Sentence[]; unseen: number } {
  const approved = goldFor(layer, all)
  const read = approved.filter((sentence) => !isUnseen(sentence, layer))
  return { sentences: includeUnseen ? approved : read, unseen: approved.length - read.length }
}

/** Every sentence in its place, with the layer only where it is to be scored. */
export function answerKey(layer: LayerId, gold: readonly Sentence[], includeUnseen = false): readonly Sentence[] {
  const all = layer === 'chunks' ? gold.map(withChunksOfTree) : gold
  return includeUnseen ? all : all.map((sentence) => withoutUnseen(sentence, layer))
}

export function countWords(sentences: readonly Sentence[]): number {
  return sentences.reduce((sum, { tokens }) => sum + tokens.length, 0)
}
