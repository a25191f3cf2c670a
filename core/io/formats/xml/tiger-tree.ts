// Turns a TIGER graph into a tree whose branches do not cross. A discontinuous phrase keeps the run of children that
// has its head, and the other children are raised to its parent.
import type { TreeNode } from '../../../corpus/tree'
import type { Origin } from '../../../corpus/values'

export interface GraphNode {
  /** A phrase's category. */
  readonly category: string
  readonly children: GraphNode[]
  /** A terminal's place among the terminals. */
  readonly terminal?: number
  parent?: GraphNode
  /** The label of the edge from the parent. */
  role?: string
}

export interface Discontinuity {
  readonly label: string
  /** The first and last terminal of each part. */
  readonly parts: readonly (readonly [number, number])[]
}

interface Piece {
  readonly node: TreeNode
  readonly first: number
  readonly last: number
  readonly isHead?: boolean
}

export const isVirtualRoot = ({ category, parent }: GraphNode): boolean => !parent && /^VROOT$/i.test(category)

/** The function goes before the indices: `NP-SBJ-1`. */
function labelOf({ category, role }: GraphNode): string {
  const at = category.search(/(?:[-=]\d{1,9}){0,2}$/)
  return role ? `${category.slice(0, at)}-${role}${category.slice(at)}` : category
}

/** `nodes` starts with the terminals, and `leaves` has a leaf for each of them. */
export function treeOfGraph(
  nodes: readonly GraphNode[],
  leaves: readonly TreeNode[],
  origin: Origin,
): { root: TreeNode; discontinuities: Discontinuity[] } {
  const discontinuities: Discontinuity[] = []
  const isTop = ({ parent }: GraphNode): boolean => !parent || isVirtualRoot(parent)
  // Punctuation hangs from no phrase. It makes no gap, and goes into the lowest phrase around it.
  const attachedBefore = [0]
  leaves.forEach((_, at) => attachedBefore.push(attachedBefore[at] + (isTop(nodes[at]) ? 0 : 1)))
  const inOrder = (pieces: Piece[]): Piece[] => pieces.sort((a, b) => a.first - b.first)

  function withLooseLeaves(pieces: readonly Piece[], from: number): TreeNode[] {
    return pieces.flatMap(({ node, first }, at) => [...leaves.slice(at ? pieces[at - 1].last + 1 : from, first), node])
  }

  function piecesOf(graphNode: GraphNode): Piece[] {
    const { terminal, children, role } = graphNode
    const isHead = /^(?:HD|H|head)$/i.test(role ?? '')
    if (terminal !== undefined) return [{ node: leaves[terminal], first: terminal, last: terminal, isHead }]
    const runs: Piece[][] = []
    inOrder(children.flatMap(piecesOf)).forEach((piece, at, all) => {
      if (at > 0 && attachedBefore[piece.first] === attachedBefore[all[at - 1].last + 1])
        runs[runs.length - 1].push(piece)
      else runs.push([piece])
    })
    if (runs.length === 0) return []
    const extent = (run: Piece[]): [number, number] => [run[0].first, run[run.length - 1].last]
    const width = (run: Piece[]): number => extent(run)[1] - extent(run)[0]
    const kept =
      runs.find((run) => run.some((piece) => piece.isHead)) ?? runs.reduce((a, b) => (width(b) > width(a) ? b : a))
    const label = labelOf(graphNode)
    if (runs.length > 1) discontinuities.push({ label, parts: runs.map(extent) })
    const [first, last] = extent(kept)
    const raised = runs.flatMap((run) => (run === kept ? [] : run)).map((piece) => ({ ...piece, isHead: false }))
    return [
      { node: { kind: 'phrase', label, children: withLooseLeaves(kept, first), origin }, first, last, isHead },
      ...raised,
    ]
  }

  const phrases = nodes.filter((node) => node.terminal === undefined && isTop(node) && !isVirtualRoot(node))
  const top = inOrder(phrases.flatMap(piecesOf))
  const children = [...withLooseLeaves(top, 0), ...leaves.slice((top.at(-1)?.last ?? -1) + 1)]
  const needsRoot = children.length > 1 || nodes.some(isVirtualRoot)
  return { root: needsRoot ? { kind: 'phrase', label: '', children, origin } : children[0], discontinuities }
}
