// The CYK table with inside, outside and Viterbi probabilities (Guerrero, Calvache and Mejía, 2004, 3.1 and 4.2).
// The parsers' chart is faster, but keeps only what a parse needs and one scale for each cell. This keeps every symbol,
// each with logarithms of its own, so that the table can be shown whole and nothing can underflow.
import { InputError } from '../../../base/errors'
import type { Span } from '../../../corpus/values'
import type { Progress } from '../../../ml/method'
import type { SymbolTree } from '../grammar/pcfg'
import type { PreparedGrammar, TracedBinaryRule, UnaryChain } from './prepared'
import { bestOf, fill, type Shape, treeOfShape } from './trace'

/** Natural logarithms. `outside` is -Infinity if the symbol is in no tree of the whole string. */
export interface TableEntry {
  readonly symbol: string
  readonly inside: number
  readonly outside: number
  readonly best: number
}

export interface TableCell extends Span {
  /** The grammar's own non-terminals that derive the span. */
  readonly entries: readonly TableEntry[]
}

export interface StringAnalysis {
  /** Natural logarithms: -Infinity if the string is outside the grammar. */
  readonly logProbability: number
  readonly logBest: number
  /** The best derivation, in the rules of the original grammar. */
  readonly tree?: SymbolTree
  /** The terminals of the string that no useful rule has. */
  readonly unknown: readonly string[]
}

interface Score<Step> {
  inside: number
  outside: number
  best: number
  /** The last step of the best derivation. */
  step: Step
}

/** A word or a binary rule gives a lower symbol, and a unary chain above that gives an upper symbol. */
interface Cell {
  readonly lower: Map<number, Score<{ pair: TracedBinaryRule; split: number } | undefined>>
  readonly upper: Map<number, Score<UnaryChain>>
}

type LogWeighted<Rule> = readonly [rule: Rule, all: number, best: number]

/** Under a gigabyte. With a treebank's grammar it allows sentences of over a hundred words. */
const MAX_SCORES = 4e6
const TOO_LONG = {
  en: 'the sentence is too long for the table of so large a grammar',
  es: 'la oración es demasiado larga para la tabla de una gramática tan grande',
}

function logAdd(first: number, second: number): number {
  const larger = Math.max(first, second)
  return larger === -Infinity ? larger : larger + Math.log1p(Math.exp(-Math.abs(first - second)))
}

function addDerivation<Step>(
  scores: Map<number, Score<Step>>,
  symbol: number,
  inside: number,
  best: number,
  step: Step,
): void {
  const score = scores.get(symbol)
  if (!score) return void scores.set(symbol, { inside, outside: -Infinity, best, step })
  score.inside = logAdd(score.inside, inside)
  if (best <= score.best) return
  score.best = best
  score.step = step
}

export class CykTable {
  private readonly cells: Cell[][]
  private readonly pairsByLeft: LogWeighted<TracedBinaryRule>[][]
  private readonly chainsByChild: LogWeighted<UnaryChain>[][]
  private scores = 0

  constructor(
    private readonly grammar: PreparedGrammar,
    private readonly terminals: readonly string[],
    progress?: Progress,
  ) {
    const withLogWeights = <Rule extends TracedBinaryRule | UnaryChain>(rule: Rule): LogWeighted<Rule> =>
      [rule, Math.log(rule.weight), Math.log(bestOf(rule.trace))] as const
    this.pairsByLeft = grammar.symbols.map(() => [])
    this.chainsByChild = grammar.symbols.map(() => [])
    for (const pair of grammar.pairs) this.pairsByLeft[pair.left].push(withLogWeights(pair))
    for (const chain of grammar.chains) this.chainsByChild[chain.child].push(withLogWeights(chain))
    const { length } = terminals
    this.cells = terminals.map(() => [])
    for (let width = 1; width <= length; width++) {
      progress?.(width / length)
      for (let start = 0; start + width <= length; start++) this.fillInside(start, start + width)
    }
  }

  analysis(): StringAnalysis {
    const { terminals, grammar } = this
    const unknown = [...new Set(terminals)].filter((name) => !grammar.terminals.has(name))
    if (terminals.length === 0 && grammar.empty) {
      const [logProbability, logBest] = [grammar.empty.probability, bestOf(grammar.empty)].map(Math.log)
      return { logProbability, logBest, tree: treeOfShape(grammar.empty.shape, []), unknown }
    }
    const top = this.top()
    if (!top) return { logProbability: -Infinity, logBest: -Infinity, unknown }
    const tree = treeOfShape(this.bestShape(0, 0, terminals.length), terminals)
    return { logProbability: top.inside, logBest: top.best, tree, unknown }
  }

