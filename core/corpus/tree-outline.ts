// A tree is nested, but people point at its nodes. The outline numbers them in reading order, and lets one look up
// and sideways as well as down.
import { forestOf } from './forest'
import type { Sentence } from './sentence'
import type { TreeNode } from './tree'
import type { Span } from './values'

/** A node, and where it stands. A node with no words has `start` equal to `end`. */
export interface OutlineNode extends Span {
  /** Its position in the outline. */
  readonly id: number
  /** The id of its last descendant, or its own. */
  readonly last: number
  readonly node: TreeNode
  readonly parent?: OutlineNode
  readonly children: readonly OutlineNode[]
  /** Its position among its siblings. */
  readonly rank: number
  readonly depth: number
}

/** Every node, each before its children. The first is no node of the tree: it holds the roots of the forest. */
export type Outline = readonly OutlineNode[]

/** The ids of the two ends of a selection, in either order. */
export type NodeRange = readonly [number, number]

const outlines = new WeakMap<object, Outline>()

export function outlineOfForest(forest: readonly TreeNode[]): Outline {
  const outline: OutlineNode[] = []
  let words = 0
  const visit = (node: TreeNode, rank: number, parent?: OutlineNode): OutlineNode => {
    const [id, depth] = [outline.length, parent ? parent.depth + 1 : 0]
    const place = { id, last: id, node, parent, rank, depth, start: words, end: words, children: [] as OutlineNode[] }
    outline.push(place)
    if (node.kind === 'word') words++
    if (node.kind === 'phrase') place.children = node.children.map((child, index) => visit(child, index, place))
    return Object.assign(place, { end: words, last: outline.length - 1 })
  }
  visit({ kind: 'phrase', label: '', origin: 'model', children: forest }, 0)
  return outline
}

/** The outline of the sentence's tree, or else of its chunks. A chunk is only a guess at a phrase, whoever set it. */
export function outlineOf(sentence: Sentence): Outline {
  const key = sentence.tree ?? sentence
  const guess = (node: TreeNode): TreeNode => (node.kind === 'phrase' ? { ...node, origin: 'model' } : node)
  const outline = outlines.get(key) ?? outlineOfForest(sentence.tree?.forest ?? forestOf(sentence).map(guess))
  outlines.set(key, outline)
  return outline
}

/** Whether `inner` is `outer` or stands under it. */
export function contains(outer: OutlineNode, inner: OutlineNode): boolean {
  return outer.id <= inner.id && inner.id <= outer.last
}

/** The phrases above a node, from its parent up to its root. */
export function ancestorsOf({ parent }: OutlineNode): OutlineNode[] {
  return parent?.parent ? [parent, ...ancestorsOf(parent)] : []
}

function firstLeaf(place: OutlineNode): OutlineNode {
  return place.children.length > 0 ? firstLeaf(place.children[0]) : place
}

/** The fewest nodes that cover a selection from one end to the other. None if an end is not a node. */
export function nodesIn(outline: Outline, range: NodeRange): OutlineNode[] {
  const [low, high] = [outline[Math.min(...range)], outline[Math.max(...range)]]
  if (!low?.parent || !high) return []
  if (contains(low, high)) return [low]
  const cover = (place: OutlineNode): OutlineNode[] => {
    if (place.last < low.id || place.id > high.last) return []
    const isInside = firstLeaf(place).id >= low.id && place.last <= high.last
    return isInside && !(contains(place, low) && contains(place, high)) ? [place] : place.children.flatMap(cover)
  }
  return cover(outline[0])
}

/** The nearest node wholly after this one (1) or before it (-1): a sibling, or else a sibling of an ancestor. */
export function neighbourOf(place: OutlineNode, step: 1 | -1): OutlineNode | undefined {
  return place.parent && (place.parent.children[place.rank + step] ?? neighbourOf(place.parent, step))
}

/** A phrase's label, an empty element's form, and nothing for a word. */
export function nameOf({ node }: OutlineNode): string {
  return node.kind === 'phrase' ? node.label : node.kind === 'empty' ? node.form : ''
}

const LIKENESSES: readonly ((place: OutlineNode) => unknown)[] = [
  ({ node }) => (node.kind === 'word' ? node.index : node),
  (place) => `${place.node.kind} ${place.start} ${place.end} ${nameOf(place)}`,
  (place) => (place.start === place.end ? `${place.node.kind} ${nameOf(place)}` : undefined),
  (place) => `${place.node.kind} ${place.start} ${place.end}`,
  (place) => `${place.node.kind} ${place.start} ${nameOf(place)}`,
  (place) => `${place.node.kind} ${place.end} ${nameOf(place)}`,
]

/** For each node of a new tree, the node of an old one that it most likely continues. None is given twice. */
export function matchNodes(before: Outline, after: Outline): Map<OutlineNode, OutlineNode> {
  const matches = new Map<OutlineNode, OutlineNode>()
  const free = new Set(before.slice(1))
  for (const likeness of LIKENESSES) {
    const alike = new Map<unknown, OutlineNode[]>()
    for (const place of free) {
      const key = likeness(place)
      if (key !== undefined) alike.set(key, [...(alike.get(key) ?? []), place])
    }
    for (const place of after) {
      const old = place.parent && !matches.has(place) && alike.get(likeness(place))?.shift()
      if (old && free.delete(old)) matches.set(place, old)
    }
  }
  return matches
}
