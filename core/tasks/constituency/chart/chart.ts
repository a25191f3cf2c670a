// Probabilistic CYK with inside and outside sums (Baker, 1979; Guerrero, Calvache and Mejía, 2004, chapters 3 and 4).
// Sums of logarithms would be slow and plain products would underflow, so each cell holds plain numbers of at most
// about 1, and the logarithm of the factor that they share.
import type { IndexedRules } from './rules'

/** A sentence's anchored rule weights: the optional members multiply a rule's weight by a factor for its span. */
export interface Anchoring {
  readonly length: number
  /** The lower symbols that a word can be, each with its weight. */
  symbolsOf(word: number): readonly (readonly [number, number])[]
  canSpan?(start: number, end: number): boolean
  unaryWeight?(start: number, end: number, rule: number): number
  /** By the binary rule's parent. */
  splitWeights?(start: number, split: number, end: number): Float64Array
  /** An upper symbol is pruned if its inside weight is under this fraction of the largest in its cell. */
  readonly beam?: number
  /** What each symbol's weight is multiplied by for that comparison (Goodman, 1997). */
  readonly priors?: Float64Array
}

/** Receives the posterior probability of each rule at each span. */
export interface Expectations {
  unary?(start: number, end: number, rule: number, probability: number): void
  /** The `byParent` array is reused by the next call. */
  split?(start: number, split: number, end: number, byParent: Float64Array): void
  /** The expected number of uses of each binary rule is added here. */
  readonly binary?: Float64Array
  /** Items with a lower posterior than this are skipped. */
  readonly least?: number
}

/** A symbol over a span. */
export interface ChartItem {
  readonly id: number
  readonly start: number
  readonly end: number
}

/** A hyperedge. It builds an item from one item by a unary rule, from two by a binary rule, or from a word. */
export interface Hyperedge {
  readonly rule: number
  readonly weight: number
  readonly tails: readonly ChartItem[]
}

export class Chart {
  /** The weight of all the derivations, on the scale of the top cell. It is 0 if there is none. */
  readonly total: number
  readonly roots: ChartItem[] = []
  /** By item: its symbol, Viterbi weight and inside weight. Item 0 stands for none. */
  private symbols = new Int32Array(1024)
  private best = new Float64Array(1024)
  private inside = new Float64Array(1024)
  private count = 1
  /** By cell: its lower items start at `lower`, its upper ones at `upper`, and those end at `last`. */
  private readonly lower: Int32Array
  private readonly upper: Int32Array
  private readonly last: Int32Array
  private readonly logScale: Float64Array
  /** By symbol, for the current cell. */
  private readonly sums: Float64Array
  private readonly maxima: Float64Array
  private readonly itemOf: Int32Array
  private readonly ones: Float64Array

  constructor(
    private readonly grammar: IndexedRules,
    private readonly anchoring: Anchoring,
  ) {
    const { length } = anchoring
    const { symbolCount, roots } = grammar.rules
    const cells = (length + 1) ** 2
    this.lower = new Int32Array(cells)
    this.upper = new Int32Array(cells)
    this.last = new Int32Array(cells)
    this.logScale = new Float64Array(cells)
    this.sums = new Float64Array(symbolCount)
    this.maxima = new Float64Array(symbolCount)
    this.itemOf = new Int32Array(symbolCount)
    this.ones = new Float64Array(symbolCount).fill(1)
    for (let width = 1; width <= length; width++)
      for (let start = 0; start + width <= length; start++)
        if (anchoring.canSpan?.(start, start + width) ?? true) this.fill(start, start + width)
    const top = this.cell(0, length)
    for (let id = this.upper[top]; id < this.last[top]; id++)
      if (roots.includes(this.symbols[id])) this.roots.push({ id, start: 0, end: length })
    this.total = this.roots.reduce((sum, { id }) => sum + this.inside[id], 0)
  }

  /** For a PCFG, the logarithm of the sentence's probability. */
  get logTotal(): number {
    return Math.log(this.total) + this.logScale[this.cell(0, this.anchoring.length)]
  }

  bestOf({ id }: ChartItem): number {
    return this.best[id]
  }

