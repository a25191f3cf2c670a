/** Ways to score a sentence from the surprisals of its words and its end. Each finds a different kind of error. */
export const SUMMARIES = {
  mean: (bits: readonly number[]): number => bits.reduce((sum, value) => sum + value, 0) / bits.length,
  peak: (bits: readonly number[]): number => bits.reduce((most, value) => Math.max(most, value), 0),
  ending: (bits: readonly number[]): number => bits[bits.length - 1],
}
