// Chooses the arcs of an automaton to draw, and lays them out from left to right with dagre.
import { graphlib, layout, type Point } from '@dagrejs/dagre'
import { greatest, group, max } from 'd3-array'
import { FINAL_STATE, type Graph, INITIAL_STATE } from '../../../../core/ml/automata/automaton'

export type CountedArc = Graph['arcs'][number]

export interface AutomatonLayout {
  /** The centre of each state. */
  readonly states: ReadonlyMap<number, Point>
  /** Each arc's points from source to target, and the position of its label. A loop has only its state's centre. */
  readonly routes: readonly { readonly arc: CountedArc; readonly points: readonly Point[]; readonly label: Point }[]
  readonly width: number
  readonly height: number
}

const HEIGHTS = { state: 26, stateWithLoop: 76 }
const LABEL = { width: 28, height: 12, labelpos: 'c' }
const SPACING = { ranksep: 44, nodesep: 12, edgesep: 8, marginx: 8, marginy: 8 }
const MAX_WEIGHT = 20

/** About `limit` arcs, commonest first, each with the commonest arcs that join it to the rest. */
export function commonestArcs(arcs: readonly CountedArc[], limit: number): CountedArc[] {
  const [entering, leaving] = [group(arcs, ({ to }) => to), group(arcs, ({ from }) => from)]
  const chosen = new Set<CountedArc>()
  const states = new Set([INITIAL_STATE, FINAL_STATE])
  const join = (start: number, end: 'from' | 'to'): void => {
    const walked = new Set<number>()
    for (let state = start; !states.has(state);) {
      walked.add(state)
      states.add(state)
      const onward = (end === 'from' ? entering : leaving).get(state)?.filter((arc) => !walked.has(arc[end]))
      const best = greatest(onward ?? [], ({ count }) => count)
      if (!best) return
      chosen.add(best)
      state = best[end]
    }
  }
  for (const arc of arcs.toSorted((a, b) => b.count - a.count)) {
    if (chosen.size >= limit) break
    chosen.add(arc)
    join(arc.from, 'from')
    join(arc.to, 'to')
  }
  return [...chosen].sort((a, b) => b.count - a.count)
}

export function layOut(arcs: readonly CountedArc[], widthOf: (state: number) => number): AutomatonLayout {
  // Cycles are broken by weight, so that mostly rare arcs point backwards.
  const graph = new graphlib.Graph().setGraph({ rankdir: 'LR', acyclicer: 'greedy', ...SPACING })
  const maxCount = max(arcs, ({ count }) => count) ?? 1
  const states = [...new Set(arcs.flatMap(({ from, to }) => [from, to]))]
  // A loop is drawn above its state, so dagre is given a taller state in its place.
  for (const state of states) {
    const hasLoop = arcs.some(({ from, to }) => from === state && to === state)
    graph.setNode(`${state}`, { width: widthOf(state), height: hasLoop ? HEIGHTS.stateWithLoop : HEIGHTS.state })
  }
  // Dagre needs small whole weights: it allocates a list for each unit of weight.
  for (const { from, to, count } of arcs)
    if (from !== to) graph.setEdge(`${from}`, `${to}`, { ...LABEL, weight: Math.ceil((MAX_WEIGHT * count) / maxCount) })
  layout(graph)
  const centreOf = (state: number): Point => graph.node(`${state}`)
  const routes = arcs.map((arc) => {
    const [start, end] = [centreOf(arc.from), centreOf(arc.to)]
    if (start === end) return { arc, points: [start], label: start }
    const edge = graph.edge(`${arc.from}`, `${arc.to}`)
    return { arc, points: [start, ...edge.points.slice(1, -1), end], label: edge }
  })
  const { width, height } = graph.graph()
  return { states: new Map(states.map((state) => [state, centreOf(state)])), routes, width, height }
}