  edgesInto({ id, start, end }: ChartItem): Hyperedge[] {
    const { symbols, itemOf, anchoring } = this
    const { rules, unaryByChild, triples, from, weights } = this.grammar
    const [cell, symbol] = [this.cell(start, end), symbols[id]]
    const edges: Hyperedge[] = []
    if (id >= this.upper[cell]) {
      for (let child = this.lower[cell]; child < this.upper[cell]; child++)
        for (const rule of unaryByChild[symbols[child]])
          if (rules.unary[rule].parent === symbol)
            edges.push({ rule, weight: this.unaryWeight(start, end, rule), tails: [{ id: child, start, end }] })
    } else if (end - start === 1) edges.push({ rule: -1, weight: this.best[id], tails: [] })
    else
      this.eachSplit(start, end, (split, left, factor) => {
        const shared = factor * (anchoring.splitWeights?.(start, split, end)[symbol] ?? 1)
        for (let first = this.upper[left]; first < this.last[left]; first++)
          for (let at = from[symbols[first]]; at < from[symbols[first] + 1]; at += 3) {
            if (triples[at + 1] !== symbol || !itemOf[triples[at]]) continue
            const tails = [
              { id: first, start, end: split },
              { id: itemOf[triples[at]], start: split, end },
            ]
            edges.push({ rule: triples[at + 2], weight: shared * weights[triples[at + 2]], tails })
          }
      })
    return edges.filter(({ weight }) => weight > 0)
  }

  /** The outside pass. An item's outside weight is kept divided by the total, so times its inside it is a probability. */
  expect(expectations: Expectations): void {
    const outside = new Float64Array(this.count)
    for (const { id } of this.roots) outside[id] = 1 / this.total
    const { length } = this.anchoring
    for (let width = length; width > 0; width--)
      for (let start = 0, end = width; end <= length; start++, end++)
        if (this.expectUnary(start, end, outside, expectations)) this.expectBinary(start, end, outside, expectations)
  }

  private cell(start: number, end: number): number {
    return start * (this.anchoring.length + 1) + end
  }

  private unaryWeight(start: number, end: number, rule: number): number {
    return this.grammar.rules.unary[rule].weight * (this.anchoring.unaryWeight?.(start, end, rule) ?? 1)
  }

  /** Visits each split point, with the right child's items in `itemOf` and the factor between the cells' scales. */
  private eachSplit(start: number, end: number, visit: (split: number, left: number, factor: number) => void): void {
    const { upper, last, logScale, symbols, itemOf } = this
    const scale = logScale[this.cell(start, end)]
    for (let split = start + 1; split < end; split++) {
      const left = this.cell(start, split)
      const right = this.cell(split, end)
      if (upper[left] === last[left] || upper[right] === last[right]) continue
      for (let item = upper[right]; item < last[right]; item++) itemOf[symbols[item]] = item
      visit(split, left, Math.exp(logScale[left] + logScale[right] - scale))
      for (let item = upper[right]; item < last[right]; item++) itemOf[symbols[item]] = 0
    }
  }

  private fill(start: number, end: number): void {
    const { sums, maxima } = this
    const cell = this.cell(start, end)
    if (end - start > 1) this.combine(start, end)
    else for (const [symbol, weight] of this.anchoring.symbolsOf(start)) sums[symbol] = maxima[symbol] = weight
    this.lower[cell] = this.count
    this.keep(0)
    this.upper[cell] = this.count
    const { symbols, inside, best } = this
    const { rules, unaryByChild } = this.grammar
    const { beam = 0, priors = this.ones } = this.anchoring
    let [maxInside, maxWithPrior] = [0, 0]
    for (let item = this.lower[cell]; item < this.count; item++)
      for (const rule of unaryByChild[symbols[item]]) {
        const weight = this.unaryWeight(start, end, rule)
        const { parent } = rules.unary[rule]
        sums[parent] += weight * inside[item]
        if (sums[parent] > maxInside) maxInside = sums[parent]
        if (sums[parent] * priors[parent] > maxWithPrior) maxWithPrior = sums[parent] * priors[parent]
        if (weight * best[item] > maxima[parent]) maxima[parent] = weight * best[item]
      }
    this.keep(maxWithPrior * beam, priors)
    this.last[cell] = this.count
    if (maxInside === 0) return
    this.logScale[cell] += Math.log(maxInside)
    for (let item = this.lower[cell]; item < this.count; item++) {
      this.inside[item] /= maxInside
      this.best[item] /= maxInside
    }
  }

