// A dependency tree drawn from the root down, with the words in their order from side to side. Each depth has a band
// of its own, and branches run only between bands, so no branch passes through a text.
import { arcOf } from '../corpus/layers/dependency'
import type { Sentence } from '../corpus/sentence'
import type { MeasureText, Point } from './layout'

export interface DependencyLayoutOptions {
  readonly measure: MeasureText
  readonly direction?: 'ltr' | 'rtl'
}

/** A word under its relation. `x` is its centre, and `y` its top. */
export interface DependencyNode extends Point {
  readonly word: number
  readonly form: string
  readonly relation: string
  readonly width: number
  /** From the head's foot to this node's top. */
  readonly branch?: readonly Point[]
}

export const NODE = { height: 31, relationBaseline: 11, formBaseline: 26 }
const LEVEL_HEIGHT = NODE.height + 13
/** The least space between the texts of one depth, and between the centres of neighbouring words. */
const GAP = { texts: 8, centres: 9 }

function depthOf(heads: readonly number[], word: number): number {
  let depth = 0
  for (let at = heads[word] - 1; at >= 0; at = heads[at] - 1) {
    // A faulty file may have a cycle.
    if (++depth > heads.length) return 0
  }
  return depth
}

export function layOutDependencyTree(
  { tokens }: Sentence,
  { measure, direction }: DependencyLayoutOptions,
): { nodes: DependencyNode[]; width: number; height: number } {
  const heads = tokens.map((token) => arcOf(token)?.head ?? 0)
  const rightEdges = new Map<number, number>()
  let x = -GAP.centres
  const placed = tokens.map((token, word) => {
    const [depth, relation] = [depthOf(heads, word), arcOf(token)?.relation ?? '']
    const width = Math.max(measure(token.form, 'word'), measure(relation, 'label'))
    x = Math.max(x + GAP.centres, (rightEdges.get(depth) ?? -GAP.texts) + GAP.texts + width / 2)
    rightEdges.set(depth, x + width / 2)
    return { word, form: token.form, relation, width, x, y: depth * LEVEL_HEIGHT }
  })
  const width = Math.max(0, ...rightEdges.values())
  const nodes = direction === 'rtl' ? placed.map((node) => ({ ...node, x: width - node.x })) : placed
  return {
    nodes: nodes.map((node) => {
      const head = node.y > 0 ? nodes[heads[node.word] - 1] : undefined
      return {
        ...node,
        branch: head && [
          { x: head.x, y: head.y + NODE.height },
          { x: node.x, y: node.y },
        ],
      }
    }),
    width,
    height: nodes.reduce((most, { y }) => Math.max(most, y), 0) + NODE.height,
  }
}
