import type { Sentence } from './sentence'
import type { TreeNode } from './tree'

/** The forest that a sentence shows: its tree, or else its chunks over its words. */
export function forestOf({ tree, tokens, chunks = [] }: Sentence): readonly TreeNode[] {
  if (tree) return tree.forest
  const leaves = tokens.map((_, index): TreeNode => ({ kind: 'word', index }))
  const forest: TreeNode[] = []
  let next = 0
  for (const { label, start, end, origin } of chunks) {
    forest.push(...leaves.slice(next, start), { kind: 'phrase', label, origin, children: leaves.slice(start, end) })
    next = end
  }
  return [...forest, ...leaves.slice(next)]
}
