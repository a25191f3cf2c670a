// Carries spans and trees through a change in a sentence's words.
import type { Phrase, Tree, TreeNode } from './tree'
import type { LabelledSpan, Span } from './values'

/** Where the boundary before each old word lies among the new words. A word between two equal boundaries is gone. */
export type BoundaryMap = (boundary: number) => number

/** Spans that are left with no words go. */
export function mapSpans<Item extends Span>(spans: readonly Item[], map: BoundaryMap): Item[] {
  return spans
    .map((span) => ({ ...span, start: map(span.start), end: map(span.end) }))
    .filter(({ start, end }) => start < end)
}

/**
 * Each leaf becomes the words that take its place, and phrases left with nothing go. `keepsEmpty` says whether an
 * empty element stays, given the number of old words before it.
 */
export function mapTree(tree: Tree, map: BoundaryMap, keepsEmpty: (boundary: number) => boolean = () => true): Tree {
  let seen = 0
  const mapNode = (node: TreeNode): TreeNode[] => {
    if (node.kind === 'empty') return keepsEmpty(seen) ? [node] : []
    if (node.kind === 'phrase') {
      const children = node.children.flatMap(mapNode)
      return children.length > 0 ? [{ ...node, children }] : []
    }
    const [start, end] = [map(node.index), map(++seen)]
    return Array.from({ length: end - start }, (_, offset) => ({ kind: 'word', index: start + offset }))
  }
  const forest = tree.forest.flatMap(mapNode)
  // Spans that were different may now be the same, and a bracket cannot both stand and be rejected.
  const key = ({ label, start, end }: LabelledSpan): string => `${start} ${end} ${label}`
  const rejected = new Map(mapSpans(tree.rejected ?? [], map).map((span) => [key(span), span]))
  for (const [{ label }, span] of spansOfPhrases(forest)) rejected.delete(key({ ...span, label }))
  return rejected.size > 0 ? { forest, rejected: [...rejected.values()] } : { forest }
}

/** The words that each phrase covers. */
export function spansOfPhrases(forest: readonly TreeNode[]): Map<Phrase, Span> {
  const spans = new Map<Phrase, Span>()
  let next = 0
  const visit = (node: TreeNode): void => {
    if (node.kind === 'word') next = node.index + 1
    if (node.kind !== 'phrase') return
    const start = next
    node.children.forEach(visit)
    spans.set(node, { start, end: next })
  }
  forest.forEach(visit)
  return spans
}
