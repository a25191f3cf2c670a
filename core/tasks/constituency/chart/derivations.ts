// The derivations of a chart from the best down, found lazily (Huang and Chiang, 2005, algorithm 3).
import type { Span } from '../../../corpus/values'
import type { Chart, ChartItem, Hyperedge } from './chart'

/** A span with the unary rule at its top. Under that is a word, or else a binary rule and its two children. */
export interface DerivationNode extends Span {
  readonly unary: number
  readonly binary?: number
  readonly children: readonly DerivationNode[]
}

export interface Derivation {
  readonly root: DerivationNode
  /** The derivation's weight divided by the sentence's inside weight. */
  readonly probability: number
}

interface Candidate {
  readonly edge: Hyperedge
  /** The rank of the derivation used for each tail, the best being 0. */
  readonly ranks: readonly number[]
  readonly weight: number
}

interface Ranking {
  readonly found: Candidate[]
  readonly frontier: Candidate[]
  /** How many of `found` have had their successors added to `frontier`. */
  expanded: number
}

export function* derivationsOf(chart: Chart): Generator<Derivation> {
  const rankings = new Map<number, Ranking>()

  function rankingFrom(edges: readonly Hyperedge[]): Ranking {
    const frontier = edges.map((edge) => ({
      edge,
      ranks: edge.tails.map(() => 0),
      weight: edge.tails.reduce((weight, tail) => weight * chart.bestOf(tail), edge.weight),
    }))
    return { found: [], frontier, expanded: 0 }
  }

  function rankingOf(item: ChartItem): Ranking {
    const ranking = rankings.get(item.id) ?? rankingFrom(chart.edgesInto(item))
    rankings.set(item.id, ranking)
    return ranking
  }

  function successorsOf({ edge, ranks }: Candidate): Candidate[] {
    // The first tail advances only while the second is at its best, so that no pair of ranks is reached twice.
    const advancing = ranks.length === 2 && ranks[1] > 0 ? [1] : [...ranks.keys()]
    return advancing.flatMap((place) => {
      const next = ranks.with(place, ranks[place] + 1)
      const weights = edge.tails.map((tail, index) => kthBest(rankingOf(tail), next[index])?.weight ?? 0)
      const weight = weights.reduce((product, factor) => product * factor, edge.weight)
      return weight > 0 ? [{ edge, ranks: next, weight }] : []
    })
  }

  function kthBest(ranking: Ranking, rank: number): Candidate | undefined {
    const { found, frontier } = ranking
    while (found.length <= rank) {
      if (ranking.expanded < found.length) frontier.push(...successorsOf(found[ranking.expanded++]))
      if (frontier.length === 0) return undefined
      const bestIndex = frontier.reduce((best, { weight }, index) => (weight > frontier[best].weight ? index : best), 0)
      found.push(...frontier.splice(bestIndex, 1))
    }
    return found[rank]
  }

  function tailOf({ edge, ranks }: Candidate, place: number): Candidate {
    const candidate = kthBest(rankingOf(edge.tails[place]), ranks[place])
    if (!candidate) throw new Error('an item of the chart has no derivation')
    return candidate
  }

  function stepOf(upper: Candidate): DerivationNode {
    const [{ start, end }] = upper.edge.tails
    const lower = tailOf(upper, 0)
    const children = lower.ranks.map((_, place) => stepOf(tailOf(lower, place)))
    return { start, end, unary: upper.edge.rule, binary: children.length ? lower.edge.rule : undefined, children }
  }

  const top = rankingFrom(chart.roots.map((root) => ({ rule: -1, weight: 1, tails: [root] })))
  for (let rank = 0, next = kthBest(top, 0); next; next = kthBest(top, ++rank))
    yield { root: stepOf(tailOf(next, 0)), probability: next.weight / chart.total }
}
