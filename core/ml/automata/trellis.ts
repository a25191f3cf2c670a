// Viterbi (Pla, 2000, 3.3.1) and forward-backward, on any automaton.
// Each column is rescaled, so a sentence of any length needs no logarithms.
import { type Automaton, INITIAL_STATE } from './automaton'

/** A symbol that a position may have, with its emission weight. */
export interface SymbolEmission {
  readonly symbol: number
  /** The probability of what was observed there given the symbol, up to a factor common to the position. */
  readonly weight: number
}

interface Node<R> {
  readonly state: number
  /** The probability of the best path that ends here, relative to the best in the column. */
  best: number
  /** The cell before this one on that path. */
  back?: TrellisNode<R>
  forward: number
  backward: number
}

export interface TrellisNode<R> extends Node<R> {
  readonly emission: R
  /** The incoming arcs, if `sums` is on. `forward * share * backward` is the posterior probability of an arc. */
  readonly links?: { readonly from: Node<R>; share: number }[]
}

export interface SearchOptions {
  /** A path is dropped once the best is this many times likelier, or past `MOST_IN_BEAM`. With 0 the search is exact. */
  readonly beam?: number
  /** Whether to run forward-backward too. */
  readonly sums?: boolean
}

/** One ECGI automaton inside another would otherwise keep thousands of states for a word. */
const MOST_IN_BEAM = 100

export function posteriorOf({ forward, backward }: Node<unknown>): number {
  return forward * backward
}

export class Trellis<R extends SymbolEmission> {
  readonly columns: TrellisNode<R>[][] = []
  /** The best path. It is empty if the automaton accepts none. */
  readonly path: TrellisNode<R>[] = []
  /** The log of the sum over all paths, if `sums` is on. */
  readonly logTotal: number = 0

  constructor(
    private readonly automaton: Automaton,
    lattice: readonly (readonly R[])[],
    { beam = 0, sums = false }: SearchOptions = {},
  ) {
    let last: readonly Node<R>[] = [{ state: INITIAL_STATE, best: 1, forward: 1, backward: 0 }]
    for (const [position, readings] of lattice.entries()) {
      // The last column is kept whole, since the probability of stopping is still to come.
      const column = this.advance(last, readings, position + 1 < lattice.length ? beam : 0, sums)
      if (sums) this.logTotal += Math.log(sumForward(column))
      this.columns.push(column)
      last = column
    }
    this.traceBack()
    if (sums) this.logTotal += Math.log(this.sumBackward(last))
  }

  /** The probability that every position from `start` up to `end` has an emission that passes the test. */
  probabilityOf(start: number, end: number, passes: (reading: R, position: number) => boolean): number {
    let mass = new Map<Node<R>, number>()
    for (let position = start; position < end; position++) {
      const next = new Map<Node<R>, number>()
      for (const cell of this.columns[position]) {
        if (!passes(cell.emission, position)) continue
        const arriving = cell.links?.reduce((sum, { from, share }) => sum + (mass.get(from) ?? 0) * share, 0) ?? 0
        next.set(cell, position === start ? cell.forward : arriving)
      }
      mass = next
    }
    return [...mass].reduce((sum, [{ backward }, forward]) => sum + forward * backward, 0)
  }

  private advance(last: readonly Node<R>[], readings: readonly R[], beam: number, sums: boolean): TrellisNode<R>[] {
    const { automaton } = this
    const cells: TrellisNode<R>[] = []
    const previous = this.columns.at(-1)
    const byState = new Map<number, TrellisNode<R>>()
    let top = 0
    for (const reading of readings) {
      byState.clear()
      for (let index = 0; index < last.length; index++) {
        const from = last[index]
        for (const { to, probability } of automaton.arcs(from.state, reading.symbol)) {
          const share = probability * reading.weight
          const score = from.best * share
          if (!(score > 0) || (!sums && beam > 0 && score * beam < top)) continue
          let cell = byState.get(to)
          if (!cell) {
            byState.set(to, (cell = emptyCell(to, reading, sums)))
            cells.push(cell)
          }
          cell.links?.push({ from, share })
          if (score <= cell.best) continue
          cell.best = score
          cell.back = previous?.[index]
          if (score > top) top = score
        }
      }
    }
    const kept = beam > 0 ? likeliest(cells.filter(({ best }) => best * beam >= top)) : cells
    for (const cell of kept) cell.best /= top
    return kept
  }

  private traceBack(): void {
    let [end, top]: [TrellisNode<R> | undefined, number] = [undefined, 0]
    for (const cell of this.columns.at(-1) ?? []) {
      const score = cell.best * this.automaton.stop(cell.state)
      if (score > top) [end, top] = [cell, score]
    }
    for (let cell = end; cell; cell = cell.back) this.path.push(cell)
    this.path.reverse()
  }

  /** Returns the probability of stopping after the last column. */
  private sumBackward(last: readonly Node<R>[]): number {
    const total = last.reduce((sum, { state, forward }) => sum + forward * this.automaton.stop(state), 0)
    if (!total) return 0
    for (const node of last) node.backward = this.automaton.stop(node.state) / total
    for (const column of this.columns.toReversed())
      for (const { links = [], backward } of column)
        for (const { from, share } of links) from.backward += share * backward
    return total
  }
}

function likeliest<R>(cells: TrellisNode<R>[]): TrellisNode<R>[] {
  return cells.length > MOST_IN_BEAM ? cells.sort((a, b) => b.best - a.best).slice(0, MOST_IN_BEAM) : cells
}

function emptyCell<R>(state: number, reading: R, sums: boolean): TrellisNode<R> {
  return { state, emission: reading, best: 0, back: undefined, forward: 0, backward: 0, links: sums ? [] : undefined }
}

/** Fills in the column's forward probabilities, scaled to add up to 1, and returns the scale. */
function sumForward<R>(column: readonly TrellisNode<R>[]): number {
  let total = 0
  for (const cell of column) {
    for (const { from, share } of cell.links ?? []) cell.forward += from.forward * share
    total += cell.forward
  }
  for (const cell of column) {
    cell.forward /= total
    for (const link of cell.links ?? []) link.share /= total
  }
  return total
}
