/** A percentage, or 0 if `whole` is 0. */
export function percent(part: number, whole: number): number {
  return whole ? (100 * part) / whole : 0
}
