// The CRF's backbone grammar (Hall, Durrett and Klein, 2014). Phrases are binarised from the left: a symbol is open
// (intermediate) until its last child is attached, and then closed. All words are one symbol, whatever their tag.
import * as v from 'valibot'
import type { LabelledSpan, Span } from '../../../corpus/values'
import { arrayOf, type ModelData } from '../../../ml/method'
import { nest, type Nested } from '../brackets'
import { IndexedRules } from '../chart/rules'
import type { BracketRule } from '../glue'

export const WORD_SYMBOL = 0
const isOpen = (symbol: number): boolean => symbol !== WORD_SYMBOL && symbol % 2 === 0
/** The initial score of a rule that is allowed but was not seen in training. */
const UNSEEN_RULE_SCORE = -2
const INITIAL_SQUARED_GRADIENT = 0.1

export interface SpanRule extends BracketRule {
  readonly isOpen: boolean
  /** The rule's score is the sum of these outputs of the span's linear model. */
  readonly outputs: readonly number[]
}

/** The rules that build a tree, and where. */
export interface GoldDerivation {
  readonly spans: (Span & { readonly rule: number })[]
  readonly splits: (Span & { readonly split: number; readonly parent: number; readonly rule: number })[]
}

const NonNegativeInteger = v.pipe(v.number(), v.integer(), v.minValue(0))
export const SavedGrammar = v.object({
  labels: v.array(v.string()),
  unary: v.array(v.tuple([NonNegativeInteger, NonNegativeInteger, v.array(v.string())])),
  binary: v.array(v.tuple([NonNegativeInteger, NonNegativeInteger, NonNegativeInteger])),
})

export class SpanGrammar {
  readonly unary: SpanRule[] = []
  /** A label's closed symbol is odd, and its open symbol is the next. The empty label joins the trees of a forest. */
  private readonly symbols = new Map<string, number>()
  private readonly outputs = new Map<string, number>()
  private readonly unaryIds = new Map<string, number>()
  private readonly binaryIds = new Map<string, number>()
  private readonly binary: [number, number, number][] = []
  private scores: number[] = []
  private squares: number[] = []
  private compiled?: IndexedRules<SpanRule>

  get symbolCount(): number {
    return 1 + 2 * this.symbols.size
  }

  get labelCount(): number {
    return this.symbols.size
  }

  get outputCount(): number {
    return this.outputs.size
  }

  get indexed(): IndexedRules<SpanRule> {
    return (this.compiled ??= new IndexedRules({
      symbolCount: this.symbolCount,
      binary: this.binary.map(([parent, left, right], rule) => ({
        parent,
        left,
        right,
        weight: Math.exp(this.scores[rule]),
      })),
      unary: [...this.unary],
      roots: [WORD_SYMBOL, ...this.symbols.values()],
    }))
  }

  /** The tree's derivation. Rules that the grammar lacks are added. */
  analyse(brackets: readonly LabelledSpan[], length: number): GoldDerivation {
    const analysis: GoldDerivation = { spans: [], splits: [] }
    const nodes = nest(brackets, length)
    this.unaryRule(WORD_SYMBOL, WORD_SYMBOL, [])
    this.derive(
      nodes.length === 1 ? nodes[0] : { bracket: { label: '', start: 0, end: length }, children: nodes },
      analysis,
    )
    return analysis
  }

  /** One step of AdaGrad on the score of each binary rule. */
  learn(gradients: Float64Array, rate: number): void {
    const { scores, squares } = this
    const { weights } = this.indexed
    for (let rule = 0; rule < gradients.length; rule++) {
      const gradient = gradients[rule]
      if (Math.abs(gradient) < 1e-3) continue
      squares[rule] = Math.fround(squares[rule] + gradient * gradient)
      scores[rule] = Math.fround(scores[rule] + (rate * gradient) / Math.sqrt(squares[rule]))
      weights[rule] = Math.exp(scores[rule])
    }
  }

  save(): ModelData {
    const unary = this.unary.map(({ parent, child, labels }) => [parent, child, labels])
    return {
      json: { labels: [...this.symbols.keys()], unary, binary: this.binary },
      arrays: { ruleScores: Float32Array.from(this.scores), ruleSquares: Float32Array.from(this.squares) },
    }
  }