  /** Every cell, the widest first. This runs the outside pass. */
  describe(): TableCell[] {
    const { symbols, isOriginal } = this.grammar
    for (const { upper } of this.cells.flat()) for (const score of upper.values()) score.outside = -Infinity
    const top = this.top()
    if (top) top.outside = 0
    const described: TableCell[] = []
    for (let width = this.terminals.length; width > 0; width--)
      for (let start = 0, end = width; end <= this.terminals.length; start++, end++) {
        const outsides = this.passOutside(start, end)
        const entries = [...this.cells[start][end].upper]
          .filter(([symbol]) => isOriginal[symbol])
          .map(([symbol, { inside, best }]) => {
            return { symbol: symbols[symbol].name, inside, outside: outsides.get(symbol) ?? -Infinity, best }
          })
        described.push({ start, end, entries })
      }
    return described
  }

  private top(): Score<UnaryChain> | undefined {
    return this.cells.at(0)?.[this.terminals.length].upper.get(0)
  }

  /** Visits each binary rule and split point that can build the span. */
  private eachPair(
    start: number,
    end: number,
    visit: (
      pair: LogWeighted<TracedBinaryRule>,
      split: number,
      left: Score<UnaryChain>,
      right: Score<UnaryChain>,
    ) => void,
  ): void {
    for (let split = start + 1; split < end; split++) {
      const rights = this.cells[split][end].upper
      if (rights.size === 0) continue
      for (const [symbol, left] of this.cells[start][split].upper)
        for (const pair of this.pairsByLeft[symbol]) {
          const right = rights.get(pair[0].right)
          if (right) visit(pair, split, left, right)
        }
    }
  }

  private fillInside(start: number, end: number): void {
    const { lower, upper }: Cell = (this.cells[start][end] = { lower: new Map(), upper: new Map() })
    const word = end - start === 1 ? this.grammar.terminals.get(this.terminals[start]) : undefined
    if (word !== undefined) addDerivation(lower, word, 0, 0, undefined)
    this.eachPair(start, end, ([pair, all, best], split, left, right) =>
      addDerivation(lower, pair.parent, all + left.inside + right.inside, best + left.best + right.best, {
        pair,
        split,
      }),
    )
    for (const [symbol, below] of lower)
      for (const [chain, all, best] of this.chainsByChild[symbol])
        addDerivation(upper, chain.parent, all + below.inside, best + below.best, chain)
    this.scores += 1 + lower.size + upper.size
    if (this.scores > MAX_SCORES) throw new InputError({ cause: TOO_LONG })
  }

  /** Returns the cell's outside probabilities, summed over unary chains, and passes them to smaller spans. */
  private passOutside(start: number, end: number): Map<number, number> {
    const { upper } = this.cells[start][end]
    const outsides = new Map<number, number>()
    for (const symbol of upper.keys()) {
      let outside = -Infinity
      for (const [{ parent }, all] of this.chainsByChild[symbol])
        outside = logAdd(outside, all + (upper.get(parent)?.outside ?? -Infinity))
      if (outside > -Infinity) outsides.set(symbol, outside)
    }
    if (outsides.size === 0) return outsides
    this.eachPair(start, end, ([{ parent }, all], _, left, right) => {
      const above = outsides.get(parent)
      if (above === undefined) return
      left.outside = logAdd(left.outside, above + all + right.inside)
      right.outside = logAdd(right.outside, above + all + left.inside)
    })
    return outsides
  }

  private bestShape(symbol: number, start: number, end: number): Shape {
    const { lower, upper } = this.cells[start][end]
    const chain = upper.get(symbol)?.step
    if (!chain) throw new Error('a symbol of the table has no derivation')
    const step = lower.get(chain.child)?.step
    if (!step) return fill(chain.trace.shape, [[start]])
    const halves = [this.bestShape(step.pair.left, start, step.split), this.bestShape(step.pair.right, step.split, end)]
    return fill(chain.trace.shape, [fill(step.pair.trace.shape, halves)])
  }
}

/** A probability from its natural logarithm, to six figures, even if it is too small for a number to hold. */
export function formatProbability(logarithm: number, figures = 6): string {
  if (logarithm === -Infinity) return '0'
  if (logarithm > Math.log(1e-4)) return String(Number(Math.exp(logarithm).toPrecision(figures)))
  const exponent = Math.floor(logarithm / Math.LN10)
  const digits = Number(Math.exp(logarithm - exponent * Math.LN10).toPrecision(figures))
  return digits >= 10 ? `1e${exponent + 1}` : `${digits}e${exponent}`
}
