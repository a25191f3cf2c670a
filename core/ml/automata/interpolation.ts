// Estimates the weights of an interpolated n-gram model by deleted interpolation (Pla, 2000, 3.5.1).
import type { NgramContext, NgramCounts } from './ngram-counts'

const ROUNDS = 20

/** The relative frequency of an event with one of its occurrences deleted. */
function leaveOneOut({ counts, total }: NgramContext, symbol: number): number {
  return total > 1 ? Math.max(0, (counts.get(symbol) ?? 0) - 1) / (total - 1) : 0
}

/**
 * For each length of history, the weight of its relative frequencies against the shorter histories. EM maximises the
 * leave-one-out likelihood.
 */
export function interpolationWeights({ levels }: NgramCounts, size: number): number[] {
  const weights: number[] = []
  const deleted = (context: NgramContext | undefined, symbol: number): number => {
    if (!context) return 1 / size
    const weight = context.total > 1 ? weights[context.history.length] : 0
    return weight * leaveOneOut(context, symbol) + (1 - weight) * deleted(context.shorter, symbol)
  }
  for (const level of levels) {
    const events = level
      .filter(({ total }) => total > 1)
      .flatMap((context) =>
        [...context.counts].map(([symbol, count]) => ({
          count,
          own: leaveOneOut(context, symbol),
          shorter: deleted(context.shorter, symbol),
        })),
      )
    let weight = 0.5
    for (let round = 0; round < ROUNDS; round++) {
      // A pseudo-count on each side keeps the weight away from 0 and 1.
      let [explained, total] = [1, 2]
      for (const { count, own, shorter } of events) {
        explained += (count * weight * own) / (weight * own + (1 - weight) * shorter)
        total += count
      }
      weight = explained / total
    }
    weights.push(weight)
  }
  return weights
}
