// Moving nodes. Word order never changes, so a node with words can only cross the brackets that stand between it and
// the next word on either side. A node with no words, such as a trace, can go anywhere.
import { type Refusal, refuse } from '../base/errors'
import type { Sentence } from './sentence'
import { categoryOf, type TreeNode } from './tree'
import { ancestorsOf, contains, type NodeRange, nodesIn, type OutlineNode, outlineOf } from './tree-outline'
import { NO_SUCH_NODE, pinned, quoteWords, rewrite, withChildren, withForest } from './tree-rewrite'

/** The place before child `rank` of a phrase, or after its last child. Parent 0 is the top of the forest. */
export interface Gap {
  readonly parent: number
  readonly rank: number
}

const ALREADY_THERE = refuse('It is already there.', 'Ya está ahí.')
const UNDER_A_WORD = refuse(
  'Nothing can go under a word. To join words, group them.',
  'No se puede poner nada bajo una palabra. Para unir palabras, agrúpalas.',
)

const wordsBefore = (parent: OutlineNode, rank: number): number => parent.children[rank]?.start ?? parent.end

function checkMove(sentence: Sentence, nodes: readonly OutlineNode[], gap: Gap): Refusal | undefined {
  const parent = outlineOf(sentence)[gap.parent]
  if (nodes.length === 0 || !parent || gap.rank < 0 || gap.rank > parent.children.length) return NO_SUCH_NODE
  if (nodes.some((place) => contains(place, parent))) {
    return refuse('A node cannot go inside itself.', 'Un nodo no puede ir dentro de sí mismo.')
  }
  if (parent.node.kind !== 'phrase') return UNDER_A_WORD
  const [first, last] = [nodes[0], nodes[nodes.length - 1]]
  if (nodes.every((place) => place.parent === parent) && gap.rank >= first.rank && gap.rank <= last.rank + 1) {
    return ALREADY_THERE
  }
  const boundary = wordsBefore(parent, gap.rank)
  if (first.start === last.end || (boundary >= first.start && boundary <= last.end)) return
  const between =
    boundary < first.start ? quoteWords(sentence, boundary, first.start) : quoteWords(sentence, last.end, boundary)
  return refuse(
    `Word order cannot change and branches cannot cross: “${between}” is in the way.`,
    `El orden de las palabras no cambia y las ramas no se cruzan: «${between}» está en medio.`,
  )
}

/** A move that leaves `(NP-SBJ (NP the cat))` means `(NP-SBJ the cat)`. */
function withoutEcho(node: TreeNode): TreeNode {
  if (node.kind !== 'phrase' || node.children.length > 1) return node
  const [child] = node.children
  return child.kind === 'phrase' && child.label === categoryOf(node.label)
    ? { ...node, children: child.children }
    : node
}

/**
 * Moves the selected nodes to a gap. They are pinned, with the phrase that they leave and the one that they join, and
 * the brackets that they leave are rejected, so that the next parse keeps the new attachment.
 */
export function moveNodes(sentence: Sentence, range: NodeRange, gap: Gap): Sentence | Refusal {
  const outline = outlineOf(sentence)
  const nodes = nodesIn(outline, range)
  const refusal = checkMove(sentence, nodes, gap)
  if (refusal) return refusal
  const target = outline[gap.parent]
  const moved = nodes.map(({ node }) => pinned(node))
  const left = nodes.flatMap(ancestorsOf).filter((above) => !contains(above, target))
  const forest = rewrite(outline, (place, children) => {
    if (nodes.includes(place)) return []
    if (place === target) return withChildren(place, children.toSpliced(gap.rank, 0, moved).flat()).map(pinned)
    if (!nodes.some(({ parent }) => parent === place) || !place.parent) return
    const rest = withChildren(place, children.flat()).map(withoutEcho)
    return left.includes(place) ? rest.map(pinned) : rest
  })
  return withForest(sentence, forest, left)
}

/** The gap that the selection takes when it is dropped on a node, or why it cannot be. */
export function gapAt(sentence: Sentence, range: NodeRange, id: number): Gap | Refusal {
  const outline = outlineOf(sentence)
  const [nodes, target] = [nodesIn(outline, range), outline[id]]
  if (nodes.length === 0 || !target) return NO_SUCH_NODE
  const [first, last] = [nodes[0], nodes[nodes.length - 1]]
  if (target.node.kind !== 'phrase') {
    // An empty element goes beside the leaf, on the far side from where it was dragged.
    const beside = { parent: target.parent?.id ?? 0, rank: target.rank + (id > first.id ? 1 : 0) }
    return first.start < last.end ? UNDER_A_WORD : (checkMove(sentence, nodes, beside) ?? beside)
  }
  const holder = target.children.find((child) => contains(child, first))
  const before = target.children.filter((child) => child.last < first.id).length
  const leavesByTheEnd = holder && !nodes.includes(holder) && holder.start < first.start
  const gap = { parent: id, rank: before + (leavesByTheEnd ? 1 : 0) }
  return checkMove(sentence, nodes, gap) ?? gap
}

/** The gap across the next bracket after the selection (1) or before it (-1): into a neighbour, or out of its parent. */
export function gapBeside(sentence: Sentence, range: NodeRange, step: 1 | -1): Gap | Refusal {
  const edge = nodesIn(outlineOf(sentence), range).at(step > 0 ? -1 : 0)
  if (!edge?.parent) return NO_SUCH_NODE
  const sibling = edge.parent.children[edge.rank + step]
  if (sibling?.node.kind === 'phrase') return { parent: sibling.id, rank: step > 0 ? 0 : sibling.children.length }
  const { parent, rank } = sibling ?? edge.parent
  if (!parent) return refuse('It is at the edge of the sentence.', 'Está en el borde de la oración.')
  return { parent: parent.id, rank: rank + (step > 0 ? 1 : 0) }
}

/** The gap one level up. */
export function gapAbove(sentence: Sentence, range: NodeRange): Gap | Refusal {
  const [first] = nodesIn(outlineOf(sentence), range)
  const above = first?.parent?.parent
  return above ? gapAt(sentence, range, above.id) : refuse('It is already at the top.', 'Ya está arriba del todo.')
}
