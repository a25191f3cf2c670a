// Lays an automaton out from left to right, by Sugiyama's method: states go in even columns, and each arc has a bend in
// every column that it crosses, so that it runs between the states and has a place for its label.
import { greatest, group, mean } from 'd3-array'
import { FINAL_STATE, type Graph, INITIAL_STATE } from '../../../../core/ml/automata/automaton'
import { obtain } from '../../../../core/ml/automata/tally'

export type CountedArc = Graph['arcs'][number]

/** A state, or a bend in an arc. */
export interface Spot {
  readonly column: number
  readonly height: number
  /** Of its middle. The drawing's top is 0. */
  y: number
}

export interface Layout {
  readonly states: ReadonlyMap<number, Spot>
  /** Each route runs from the arc's source to its target. A loop's is that one spot. */
  readonly routes: readonly { readonly arc: CountedArc; readonly spots: readonly Spot[] }[]
  readonly height: number
}

const HEIGHTS = { state: 38, looped: 84, bend: 20 }
const SWEEPS = 12

/** About `most` arcs, commonest first, each with the commonest arcs that join it to the rest. */
export function commonestArcs(arcs: readonly CountedArc[], most: number): CountedArc[] {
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
    if (chosen.size >= most) break
    chosen.add(arc)
    join(arc.from, 'from')
    join(arc.to, 'to')
  }
  return [...chosen].sort((a, b) => b.count - a.count)
}

/** Each state's longest distance from the left. Of the arcs of a cycle, the last one given is made to point back. */
function ranksOf(arcs: readonly CountedArc[]): Map<number, number> {
  const before = new Map<number, number[]>()
  const precedes = (first: number, state: number, seen = new Set<number>()): boolean =>
    first === state || (!seen.has(state) && !!before.get(state)?.some((one) => precedes(first, one, seen.add(state))))
  for (const { from, to } of arcs) {
    if (from === to) continue
    const [left, right] = precedes(to, from) ? [to, from] : [from, to]
    obtain(before, right, () => []).push(left)
  }
  const ranks = new Map<number, number>()
  const rankOf = (state: number): number =>
    obtain(ranks, state, () => Math.max(-1, ...(before.get(state) ?? []).map(rankOf)) + 1)
  for (const { from, to } of arcs) [from, to].forEach(rankOf)
  return ranks
}

/** Moves a column's spots, in their order, as near to their `y` as they can be without overlapping. */
function spread(column: readonly Spot[]): void {
  const gap = (at: number): number => (column[at].height + column[at - 1].height) / 2
  const [down, up] = [column.map(({ y }) => y), column.map(({ y }) => y)]
  for (let at = 1; at < column.length; at++) down[at] = Math.max(down[at], down[at - 1] + gap(at))
  for (let at = column.length - 1; at > 0; at--) up[at - 1] = Math.min(up[at - 1], up[at] - gap(at))
  column.forEach((spot, at) => (spot.y = (down[at] + up[at]) / 2))
}

/** Sweeps back and forth, drawing each spot level with its neighbours, which uncrosses most arcs. */
function untangle(spots: readonly Spot[], routes: Layout['routes']): void {
  const neighbours = new Map<Spot, Spot[]>()
  for (const route of routes)
    route.spots.slice(1).forEach((spot, at) => {
      obtain(neighbours, spot, () => []).push(route.spots[at])
      obtain(neighbours, route.spots[at], () => []).push(spot)
    })
  const columns = [...group(spots, ({ column }) => column).values()].sort(([a], [b]) => a.column - b.column)
  for (let sweep = 0; sweep < 2 * SWEEPS; sweep++) {
    const way = sweep % 2 ? -1 : 1
    for (const column of way > 0 ? columns : columns.toReversed()) {
      for (const spot of column) {
        const pulling = neighbours.get(spot)?.filter((other) => sweep >= SWEEPS || other.column === spot.column - way)
        spot.y = mean(pulling ?? [], ({ y }) => y) ?? spot.y
      }
      spread(column.sort((a, b) => a.y - b.y))
    }
  }
}

export function layOut(arcs: readonly CountedArc[]): Layout {
  const ranks = ranksOf(arcs)
  const states = new Map<number, Spot>()
  const spotOf = (state: number): Spot =>
    obtain(states, state, () => {
      const hasLoop = arcs.some(({ from, to }) => from === state && to === state)
      return { column: 2 * (ranks.get(state) ?? 0), height: hasLoop ? HEIGHTS.looped : HEIGHTS.state, y: 0 }
    })
  const routes = arcs.map((arc) => {
    const [start, end] = [spotOf(arc.from), spotOf(arc.to)]
    const way = Math.sign(end.column - start.column)
    const bends = Array.from({ length: Math.abs(end.column - start.column) - 1 }, (_, at) => ({
      column: start.column + way * (at + 1),
      height: HEIGHTS.bend,
      y: 0,
    }))
    return { arc, spots: way ? [start, ...bends, end] : [start] }
  })
  const spots = [...new Set(routes.flatMap((route) => route.spots))]
  untangle(spots, routes)
  const top = Math.min(...spots.map(({ y, height }) => y - height / 2))
  for (const spot of spots) spot.y -= top
  return { states, routes, height: Math.max(0, ...spots.map(({ y, height }) => y + height / 2)) }
}
