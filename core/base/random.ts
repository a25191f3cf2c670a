/** A seeded source of random numbers: Marsaglia's xorshift (2003). */
export class Random {
  private state: number

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1
  }

  /** From 0 up to 1, which is excluded. */
  next(): number {
    let state = this.state
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    this.state = state
    return (state >>> 2) / 2 ** 30
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit)
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const result = items.slice()
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.below(last + 1)
      ;[result[last], result[other]] = [result[other], result[last]]
    }
    return result
  }
}
