// Re-estimation by inside-outside and by Viterbi score (Guerrero, Calvache and Mejía, 2004, 4.3), also under known
// brackets (Pereira and Schabes, 1992). The rules that are counted are the grammar's own, whatever their form.
import { Random } from '../../../base/random'
import type { Span } from '../../../corpus/values'
import type { Progress } from '../../../ml/method'
import { Chart } from '../chart/chart'
import { type DerivationNode, derivationsOf } from '../chart/derivations'
import { IndexedRules } from '../chart/rules'
import type { Pcfg } from '../grammar/pcfg'
import { SpanPins } from '../pins'
import { prepare, type TracedBinaryRule, type UnaryChain } from './prepared'
import { bestOf, type DerivationTrace, nonTerminal, type Shape, terminal } from './trace'

export interface Sample {
  readonly terminals: readonly string[]
  /** Only the derivations that have a phrase over each of these spans count. */
  readonly brackets?: readonly Span[]
}

export const ESTIMATORS = ['inside-outside', 'viterbi'] as const
export type Estimator = (typeof ESTIMATORS)[number]

export interface EstimationOptions {
  readonly method: Estimator
  /** The maximum number of iterations. Estimation stops sooner if the likelihood converges. */
  readonly rounds: number
  readonly progress?: Progress
}

export interface Estimation {
  /** The same rules in the same order. A rule that no derivation used has probability 0. */
  readonly grammar: Pcfg
  /** The natural logarithm of the likelihood (for Viterbi, of the best derivations) at first and after each round. */
  readonly logLikelihoods: number[]
  /** The indices of the samples that were skipped, because the grammar has no derivation that fits them. */
  readonly outside: number[]
}

const MIN_RELATIVE_GAIN = 1e-9

/** The rule counts of one iteration (the E step). */
class RuleCounter {
  private readonly terminals: ReadonlyMap<string, number>
  private readonly pairs: readonly TracedBinaryRule[]
  private readonly chains: readonly UnaryChain[]
  private readonly indexed: IndexedRules
  private readonly pairCounts: Float64Array
  private readonly chainCounts: Float64Array

  constructor(
    private readonly grammar: Pcfg,
    private readonly method: Estimator,
  ) {
    const { symbols, terminals, pairs, chains } = prepare(grammar)
    const tops = new Set([0, ...pairs.flatMap(({ left, right }) => [left, right])])
    const built = new Set([...terminals.values(), ...pairs.map(({ parent }) => parent)])
    this.terminals = terminals
    this.pairs = pairs
    this.chains = chains.filter(({ parent, child }) => tops.has(parent) && built.has(child))
    const weighed = <Item extends TracedBinaryRule | UnaryChain>(rules: readonly Item[]): readonly Item[] =>
      method === 'viterbi' ? rules.map((rule) => ({ ...rule, weight: bestOf(rule.trace) })) : rules
    const rules = { symbolCount: symbols.length, binary: weighed(pairs), unary: weighed(this.chains), roots: [0] }
    this.indexed = new IndexedRules(rules)
    this.pairCounts = new Float64Array(pairs.length)
    this.chainCounts = new Float64Array(this.chains.length)
  }

  /** Counts the sample's rules and gives its log-likelihood, which is -Infinity if it has no derivation. */
  add(sample: Sample): number {
    const chart = this.chartOf(sample)
    if (!chart || chart.total === 0) return -Infinity
    if (this.method === 'inside-outside') {
      chart.expect({
        binary: this.pairCounts,
        unary: (_, __, rule, posterior) => (this.chainCounts[rule] += posterior),
      })
      return chart.logTotal
    }
    const [best] = derivationsOf(chart)
    return this.addStep(best.root)
  }

