// Left recursion makes the paths from a symbol to its left corners endless in number (equations 6.8 and 6.11 of
// Guerrero, Calvache and Mejía, 2004). Their total is usually found by inverting a matrix, which for a treebank's
// thousands of symbols is slow and dense. Eliminating one symbol at a time is as exact, and stays sparse.

/** The maximum or the sum of two probabilities. A flag, unlike a function passed in, lets the hot loops inline this. */
export function maxOrSum(bestOnly: boolean, first: number, second: number): number {
  return bestOnly ? (first > second ? first : second) : first + second
}

export type WeightedEdge = readonly [from: number, to: number, weight: number]

interface Links {
  readonly nodes: Int32Array
  readonly weights: Float64Array
}

/** A node with its edges to and from the nodes eliminated later. */
interface Elimination {
  readonly node: number
  /** The Kleene star of the node's loop. */
  readonly star: number
  readonly into: Links
  readonly outOf: Links
}

const linksOf = (edges: ReadonlyMap<number, number>): Links => ({
  nodes: Int32Array.from(edges.keys()),
  weights: Float64Array.from(edges.values()),
})

/** The reflexive transitive closure of a weighted graph. */
export class Closure {
  private readonly steps: Elimination[] = []

  constructor(
    size: number,
    edges: readonly WeightedEdge[],
    private readonly bestOnly: boolean,
  ) {
    const [into, outOf] = [0, 1].map(() => Array.from({ length: size }, () => new Map<number, number>()))
    function link(from: number, to: number, weight: number): void {
      const joined = maxOrSum(bestOnly, outOf[from].get(to) ?? 0, weight)
      outOf[from].set(to, joined)
      into[to].set(from, joined)
    }
    for (const edge of edges) link(...edge)
    const costs = into.map((sources, node) => sources.size * outOf[node].size)
    const linked = [...costs.keys()].filter((node) => into[node].size + outOf[node].size > 0)
    for (const node of linked.sort((a, b) => costs[a] - costs[b])) {
      const loop = outOf[node].get(node) ?? 0
      // The best path never takes a loop. A loop of probability 1 leads to no word, so its weight is irrelevant.
      const star = bestOnly || loop >= 1 ? 1 : 1 / (1 - loop)
      outOf[node].delete(node)
      into[node].delete(node)
      for (const to of outOf[node].keys()) into[to].delete(node)
      for (const [from, before] of into[node]) {
        outOf[from].delete(node)
        for (const [to, after] of outOf[node]) link(from, to, before * star * after)
      }
      this.steps.push({ node, star, into: linksOf(into[node]), outOf: linksOf(outOf[node]) })
    }
  }

  /** Carries each node's weight along every path from it, in place. */
  spread(values: Float64Array): void {
    const { steps, bestOnly } = this
    for (const { node, star, outOf } of steps) {
      const value = values[node] * star
      if (value === 0) continue
      const { nodes, weights } = outOf
      for (let at = 0; at < nodes.length; at++)
        values[nodes[at]] = maxOrSum(bestOnly, values[nodes[at]], value * weights[at])
    }
    for (let step = steps.length - 1; step >= 0; step--) {
      const { node, star, into } = steps[step]
      let value = values[node]
      for (let at = 0; at < into.nodes.length; at++)
        value = maxOrSum(bestOnly, value, values[into.nodes[at]] * into.weights[at])
      values[node] = value * star
    }
  }
}
