// The discounts of Pla (2000), 3.5.1. Equations 3.26 and 3.27 are misprinted there: these are the usual factors.
import type { NgramContext } from './ngram-counts'

/** The share of a count that is left after discounting, above 0 and at most 1. */
export type Discount = (count: number) => number

/** Katz (1987) trusts counts above this. */
const KATZ_THRESHOLD = 5

/** Baum-Welch gives fractions, which are treated as the nearest count. */
const roundedCount = (count: number): number => Math.max(1, Math.round(count))

/** `result[r]` is the number of events seen r times. */
function countsOfCounts(level: readonly NgramContext[]): number[] {
  const result = new Array<number>(KATZ_THRESHOLD + 2).fill(0)
  for (const { counts } of level)
    for (const count of counts.values()) if (roundedCount(count) < result.length) result[roundedCount(count)]++
  return result
}

export function linearDiscount(level: readonly NgramContext[]): Discount {
  const total = level.reduce((sum, context) => sum + context.total, 0)
  // Where every event was seen once, the formula would leave them nothing.
  const factor = Math.max(0.1, 1 - countsOfCounts(level)[1] / total)
  return () => factor
}

export function absoluteDiscount(level: readonly NgramContext[]): Discount {
  const [, once, twice] = countsOfCounts(level)
  const amount = once && twice ? once / (once + 2 * twice) : 0.5
  return (count) => 1 - amount / roundedCount(count)
}

/** Equation 3.24. Where it is undefined, the threshold is lowered, and at worst the discount is absolute. */
export function goodTuringDiscount(level: readonly NgramContext[]): Discount {
  const n = countsOfCounts(level)
  for (let threshold = KATZ_THRESHOLD; threshold > 1; threshold--) {
    const common = ((threshold + 1) * n[threshold + 1]) / n[1]
    const factors = Array.from({ length: threshold }, (_, index) => {
      const r = index + 1
      return (((r + 1) * n[r + 1]) / (r * n[r]) - common) / (1 - common)
    })
    if (common < 1 && factors.every((factor) => factor > 0 && factor <= 1))
      return (count) => factors[roundedCount(count) - 1] ?? 1
  }
  return absoluteDiscount(level)
}
