import { type Refusal, refuse } from '../base/errors'
import { omit } from './revise'
import { type Approval, hasLayer, isApproved, type Layer, type Sentence, type Token, withChunks } from './sentence'
import type { TreeNode } from './tree'

/** Approves these layers and no other. Each must have its values. */
export function approve(sentence: Sentence, layers: readonly Layer[], how: Approval = 'read'): Sentence | Refusal {
  const lacking = layers.find((layer) => !hasLayer(sentence, layer))
  if (lacking === 'tags') {
    const word = sentence.tokens.find((token) => !token.tag)?.form
    return refuse(`“${word}” has no tag yet.`, `«${word}» aún no tiene etiqueta.`)
  }
  if (lacking === 'chunks') return refuse('The sentence has no chunks yet.', 'La oración aún no tiene sintagmas.')
  if (lacking === 'tree') return refuse('The sentence has no tree yet.', 'La oración aún no tiene árbol.')
  if (layers.length === 0) return sentence
  const approved = { ...sentence.approved }
  // Accepting in bulk does not make unseen what someone has checked.
  for (const layer of layers) approved[layer] = how === 'unseen' ? (approved[layer] ?? how) : how
  return { ...sentence, approved }
}

/** The values keep their origins: corrections stay pinned, and suggestions are the model's again. */
export function withdraw(sentence: Sentence, layers: readonly Layer[]): Sentence {
  if (!layers.some((layer) => isApproved(sentence, layer))) return sentence
  const approved = omit(sentence.approved ?? {}, ...layers)
  return Object.keys(approved).length > 0 ? { ...sentence, approved } : omit(sentence, 'approved', 'effort')
}

/** Withdraws approvals that an edit has outdated. What had been approved stays pinned, as a person's. */
export function withdrawKeepingValues(sentence: Sentence, layers: readonly Layer[]): Sentence {
  const loses = (layer: Layer): boolean => layers.includes(layer) && isApproved(sentence, layer)
  let pinned = sentence
  if (loses('tags')) pinned = { ...pinned, tokens: pinned.tokens.map(pinToken) }
  if (loses('chunks') && pinned.chunks) pinned = withChunks(pinned, pinned.chunks, 'person')
  if (loses('tree') && pinned.tree) {
    pinned = { ...pinned, tree: { ...pinned.tree, forest: pinned.tree.forest.map(pinNode) } }
  }
  return withdraw(pinned, layers)
}

/** The tags and chunks that a person set. A run of words pinned outside is one decision: a chunk removed. */
export function countCorrections({ tokens, chunks = [] }: Sentence): number {
  const isOutside = (index: number): boolean => tokens[index]?.outsideChunks === 'person'
  const tags = tokens.filter(({ tag }) => tag?.origin === 'person').length
  const removals = tokens.filter((_, index) => isOutside(index) && !isOutside(index - 1)).length
  return tags + removals + chunks.filter(({ origin }) => origin === 'person').length
}

function pinToken(token: Token): Token {
  const pinned = { ...token }
  for (const field of ['tag', 'fullTag', 'lemma'] as const) {
    const decision = token[field]
    if (decision) pinned[field] = { value: decision.value, origin: 'person' }
  }
  return pinned
}

function pinNode(node: TreeNode): TreeNode {
  return node.kind === 'phrase' ? { ...node, origin: 'person', children: node.children.map(pinNode) } : node
}
