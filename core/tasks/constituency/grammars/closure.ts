// The sum over all the paths between two nodes of a graph that may have cycles (Lehmann, 1977).
import { addTraces, addUses, type DerivationTrace, gaps, multiplyTraces } from './trace'

interface Semiring<Weight> {
  readonly one: Weight
  plus(first: Weight, second: Weight): Weight
  times(first: Weight, second: Weight): Weight
  /** The Kleene star: going round a loop zero or more times. */
  star(loop: Weight): Weight
}

/** Rounding can give a loop probability 1, which would make the sum infinite. */
const exitProbability = (probability: number): number => Math.max(1 - probability, 1e-12)

export const PROBABILITY_SEMIRING: Semiring<number> = {
  one: 1,
  plus: (first, second) => first + second,
  times: (first, second) => first * second,
  star: (loop) => 1 / exitProbability(loop),
}

export const TRACE_SEMIRING: Semiring<DerivationTrace> = {
  one: gaps(0),
  plus: addTraces,
  times: multiplyTraces,
  star: ({ probability, uses }) => ({
    probability: 1 / exitProbability(probability),
    shape: [0],
    share: exitProbability(probability),
    uses: addUses([[uses, probability / exitProbability(probability)]]),
  }),
}

/** Returns a function from a node to the total weight of its paths to each other node, the empty path included. */
export function closureOf<Node, Weight>(
  edges: Iterable<readonly [from: Node, to: Node, weight: Weight]>,
  { one, plus, times, star }: Semiring<Weight>,
): (from: Node) => ReadonlyMap<Node, Weight> {
  const rows = new Map<Node, Map<Node, Weight>>()
  function add(from: Node, to: Node, weight: Weight): void {
    const row = rows.get(from) ?? new Map<Node, Weight>()
    const earlier = row.get(to)
    rows.set(from, row.set(to, earlier === undefined ? weight : plus(earlier, weight)))
  }
  for (const edge of edges) add(...edge)
  for (const [pivot, row] of rows) {
    const [loop, onward] = [row.get(pivot), [...row]]
    for (const [from, other] of rows) {
      const into = other.get(pivot)
      if (into === undefined) continue
      const through = loop === undefined ? into : times(into, star(loop))
      for (const [to, weight] of onward) add(from, to, times(through, weight))
    }
  }
  for (const node of rows.keys()) add(node, node, one)
  return (from) => rows.get(from) ?? new Map([[from, one]])
}
