/** A sentence's figure, from the bits of its words and then of its end. Each brings up a different kind of fault. */
export const SUMMARIES = {
  mean: (bits: readonly number[]): number => bits.reduce((sum, one) => sum + one, 0) / bits.length,
  peak: (bits: readonly number[]): number => bits.reduce((most, one) => Math.max(most, one), 0),
  ending: (bits: readonly number[]): number => bits[bits.length - 1],
}
