/** A share out of 100, which is 0 where it is undefined. */
export function percent(part: number, whole: number): number {
  return whole ? (100 * part) / whole : 0
}
