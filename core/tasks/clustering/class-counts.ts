import { type Bigrams, NeighbourClasses, nLogN } from './bigrams'

/** The counts of classes and of class bigrams, kept up to date as words move. The sentence's edge has the last class. */
export class ClassCounts {
  readonly pairs: Int32Array
  readonly totals: Int32Array
  /** The neighbours of the word that was last taken out. */
  readonly after: NeighbourClasses
  readonly before: NeighbourClasses

  /** `classOf` has a place for the edge too. It is changed in place. */
  constructor(
    readonly bigrams: Bigrams,
    readonly classOf: Int32Array,
    readonly size: number,
  ) {
    const { next, previous, counts } = bigrams
    classOf[counts.length - 1] = size - 1
    this.pairs = new Int32Array(size * size)
    this.totals = new Int32Array(size)
    counts.forEach((count, word) => {
      this.totals[classOf[word]] += count
      for (let at = next.starts[word]; at < next.starts[word + 1]; at++)
        this.pairs[classOf[word] * size + classOf[next.words[at]]] += next.counts[at]
    })
    this.after = new NeighbourClasses(next, size)
    this.before = new NeighbourClasses(previous, size)
  }

  takeOut(word: number): void {
    this.after.count(word, this.classOf)
    this.before.count(word, this.classOf)
    this.shift(word, -1)
  }

  /** Puts the word that was last taken out in a class. */
  putIn(word: number, target: number): void {
    this.classOf[word] = target
    this.shift(word, 1)
  }

  /** The average mutual information of adjacent classes, in bits. */
  information(): number {
    const sum = (counts: Int32Array): number => counts.reduce((total, count) => total + nLogN(count), 0)
    const length = this.totals.reduce((total, count) => total + count, 0)
    return length && (sum(this.pairs) - 2 * sum(this.totals) + nLogN(length)) / length / Math.LN2
  }

  protected add(left: number, right: number, count: number): void {
    this.pairs[left * this.size + right] += count
  }

  private shift(word: number, sign: 1 | -1): void {
    const { after, before } = this
    const own = this.classOf[word]
    for (const other of after.classes) this.add(own, other, sign * after.counts[other])
    for (const other of before.classes) this.add(other, own, sign * before.counts[other])
    if (after.itself) this.add(own, own, sign * after.itself)
    this.totals[own] += sign * this.bigrams.counts[word]
  }
}