  /** Applies the binary rules, into `sums` and `maxima`. */
  private combine(start: number, end: number): void {
    const { upper, last, logScale, symbols, inside, best, itemOf, sums, maxima } = this
    const { triples, from, wideTo, weights } = this.grammar
    let scale = -Infinity
    for (let split = start + 1; split < end; split++) {
      const left = this.cell(start, split)
      const right = this.cell(split, end)
      if (upper[left] < last[left] && upper[right] < last[right])
        scale = Math.max(scale, logScale[left] + logScale[right])
    }
    logScale[this.cell(start, end)] = scale
    this.eachSplit(start, end, (split, left, factor) => {
      const byParent = this.anchoring.splitWeights?.(start, split, end) ?? this.ones
      for (let first = upper[left]; first < last[left]; first++) {
        const symbol = symbols[first]
        const to = end - split > 1 ? wideTo[symbol] : from[symbol + 1]
        for (let at = from[symbol]; at < to; at += 3) {
          const second = itemOf[triples[at]]
          if (second === 0) continue
          const parent = triples[at + 1]
          if (byParent[parent] === 0) continue
          const weight = factor * byParent[parent] * weights[triples[at + 2]]
          sums[parent] += weight * inside[first] * inside[second]
          const product = weight * best[first] * best[second]
          if (product > maxima[parent]) maxima[parent] = product
        }
      }
    })
  }

  /** Turns the sums above `least` into items, and clears them all. */
  private keep(least: number, priors = this.ones): void {
    const { sums, maxima } = this
    if (this.count + sums.length > this.symbols.length) this.grow(2 * (this.count + sums.length))
    for (let symbol = 0; symbol < sums.length; symbol++) {
      if (sums[symbol] === 0) continue
      if (sums[symbol] * priors[symbol] > least && maxima[symbol] > 0) {
        this.symbols[this.count] = symbol
        this.inside[this.count] = sums[symbol]
        this.best[this.count++] = maxima[symbol]
      }
      sums[symbol] = maxima[symbol] = 0
    }
  }

  private grow(size: number): void {
    const { symbols, inside, best } = this
    ;(this.symbols = new Int32Array(size)).set(symbols)
    ;(this.inside = new Float64Array(size)).set(inside)
    ;(this.best = new Float64Array(size)).set(best)
  }

  /** Passes outside weights from the upper items to the lower items. Returns whether any posterior is above `least`. */
  private expectUnary(start: number, end: number, outside: Float64Array, expectations: Expectations): boolean {
    const { symbols, inside, sums } = this
    const { rules, unaryByChild } = this.grammar
    const cell = this.cell(start, end)
    let isLikely = false
    for (let item = this.upper[cell]; item < this.last[cell]; item++) {
      if (outside[item] * inside[item] <= (expectations.least ?? 0)) continue
      sums[symbols[item]] = outside[item]
      isLikely = true
    }
    if (!isLikely) return false
    for (let item = this.lower[cell]; item < this.upper[cell]; item++)
      for (const rule of unaryByChild[symbols[item]]) {
        const above = sums[rules.unary[rule].parent]
        if (above === 0) continue
        const flow = above * this.unaryWeight(start, end, rule)
        outside[item] += flow
        expectations.unary?.(start, end, rule, flow * inside[item])
      }
    sums.fill(0)
    return true
  }

  private expectBinary(start: number, end: number, outside: Float64Array, expectations: Expectations): void {
    const { upper, last, symbols, inside, itemOf, sums: outsideOf, maxima: expected } = this
    const { triples, from, wideTo, weights } = this.grammar
    const { binary, least = 0 } = expectations
    const cell = this.cell(start, end)
    for (let item = this.lower[cell]; item < upper[cell]; item++)
      if (outside[item] * inside[item] > least) outsideOf[symbols[item]] = outside[item]
    this.eachSplit(start, end, (split, left, factor) => {
      const byParent = this.anchoring.splitWeights?.(start, split, end) ?? this.ones
      for (let first = upper[left]; first < last[left]; first++) {
        const symbol = symbols[first]
        const to = end - split > 1 ? wideTo[symbol] : from[symbol + 1]
        for (let at = from[symbol]; at < to; at += 3) {
          const parent = triples[at + 1]
          const second = outsideOf[parent] === 0 ? 0 : itemOf[triples[at]]
          if (second === 0) continue
          const flow = outsideOf[parent] * factor * byParent[parent] * weights[triples[at + 2]]
          outside[first] += flow * inside[second]
          outside[second] += flow * inside[first]
          const probability = flow * inside[first] * inside[second]
          expected[parent] += probability
          if (binary) binary[triples[at + 2]] += probability
        }
      }
      if (!expectations.split) return
      expectations.split(start, split, end, expected)
      expected.fill(0)
    })
    outsideOf.fill(0)
    expected.fill(0)
  }
}
