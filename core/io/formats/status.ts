// Which layers are approved, accepted unseen or only suggested, on the way into and out of a file.
import { hasLayer } from '../../corpus/layers/kinds'
import { withChunks } from '../../corpus/layers/spans'
import { type Approval, isApproved, type Layer, LAYERS, type Sentence } from '../../corpus/sentence'
import type { TreeNode } from '../../corpus/tree'
import { isGold } from '../../corpus/unseen'
import type { Decision } from '../../corpus/values'

/** A layer accepted unseen is in neither list: writers always mark such layers separately. */
export function layerStatusOf(sentence: Sentence): { approved: Layer[]; suggested: Layer[] } {
  const present = LAYERS.filter((layer) =>
    layer === 'tags' ? sentence.tokens.some((token) => token.tag) : hasLayer(sentence, layer),
  )
  return {
    approved: present.filter((layer) => isGold(sentence, layer)),
    suggested: present.filter((layer) => !isApproved(sentence, layer)),
  }
}

function suggestedNode(node: TreeNode): TreeNode {
  return node.kind === 'phrase' ? { ...node, origin: 'file', children: node.children.map(suggestedNode) } : node
}

function asSuggestion(sentence: Sentence, layer: Layer): Sentence {
  const { tokens, chunks, tree } = sentence
  if (layer === 'chunks') return chunks ? withChunks(sentence, chunks, 'file') : sentence
  if (layer === 'tree') return tree ? { ...sentence, tree: { forest: tree.forest.map(suggestedNode) } } : sentence
  const suggested = ({ value }: Decision): Decision => ({ value, origin: 'file' })
  return {
    ...sentence,
    tokens: tokens.map((token) => ({
      ...token,
      ...(token.tag && { tag: suggested(token.tag) }),
      ...(token.fullTag && { fullTag: suggested(token.fullTag) }),
      ...(token.lemma && { lemma: suggested(token.lemma) }),
    })),
  }
}

/** Approves each complete layer of a gold sentence, except those that its file marks as suggested. Unseen stays unseen. */
export function approveImported(
  sentence: Sentence,
  suggested: readonly Layer[],
  unseen: readonly Layer[] = [],
): Sentence {
  const approved: Partial<Record<Layer, Approval>> = {}
  for (const layer of LAYERS) {
    const complete = layer === 'tree' ? sentence.tree?.forest.length === 1 : hasLayer(sentence, layer)
    if (complete && !suggested.includes(layer)) approved[layer] = unseen.includes(layer) ? 'unseen' : 'imported'
  }
  const marked = [...suggested, ...unseen].reduce(asSuggestion, sentence)
  return Object.keys(approved).length ? { ...marked, approved } : marked
}
