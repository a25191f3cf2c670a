// The probability that a sentence begins with some words, over all derivations (LRI: Jelinek and Lafferty, 1991) or
// by the best one (VLRI): sections 6.3 and 6.4 of Guerrero, Calvache and Mejía (2004). Their recursion runs from the
// prefix's last word, and would start again for each word that might come next. Here the same products are gathered
// from the left, as Stolcke (1995) does, so one pass gives every next word's probability at every position.
import { getOrInsert } from '../../base/maps'
import type { Pcfg } from '../constituency/grammar/pcfg'
import { Closure, maxOrSum, type WeightedEdge } from './closure'

export const PREFIX_METHODS = ['lri', 'vlri'] as const
export type PrefixMethod = (typeof PREFIX_METHODS)[number]

/** The binary rules that share one child. */
interface RuleGroup {
  readonly parents: number[]
  readonly siblings: number[]
  readonly weights: number[]
}

const START = 0

/** A grammar whose rules have one or two symbols on the right, of either kind. Chomsky normal form is one such. */
export class PrefixGrammar {
  readonly terminals = new Map<string, number>()
  readonly size: number
  readonly bestOnly: boolean
  readonly byLeft: readonly RuleGroup[]
  readonly byRight: readonly RuleGroup[]
  /** The left-corner relation: from a symbol down to the symbols that can begin it. */
  readonly leftCorners: Closure
  /** From a symbol up to the symbols that derive it by unit rules. */
  readonly unitParents: Closure

  constructor({ start, rules }: Pcfg, method: PrefixMethod) {
    const nonTerminals = new Map([[start, START]])
    const count = (): number => nonTerminals.size + this.terminals.size
    const numbered = rules
      .filter(({ probability }) => probability > 0)
      .map(({ left, right, probability }) => {
        if (right.length < 1 || right.length > 2) throw new Error(`a rule of ${left} has ${right.length} symbols`)
        const parent = getOrInsert(nonTerminals, left, count)
        const children = right.map(({ name, terminal }) =>
          getOrInsert(terminal ? this.terminals : nonTerminals, name, count),
        )
        return { parent, children, probability }
      })
    const size = (this.size = count())
    const groups = (): RuleGroup[] => Array.from({ length: size }, () => ({ parents: [], siblings: [], weights: [] }))
    this.byLeft = groups()
    this.byRight = groups()
    const [corners, units]: WeightedEdge[][] = [[], []]
    for (const { parent, children, probability } of numbered) {
      corners.push([parent, children[0], probability])
      if (children.length === 1) units.push([children[0], parent, probability])
      else
        children.forEach((child, side) => {
          const { parents, siblings, weights } = (side === 0 ? this.byLeft : this.byRight)[child]
          parents.push(parent)
          siblings.push(children[1 - side])
          weights.push(probability)
        })
    }
    this.bestOnly = method === 'vlri'
    this.leftCorners = new Closure(size, corners, this.bestOnly)
    this.unitParents = new Closure(size, units, this.bestOnly)
  }
}

/** The spans that one symbol derives up to one position, with their inside probabilities. */
interface CompleteSpans {
  readonly starts: number[]
  readonly insides: number[]
}

/** A terminal that the next word may be, and how likely that terminal is to be written as that word. */
export type Emission = readonly [terminal: string, weight: number]

/**
 * Reads a sentence word by word. Every figure is relative to the probability of the prefix read so far, which is
 * equation 6.6, and which keeps long sentences from underflowing.
 */
export class PrefixChart {
  /** For each position, the probability of the words before it with each symbol coming next. */
  private readonly expected: Float64Array[] = []
  /** By the position where they end, and then by symbol. Only left children are kept. */
  private readonly finished: (CompleteSpans | undefined)[][] = [[]]
  private endProbability = 0

  constructor(private readonly grammar: PrefixGrammar) {
    const first = new Float64Array(grammar.size)
    first[START] = 1
    this.expect(first)
  }

  /** The probability that the sentence ends here. */
  get end(): number {
    return this.endProbability
  }

  /** The probability that the terminal comes next. */
  next(terminal: string): number {
    const symbol = this.grammar.terminals.get(terminal)
    return symbol === undefined ? 0 : this.expected[this.expected.length - 1][symbol]
  }

  /** Extends the prefix by a word, and returns the word's conditional probability. At 0 the chart is left unchanged. */
  read(emissions: readonly Emission[]): number {
    const { size, terminals, bestOnly, unitParents } = this.grammar
    const ratio = emissions.reduce((total, [name, weight]) => maxOrSum(bestOnly, total, this.next(name) * weight), 0)
    if (ratio === 0) return 0
    const last = this.expected.length - 1
    // The inside probabilities of the spans that end with this word.
    const spans = new Float64Array((last + 1) * size)
    for (const [terminal, weight] of emissions) {
      const symbol = terminals.get(terminal)
      if (symbol !== undefined) spans[last * size + symbol] = weight / ratio
    }
    const next = new Float64Array(size)
    this.finished.push(new Array<CompleteSpans | undefined>(size).fill(undefined))
    for (let start = last; start >= 0; start--) {
      const span = spans.subarray(start * size, (start + 1) * size)
      unitParents.spread(span)
      for (let symbol = 0; symbol < size; symbol++) {
        if (span[symbol] === 0 || this.expected[start][symbol] === 0) continue
        this.expectSiblings(symbol, start, span[symbol], next)
        this.completeParents(symbol, start, span[symbol], spans)
      }
    }
    this.endProbability = spans[START]
    this.expect(next)
    return ratio
  }

  private expect(symbols: Float64Array): void {
    this.grammar.leftCorners.spread(symbols)
    this.expected.push(symbols)
  }

  /** A complete left child predicts its right sibling, weighted by their parent's forward probability. */
  private expectSiblings(child: number, start: number, inside: number, next: Float64Array): void {
    const { bestOnly, byLeft } = this.grammar
    const { parents, siblings, weights } = byLeft[child]
    if (parents.length === 0) return
    const expected = this.expected[start]
    for (let rule = 0; rule < parents.length; rule++)
      next[siblings[rule]] = maxOrSum(bestOnly, next[siblings[rule]], expected[parents[rule]] * weights[rule] * inside)
    const finished = (this.finished[this.finished.length - 1][child] ??= { starts: [], insides: [] })
    finished.starts.push(start)
    finished.insides.push(inside)
  }

  /** Earley completion: a complete right child joins each span that ends where the child starts. */
  private completeParents(child: number, start: number, inside: number, spans: Float64Array): void {
    const { size, bestOnly, byRight } = this.grammar
    const { parents, siblings, weights } = byRight[child]
    const before = this.finished[start]
    for (let rule = 0; rule < parents.length; rule++) {
      const left = before[siblings[rule]]
      if (!left) continue
      const { starts, insides } = left
      const parent = parents[rule]
      const weight = weights[rule] * inside
      for (let at = 0; at < starts.length; at++) {
        const place = starts[at] * size + parent
        spans[place] = maxOrSum(bestOnly, spans[place], insides[at] * weight)
      }
    }
  }
}
