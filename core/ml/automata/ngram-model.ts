// Smoothed n-grams (Pla, 2000, 3.5). Every smoothing is put in back-off form, the form of an ARPA file.
import { sumOf } from '../../base/maps'
import { absoluteDiscount, type Discount, goodTuringDiscount, linearDiscount } from './discounts'
import { interpolationWeights } from './interpolation'
import type { NgramContext, NgramCounts } from './ngram-counts'

export const SMOOTHINGS = ['interpolation', 'katz', 'absolute', 'linear', 'lidstone', 'flat'] as const
export type Smoothing = (typeof SMOOTHINGS)[number]

/** P(symbol) is `seen.get(symbol)`, or else `backoff` times its probability in the shorter context. */
export interface Distribution {
  readonly seen: ReadonlyMap<number, number>
  readonly backoff: number
}

const ALWAYS_BACK_OFF: Distribution = { seen: new Map(), backoff: 1 }
const DISCOUNTS = { katz: goodTuringDiscount, absolute: absoluteDiscount, linear: linearDiscount }

function mapCounts({ counts }: NgramContext, estimate: (count: number, symbol: number) => number): Map<number, number> {
  const seen = new Map<number, number>()
  for (const [symbol, count] of counts) seen.set(symbol, estimate(count, symbol))
  return seen
}

function relativeFrequencies(context: NgramContext): Distribution {
  return { seen: mapCounts(context, (count) => count / context.total), backoff: 0 }
}

/** The empty history backs off to the uniform distribution. The counts must not change while the model is in use. */
export class NgramModel {
  private readonly distributions = new Map<NgramContext, Distribution>()
  private readonly discounts: Discount[] = []
  private readonly weights: number[] = []

  /**
   * Symbols run from 0, the boundary, up to `size`, which is excluded. `amount` is what Lidstone adds to each count,
   * or the probability that flat smoothing sets aside.
   */
  constructor(
    readonly counts: NgramCounts,
    readonly size: number,
    private readonly smoothing: Smoothing | 'none',
    private readonly amount = 0.01,
  ) {
    if (smoothing === 'interpolation') this.weights = interpolationWeights(counts, size)
    if (smoothing === 'katz' || smoothing === 'absolute' || smoothing === 'linear')
      this.discounts = counts.levels.map(DISCOUNTS[smoothing])
  }

  /** The history is oldest first, and has `BOUNDARY` before the first symbol of a sequence. */
  probability(history: readonly number[], symbol: number): number {
    return this.probabilityIn(this.counts.find(history), symbol)
  }

  distribution(context: NgramContext): Distribution {
    let distribution = this.distributions.get(context)
    if (!distribution) this.distributions.set(context, (distribution = this.estimate(context)))
    return distribution
  }

  private probabilityIn(context: NgramContext | undefined, symbol: number): number {
    if (!context) return 1 / this.size
    const { seen, backoff } = this.distribution(context)
    return seen.get(symbol) ?? backoff * this.probabilityIn(context.shorter, symbol)
  }

  private estimate(context: NgramContext): Distribution {
    const { smoothing, amount, size } = this
    const { total, history, shorter } = context
    if (!total) return ALWAYS_BACK_OFF
    if (smoothing === 'none') return relativeFrequencies(context)
    if (smoothing === 'interpolation') {
      const weight = this.weights[history.length]
      const mix = (count: number, symbol: number): number =>
        (weight * count) / total + (1 - weight) * this.probabilityIn(shorter, symbol)
      return { seen: mapCounts(context, mix), backoff: 1 - weight }
    }
    if (smoothing !== 'lidstone' && smoothing !== 'flat') return this.backOff(context, this.discounts[history.length])
    // These two treat all unseen events alike, so shorter histories must stay uniform.
    if (!this.counts.isComplete(context)) return ALWAYS_BACK_OFF
    if (smoothing === 'flat') return this.backOff(context, () => 1 - amount)
    const enlarged = total + amount * size
    return { seen: mapCounts(context, (count) => (count + amount) / enlarged), backoff: (amount * size) / enlarged }
  }

  private backOff(context: NgramContext, discount: Discount): Distribution {
    const { counts, total, shorter } = context
    if (counts.size >= this.size) return relativeFrequencies(context)
    let seen = mapCounts(context, (count) => (count * discount(count)) / total)
    // Katz frees nothing where all counts are high, and unseen events would be impossible.
    if (sumOf(seen.values()) > 1 - 1e-12) seen = mapCounts(context, (count) => count / (total + 1))
    const covered = sumOf([...counts.keys()].map((symbol) => this.probabilityIn(shorter, symbol)))
    return { seen, backoff: (1 - sumOf(seen.values())) / (1 - covered) }
  }
}
