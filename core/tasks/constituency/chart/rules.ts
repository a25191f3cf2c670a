// A weighted grammar in the shape that the chart wants. Each span is built in two steps: a word or a binary rule gives
// a lower symbol, and then exactly one unary rule gives an upper symbol, which is what larger spans are made of. So a
// symbol that needs no unary step has a rule to itself, and a chain of unary rules is one rule: there are no cycles.

export interface BinaryRule {
  readonly parent: number
  readonly left: number
  readonly right: number
  readonly weight: number
}

export interface UnaryRule {
  readonly parent: number
  readonly child: number
  readonly weight: number
}

export interface Rules<Unary extends UnaryRule = UnaryRule> {
  readonly symbolCount: number
  readonly binary: readonly BinaryRule[]
  readonly unary: readonly Unary[]
  /** The upper symbols that may cover a whole sentence. */
  readonly roots: readonly number[]
}

/** Rules indexed by their first child. A rule's id is its index in `rules`. */
export class IndexedRules<Unary extends UnaryRule = UnaryRule> {
  /** By binary rule. A learner may change them. */
  readonly weights: Float64Array
  /** Triples of right child, parent and rule. Those of left child `s` lie from `from[s]` up to `from[s + 1]`. */
  readonly triples: Int32Array
  readonly from: Int32Array
  /** By left child: the end of the triples whose right child can cover several words, which come first. */
  readonly wideTo: Int32Array
  readonly unaryByChild: readonly (readonly number[])[]

  constructor(readonly rules: Rules<Unary>) {
    const { symbolCount, binary, unary } = rules
    const lists = (): number[][] => Array.from({ length: symbolCount }, () => [])
    const built = new Set(binary.map(({ parent }) => parent))
    const canBeWide = new Set(unary.filter(({ child }) => built.has(child)).map(({ parent }) => parent))
    const [wide, narrow, byChild] = [lists(), lists(), lists()]
    binary.forEach(({ parent, left, right }, rule) =>
      (canBeWide.has(right) ? wide : narrow)[left].push(right, parent, rule),
    )
    unary.forEach(({ child }, rule) => byChild[child].push(rule))
    this.unaryByChild = byChild
    this.weights = Float64Array.from(binary, ({ weight }) => weight)
    this.triples = new Int32Array(3 * binary.length)
    this.from = new Int32Array(symbolCount + 1)
    this.wideTo = new Int32Array(symbolCount)
    for (let left = 0; left < symbolCount; left++) {
      this.wideTo[left] = this.from[left] + wide[left].length
      this.from[left + 1] = this.wideTo[left] + narrow[left].length
      this.triples.set(wide[left], this.from[left])
      this.triples.set(narrow[left], this.wideTo[left])
    }
  }
}