  static load({ labels, unary, binary }: v.InferOutput<typeof SavedGrammar>, data: ModelData): SpanGrammar {
    const grammar = new SpanGrammar()
    for (const label of labels) grammar.symbolOf(label)
    const symbols = [...binary.flat(), ...unary.flatMap(([parent, child]) => [parent, child])]
    if (symbols.some((symbol) => symbol >= grammar.symbolCount)) throw Error('bad symbol')
    for (const rule of unary) grammar.unaryRule(...rule)
    for (const rule of binary) grammar.binaryRule(...rule)
    grammar.scores = [...arrayOf(data, 'ruleScores', Float32Array, grammar.binary.length)]
    grammar.squares = [...arrayOf(data, 'ruleSquares', Float32Array, grammar.binary.length)]
    if (!grammar.scores.every(Number.isFinite) || !grammar.squares.every((sum) => sum > 0)) throw Error('bad score')
    return grammar
  }

  /** Returns the node's upper symbol. */
  private derive(node: Nested<LabelledSpan> | number, analysis: GoldDerivation): number {
    if (typeof node === 'number') {
      analysis.spans.push({ start: node, end: node + 1, rule: this.unaryRule(WORD_SYMBOL, WORD_SYMBOL, []) })
      return WORD_SYMBOL
    }
    const labels = [node.bracket.label]
    let { children } = node
    for (let [only] = children; children.length === 1 && typeof only !== 'number'; [only] = children) {
      labels.push(only.bracket.label)
      children = only.children
    }
    const { start, end } = node.bracket
    const top = this.symbolOf(labels[0])
    const parent = children.length === 1 ? WORD_SYMBOL : this.symbolOf(labels[labels.length - 1])
    let left = parent === WORD_SYMBOL ? WORD_SYMBOL : this.derive(children[0], analysis)
    for (const child of children.slice(1)) {
      const right = this.derive(child, analysis)
      const [split, reach] = typeof child === 'number' ? [child, child + 1] : [child.bracket.start, child.bracket.end]
      analysis.splits.push({ start, split, end: reach, parent, rule: this.binaryRule(parent, left, right) })
      // A few trees show few of the possible rules, so some of their neighbours are allowed too.
      this.binaryRule(parent, parent + 1, right, UNSEEN_RULE_SCORE)
      this.binaryRule(parent, parent + 1, WORD_SYMBOL, UNSEEN_RULE_SCORE)
      this.binaryRule(parent, WORD_SYMBOL, WORD_SYMBOL, UNSEEN_RULE_SCORE)
      left = parent + 1
      const staysOpen = this.unaryRule(left, parent, [])
      if (reach < end) analysis.spans.push({ start, end: reach, rule: staysOpen })
    }
    analysis.spans.push({ start, end, rule: this.unaryRule(top, parent, labels.filter(Boolean)) })
    return top
  }

  private symbolOf(label: string): number {
    const symbol = this.symbols.get(label) ?? this.symbolCount
    this.symbols.set(label, symbol)
    return symbol
  }

  private outputOf(name: string): number {
    const output = this.outputs.get(name) ?? this.outputs.size
    this.outputs.set(name, output)
    return output
  }

  private unaryRule(parent: number, child: number, labels: readonly string[]): number {
    const key = `${parent} ${child} ${labels.join('\n')}`
    const known = this.unaryIds.get(key)
    if (known !== undefined) return known
    const closing = [...new Set(labels)].map((label) => `closed ${label}`)
    if (labels.length !== 1) closing.push(`chain ${labels.join('\n')}`)
    const names =
      parent === WORD_SYMBOL ? ['word'] : isOpen(parent) ? ['open', `open ${parent}`] : ['closed', ...closing]
    const outputs = names.map((name) => this.outputOf(name))
    this.compiled = undefined
    this.unaryIds.set(key, this.unary.length)
    return this.unary.push({ parent, child, weight: 1, labels, isOpen: isOpen(parent), outputs }) - 1
  }

  private binaryRule(parent: number, left: number, right: number, score = 0): number {
    const key = `${parent} ${left} ${right}`
    const known = this.binaryIds.get(key)
    if (known !== undefined) return known
    this.compiled = undefined
    this.binaryIds.set(key, this.binary.length)
    this.scores.push(score)
    this.squares.push(Math.fround(INITIAL_SQUARED_GRADIENT))
    return this.binary.push([parent, left, right]) - 1
  }
}
