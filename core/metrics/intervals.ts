// 95% confidence intervals, in percentages.

export interface Interval {
  readonly low: number
  readonly high: number
}

/** One sentence's share of a score that is the sum of `correct` over the sum of `size`. */
export interface Tally {
  readonly correct: number
  /** For accuracy, the number of words; for F, the mean of the numbers of gold and predicted spans. */
  readonly size: number
}

const Z = 1.959964
/** With fewer right or wrong answers than this, the normal approximation is poor, and at 100% it has no width. */
const MIN_FOR_NORMAL = 10

function around(centre: number, margin: number): Interval {
  return { low: 100 * Math.max(0, centre - margin), high: 100 * Math.min(1, centre + margin) }
}

/** The normal approximation, as in Beltrán's comparison of two taggers, or Wilson's (1927) where that would mislead. */
export function proportionInterval(correct: number, total: number): Interval {
  if (total === 0) return { low: 0, high: 100 }
  const share = correct / total
  const variance = (share * (1 - share)) / total
  if (Math.min(correct, total - correct) >= MIN_FOR_NORMAL) return around(share, Z * Math.sqrt(variance))
  const correction = Z ** 2 / total
  return around(
    (share + correction / 2) / (1 + correction),
    (Z * Math.sqrt(variance + correction / (4 * total))) / (1 + correction),
  )
}

export function sumTallies(tallies: readonly Tally[]): Tally {
  let [correct, size] = [0, 0]
  for (const tally of tallies) [correct, size] = [correct + tally.correct, size + tally.size]
  return { correct, size }
}

/** For F. A sentence's spans go wrong together, so the sentence is the unit: this is the ratio estimator's variance. */
export function ratioInterval(tallies: readonly Tally[]): Interval {
  const { correct, size } = sumTallies(tallies)
  const units = tallies.filter((tally) => tally.size > 0).length
  if (Math.min(correct, size - correct, units) < MIN_FOR_NORMAL) return proportionInterval(correct, size)
  const ratio = correct / size
  const squares = tallies.reduce((sum, tally) => sum + (tally.correct - ratio * tally.size) ** 2, 0)
  return around(ratio, (Z * Math.sqrt((squares * units) / (units - 1))) / size)
}
