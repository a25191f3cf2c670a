// The steps that every edit of a tree is made of.
import { refuse } from '../base/errors'
import type { Sentence } from './sentence'
import { categoryOf, type TreeNode } from './tree'
import { nameOf, type Outline, type OutlineNode, outlineOfForest } from './tree-outline'
import { isSettled, type LabelledSpan } from './values'

export const NO_SUCH_NODE = refuse('Select a node of the tree.', 'Selecciona un nodo del árbol.')

/** What a node becomes, given what each of its children became. With no result, the node is kept over the new children. */
type Rewriter = (place: OutlineNode, children: TreeNode[][]) => readonly TreeNode[] | undefined

/** The node with new children. A phrase that is left with no children is removed. */
export function withChildren({ node }: OutlineNode, children: readonly TreeNode[]): TreeNode[] {
  if (node.kind !== 'phrase') return [node]
  if (children.length === 0) return []
  const isSame = children.length === node.children.length && children.every((one, at) => one === node.children[at])
  return [isSame ? node : { ...node, children }]
}

/** The forest, rebuilt from the words up. */
export function rewrite(outline: Outline, rewriter: Rewriter): TreeNode[] {
  const visit = (place: OutlineNode): TreeNode[] => {
    const children = place.children.map(visit)
    return [...(rewriter(place, children) ?? withChildren(place, children.flat()))]
  }
  return visit(outline[0]).flatMap((top) => (top.kind === 'phrase' ? top.children : []))
}

export function pinned(node: TreeNode): TreeNode {
  return node.kind === 'phrase' && !isSettled(node) ? { ...node, origin: 'person' } : node
}

/** What makes two brackets the same to a parser, which does not tell roles and indices apart. */
export function bracketKey({ label, start, end }: LabelledSpan): string {
  return `${start} ${end} ${categoryOf(label)}`
}

/** The brackets of those nodes that are phrases with words. */
export function bracketsOf(places: readonly OutlineNode[]): LabelledSpan[] {
  return places
    .filter(({ node, parent, start, end }) => parent && node.kind === 'phrase' && start < end)
    .map((place) => ({ label: nameOf(place), start: place.start, end: place.end }))
}

/** The sentence with a new forest. The `deleted` brackets are rejected, unless the forest still has them. */
export function withForest(
  sentence: Sentence,
  forest: readonly TreeNode[],
  deleted: readonly OutlineNode[] = [],
): Sentence {
  const all = [...(sentence.tree?.rejected ?? []), ...bracketsOf(deleted)]
  const rejected = new Map(all.map((bracket) => [bracketKey(bracket), bracket]))
  if (rejected.size > 0) for (const bracket of bracketsOf(outlineOfForest(forest))) rejected.delete(bracketKey(bracket))
  return { ...sentence, tree: rejected.size > 0 ? { forest, rejected: [...rejected.values()] } : { forest } }
}

const MOST_QUOTED = 4

/** Some words of the sentence, with the middle of a long run left out. */
export function quoteWords({ tokens }: Sentence, start: number, end: number): string {
  const forms = tokens.slice(start, end).map(({ form }) => form)
  return (forms.length > MOST_QUOTED ? [...forms.slice(0, 2), '…', forms[forms.length - 1]] : forms).join(' ')
}