  /** Equation 4.5. A symbol that was never used keeps its probabilities. */
  reestimated(): Pcfg {
    const { start, rules } = this.grammar
    const counts = new Float64Array(rules.length)
    const addShape = (shape: Shape, times: number): void => {
      for (const node of shape) {
        if (typeof node === 'number') continue
        counts[node.rule] += times
        addShape(node.children, times)
      }
    }
    const addTrace = ({ shape, uses }: DerivationTrace, times: number): void => {
      if (this.method === 'viterbi') addShape(shape, times)
      else for (const [rule, each] of uses) counts[rule] += times * each
    }
    this.pairs.forEach(({ trace }, pair) => addTrace(trace, this.pairCounts[pair]))
    this.chains.forEach(({ trace }, chain) => addTrace(trace, this.chainCounts[chain]))
    return { start, rules: normaliseCounts(rules, counts) }
  }

  private chartOf({ terminals, brackets = [] }: Sample): Chart | undefined {
    const symbols = terminals.flatMap((name) => this.terminals.get(name) ?? [])
    const { length } = terminals
    if (length === 0 || symbols.length < length) return undefined
    const pins = new SpanPins({ brackets: brackets.map((span) => ({ ...span, label: '' })), rejected: [] }, length)
    return new Chart(this.indexed, {
      length,
      symbolsOf: (word) => [[symbols[word], 1]],
      canSpan: pins.canSpan,
      unaryWeight: (start, end, rule) => (this.chains[rule].isPhrase || !pins.at(start, end) ? 1 : 0),
    })
  }

  private addStep({ unary, binary, children }: DerivationNode): number {
    this.chainCounts[unary]++
    const above = Math.log(bestOf(this.chains[unary].trace))
    if (binary === undefined) return above
    this.pairCounts[binary]++
    return above + Math.log(bestOf(this.pairs[binary].trace)) + this.addStep(children[0]) + this.addStep(children[1])
  }
}

function normaliseCounts(rules: Pcfg['rules'], counts: ArrayLike<number>): Pcfg['rules'] {
  const totals = new Map<string, number>()
  rules.forEach(({ left }, rule) => totals.set(left, counts[rule] + (totals.get(left) ?? 0)))
  return rules.map(({ left, right, probability }, rule) => {
    const total = totals.get(left)
    return { left, right, probability: total ? counts[rule] / total : probability }
  })
}

export function reestimatePcfg(first: Pcfg, samples: readonly Sample[], options: EstimationOptions): Estimation {
  const { method, rounds, progress } = options
  const outside = new Set<number>()
  const logLikelihoods: number[] = []
  for (let round = 0, grammar = first; ; round++) {
    const counter = new RuleCounter(grammar, method)
    let total = 0
    samples.forEach((sample, place) => {
      progress?.((round + place / samples.length) / (rounds + 1))
      if (outside.has(place)) return
      const logLikelihood = counter.add(sample)
      if (logLikelihood === -Infinity) outside.add(place)
      else total += logLikelihood
    })
    const gain = total - (logLikelihoods.at(-1) ?? -Infinity)
    logLikelihoods.push(total)
    if (round >= rounds || gain <= MIN_RELATIVE_GAIN * -total) return { grammar, logLikelihoods, outside: [...outside] }
    grammar = counter.reestimated()
  }
}

/** The rules of a random grammar grow with the cube of its symbols. */
export const MOST_SYMBOLS = 40

/** Every rule in Chomsky normal form over `size` non-terminals, with random probabilities, to initialise estimation. */
export function randomGrammar(terminals: Iterable<string>, size: number, seed = 1): Pcfg {
  const random = new Random(seed)
  const names = Array.from({ length: size }, (_, place) => (place === 0 ? 'S' : `X${place}`))
  const pairs = names.flatMap((first) => names.map((second) => [first, second].map(nonTerminal)))
  const words = [...new Set(terminals)].map((name) => [terminal(name)])
  const rules = names.flatMap((left) => [...pairs, ...words].map((right) => ({ left, right, probability: 0 })))
  // Pairs and words get about half each. Uneven weights help the symbols to grow apart.
  const weights = rules.map(({ right }) => (0.01 + random.next() ** 3) / (right.length > 1 ? pairs : words).length)
  return { start: 'S', rules: normaliseCounts(rules, weights) }
}
