// How large a sentence may be. Readers and edits share these limits, so that whatever is edited can be read again.
import { type Refusal, refuse } from '../base/errors'
import type { Sentence } from './sentence'
import type { TreeNode } from './tree'

export const MOST_WORDS = 10_000
export const MOST_TREE_DEPTH = 500
/** Empty elements of a tree. */
export const MOST_TRACES = 10_000

function countTraces(nodes: readonly TreeNode[]): number {
  return nodes.reduce(
    (sum, node) => sum + (node.kind === 'phrase' ? countTraces(node.children) : Number(node.kind === 'empty')),
    0,
  )
}

export function checkSize(words: number, traces = 0): Refusal | undefined {
  if (words > MOST_WORDS)
    return refuse(
      `A sentence can have at most ${MOST_WORDS} words.`,
      `Una oración puede tener como máximo ${MOST_WORDS} palabras.`,
    )
  if (traces > MOST_TRACES)
    return refuse(
      `A tree can have at most ${MOST_TRACES} traces.`,
      `Un árbol puede tener como máximo ${MOST_TRACES} huellas.`,
    )
}

export const tracesOf = ({ tree }: Sentence): number => countTraces(tree?.forest ?? [])
