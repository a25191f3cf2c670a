// Error-correcting grammatical inference (Rulot's algorithm, as in Pla, 2000, 4.2). Each sample is aligned with the
// nearest path of the automaton, and only the stretches that differ are added, so no cycle can arise.
import { type AcyclicGraph, align } from './alignment'
import { ArcList } from './arc-list'
import { BOUNDARY, FINAL_STATE, type Graph, INITIAL_STATE } from './automaton'

/** Aligning takes memory in the square of the length, so a longer sample is learned in pieces. */
const LONGEST_SAMPLE = 250

export class Ecgi implements AcyclicGraph {
  readonly symbols = [BOUNDARY, BOUNDARY]
  readonly sources: number[][] = [[], []]
  readonly counts: number[][] = [[], []]
  readonly arcs = new ArcList()

  add(sample: readonly number[]): void {
    if (sample.length > LONGEST_SAMPLE) {
      for (let at = 0; at < sample.length; at += LONGEST_SAMPLE) this.add(sample.slice(at, at + LONGEST_SAMPLE))
      return
    }
    let last = INITIAL_STATE
    align(this, sample).states.forEach((matched, index) => {
      const state = matched ?? this.addState(sample[index])
      this.addArc(last, state, 1)
      last = state
    })
    this.addArc(last, FINAL_STATE, 1)
  }

  /** Apart from the final one, the states are numbered so that every arc goes up. */
  graph(): Graph {
    const inOrder = [INITIAL_STATE, FINAL_STATE, ...this.arcs.targets().slice(0, -1)]
    const numbers: number[] = new Array<number>(inOrder.length).fill(0)
    inOrder.forEach((state, number) => (numbers[state] = number))
    const arcs = this.arcs.targets().flatMap((state) =>
      this.sources[state].map((source, index) => ({
        from: numbers[source],
        to: numbers[state],
        count: this.counts[state][index],
      })),
    )
    return { symbols: inOrder.map((state) => this.symbols[state]), arcs }
  }

  /** The inverse of `graph`. It throws unless the arcs go up, and come in order of target with the final state last. */
  static from({ symbols, arcs }: Graph): Ecgi {
    const ecgi = new Ecgi()
    for (const symbol of symbols.slice(2)) ecgi.addState(symbol)
    const rankOf = (state: number): number => (state === FINAL_STATE ? ecgi.symbols.length : state)
    let last = INITIAL_STATE
    for (const { from, to, count } of arcs) {
      if (rankOf(from) >= rankOf(to) || rankOf(to) < rankOf(last) || to >= ecgi.symbols.length) throw Error('bad arc')
      ecgi.addArc(from, to, count, last)
      last = to
    }
    if (ecgi.sources.slice(arcs.length ? 1 : 2).some((sources) => !sources.length)) throw Error('unreachable state')
    return ecgi
  }

  private addState(symbol: number): number {
    this.sources.push([])
    this.counts.push([])
    return this.symbols.push(symbol) - 1
  }

  /** A state's first arc places it in the order, right after the state `after`. */
  private addArc(from: number, to: number, count: number, after = from): void {
    const index = this.sources[to].indexOf(from)
    if (index >= 0) this.counts[to][index] += count
    else {
      this.arcs.insert(from, to, this.sources[to].length ? to : after)
      this.sources[to].push(from)
      this.counts[to].push(count)
    }
  }
}
