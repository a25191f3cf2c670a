// An ECGI automaton extended to accept anything, by mixing in bigrams of its symbols (Pla, 2000, 4.3 and 4.4).
import { getOrInsert, sumOf, tally } from '../../base/maps'
import { type Automaton, type AutomatonArc, BOUNDARY, type Graph } from './automaton'
import type { NgramModel } from './ngram-model'

/** Linear interpolation, constant or by state; back-off with a linear discount, or one that depends on frequency. */
export const ECGI_SMOOTHINGS = ['ilc', 'ile', 'bdl', 'bdfp'] as const
export type EcgiSmoothing = (typeof ECGI_SMOOTHINGS)[number]

type CountedArc = Graph['arcs'][number]

interface Row {
  readonly arcs: Map<number, AutomatonArc[]>
  /** A symbol that no seen arc carries gets this times its bigram probability. */
  readonly unseen: number
}

export class ExtendedEcgi implements Automaton {
  private readonly leaving: CountedArc[][]
  /** For each symbol, its most visited state, to which the added arcs lead. */
  private readonly mostVisitedState = new Map<number, number>()
  private readonly rows = new Map<number, Row>()
  private readonly shareSeenOnce: number

  constructor(
    private readonly graph: Graph,
    private readonly bigrams: NgramModel,
    private readonly smoothing: EcgiSmoothing,
  ) {
    const visits = graph.symbols.map(() => 0)
    this.leaving = graph.symbols.map(() => [])
    for (const arc of graph.arcs) {
      this.leaving[arc.from].push(arc)
      visits[arc.to] += arc.count
    }
    graph.symbols.forEach((symbol, state) => {
      if (visits[state] >= visits[this.mostVisitedState.get(symbol) ?? state]) this.mostVisitedState.set(symbol, state)
    })
    this.shareSeenOnce = (graph.arcs.filter(({ count }) => count === 1).length + 1) / (graph.arcs.length + 1)
  }

  arcs(state: number, symbol: number): readonly AutomatonArc[] {
    const row = this.rows.get(state) ?? this.addRow(state)
    let arcs = row.arcs.get(symbol)
    if (!arcs) {
      // A symbol that has no state gets one past the end, with no seen arcs.
      const to = this.mostVisitedState.get(symbol) ?? this.graph.symbols.length + symbol
      row.arcs.set(symbol, (arcs = [{ to, probability: row.unseen * this.bigram(state, symbol) }]))
    }
    return arcs
  }

  stop(state: number): number {
    return this.arcs(state, BOUNDARY)[0].probability
  }

  private bigram(state: number, symbol: number): number {
    const { symbols } = this.graph
    return this.bigrams.probability([symbols[state] ?? state - symbols.length], symbol)
  }

  private addRow(state: number): Row {
    const { symbols } = this.graph
    const leaving = this.leaving[state] ?? []
    const arcsWith = new Map<number, number>()
    for (const { to } of leaving) tally(arcsWith, symbols[to])
    const covered = sumOf([...arcsWith.keys()].map((symbol) => this.bigram(state, symbol)))
    const uncovered = arcsWith.size < this.bigrams.size ? 1 - covered : 0
    const { weights, unseen } = this.weigh(state, leaving, arcsWith, uncovered)
    const total = sumOf(weights) + unseen * uncovered
    const row: Row = { arcs: new Map(), unseen: unseen / total }
    leaving.forEach(({ to }, index) =>
      getOrInsert(row.arcs, symbols[to], () => []).push({ to, probability: weights[index] / total }),
    )
    this.rows.set(state, row)
    return row
  }

  /** Equations 4.1 to 4.3, before normalising. `uncovered` is the bigram probability of the symbols with no arc. */
  private weigh(
    state: number,
    leaving: readonly CountedArc[],
    arcsWith: ReadonlyMap<number, number>,
    uncovered: number,
  ): { weights: number[]; unseen: number } {
    const { smoothing } = this
    const { symbols } = this.graph
    const visits = sumOf(leaving.map(({ count }) => count))
    const reserve = (leaving.filter(({ count }) => count === 1).length + 1) / (visits + 1)
    if (smoothing === 'ilc' || smoothing === 'ile') {
      const share = smoothing === 'ilc' ? this.shareSeenOnce : reserve
      const mix = ({ to, count }: CountedArc): number =>
        ((1 - share) * count) / visits + share * this.bigram(state, symbols[to])
      return { weights: leaving.map(mix), unseen: share }
    }
    if (reserve >= 1) {
      const shared = ({ to }: CountedArc): number => this.bigram(state, symbols[to]) / (arcsWith.get(symbols[to]) ?? 1)
      return { weights: leaving.map(shared), unseen: 1 }
    }
    const kept = ({ count }: CountedArc): number =>
      smoothing === 'bdl' ? (count / visits) * (1 - reserve) : count / visits - reserve / leaving.length
    return { weights: leaving.map(kept), unseen: uncovered && reserve / uncovered }
  }
}
