// A state is drawn as a pill around its name.
export const PILL_HEIGHT = 24

/** Room for the name in capitals, which are the widest letters. */
export function pillWidth(name: string): number {
  return Math.max(32, 16 + 7.5 * name.length)
}
