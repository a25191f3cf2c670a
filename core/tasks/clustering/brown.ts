// Brown clustering, as in section 5.5 of Guerrero, Calvache and Mejía (2004). Working out every pair's loss
// afresh would take the cube of the number of classes at each merge. Here a count that changes updates only the pairs
// in which it takes part.
import type { Progress } from '../../ml/method'
import { type Bigrams, nLogN } from './bigrams'
import { ClassCounts } from './class-counts'

/** What the sum of n log n gains when two counts become one. */
const poolingGain = (a: number, b: number): number => nLogN(a + b) - nLogN(a) - nLogN(b)

/** Class counts, with the loss of mutual information from merging any two of the first `active` classes. */
export class MergeCosts extends ClassCounts {
  /** For each pair, `poolingGain` summed over the two classes' rows and over their columns. */
  private readonly neighbourGains: Float64Array
  /** For each pair, the rest of the gain, which depends on the two classes' own counts alone. */
  private readonly pairGains: Float64Array

  constructor(
    bigrams: Bigrams,
    classOf: Int32Array,
    size: number,
    private readonly active: number,
  ) {
    super(bigrams, classOf, size)
    this.neighbourGains = new Float64Array(active * active)
    this.pairGains = new Float64Array(active * active)
    const pairs = this.pairs.slice()
    this.pairs.fill(0)
    pairs.forEach((count, at) => count && this.add(Math.floor(at / size), at % size, count))
    for (let one = 0; one < active; one++) this.refresh(one)
  }

  /** The two classes whose merging loses least mutual information, the lower first. Empty classes are left out. */
  best(): [number, number] {
    const { active, neighbourGains, pairGains } = this
    let [best, most] = [0, -Infinity]
    for (let first = 0; first < active; first++) {
      for (let at = first * active + first + 1, end = (first + 1) * active; at < end; at++) {
        if (neighbourGains[at] + pairGains[at] <= most) continue
        most = neighbourGains[at] + pairGains[at]
        best = at
      }
    }
    return [Math.floor(best / active), best % active]
  }

  /** The caller updates `classOf`, since only the caller lists the members. */
  merge(kept: number, absorbed: number): void {
    const { size, totals } = this
    for (let other = 0; other < size; other++) {
      this.transfer(absorbed, other, kept, other === absorbed ? kept : other)
      this.transfer(other, absorbed, other, kept)
    }
    totals[kept] += totals[absorbed]
    totals[absorbed] = 0
    this.refresh(kept)
    this.refresh(absorbed)
  }

  /** To be called for a class whose words have changed. */
  refresh(one: number): void {
    const { size, pairs, totals, active } = this
    for (let other = 0; other < active; other++) {
      const [aa, ab] = [pairs[one * size + one], pairs[one * size + other]]
      const [ba, bb] = [pairs[other * size + one], pairs[other * size + other]]
      // The four cells among the two classes become one, and `neighbourGains` has counted them as rows and again as columns.
      const corner = poolingGain(aa + ab, ba + bb) - poolingGain(aa, ba) - poolingGain(ab, bb)
      const gain = totals[one] && totals[other] ? corner - 2 * poolingGain(totals[one], totals[other]) : -Infinity
      this.pairGains[this.pairIndex(one, other)] = gain
    }
  }

  protected override add(left: number, right: number, count: number): void {
    const { size, pairs } = this
    const old = pairs[left * size + right]
    if (left < this.active) this.updateGains(left, right, size, old, old + count)
    if (right < this.active) this.updateGains(right, left * size, 1, old, old + count)
    pairs[left * size + right] = old + count
  }

  /** One of a class's counts changes. The other classes' matching counts are at `first`, `first + step` and so on. */
  private updateGains(one: number, first: number, step: number, old: number, now: number): void {
    const { pairs, neighbourGains, active } = this
    const alone = nLogN(now) - nLogN(old)
    for (let other = 0, at = first; other < active; other++, at += step) {
      const count = pairs[at]
      if (count > 0 && other !== one)
        neighbourGains[this.pairIndex(one, other)] += nLogN(now + count) - nLogN(old + count) - alone
    }
  }

  private transfer(left: number, right: number, newLeft: number, newRight: number): void {
    const count = this.pairs[left * this.size + right]
    if (count === 0) return
    this.add(left, right, -count)
    this.add(newLeft, newRight, count)
  }

  private pairIndex(one: number, other: number): number {
    return one < other ? one * this.active + other : other * this.active + one
  }
}

/** Each word's class. Words enter from the commonest down, each as a class of its own, and the best pair is merged. */
export function brown(bigrams: Bigrams, classes: number, progress: Progress): Int32Array {
  // After the active classes come a class for the words still to be added, and a class for the sentence boundary.
  const [active, waiting] = [classes + 1, classes + 1]
  const classOf = Int32Array.from(bigrams.counts, (_, word) => (word < classes ? word : waiting))
  const merges = new MergeCosts(bigrams, classOf, classes + 3, active)
  const members = Array.from({ length: active }, (_, word) => [word])
  let free = classes
  for (let word = classes; word < bigrams.words.length; word++) {
    if (word % 500 === 0) progress(word / bigrams.words.length)
    merges.takeOut(word)
    merges.putIn(word, free)
    merges.refresh(free)
    members[free] = [word]
    const [kept, absorbed] = merges
      .best()
      .sort((a, b) => members[b].length - members[a].length || Number(a === free) - Number(b === free))
    merges.merge(kept, absorbed)
    for (const member of members[absorbed]) {
      classOf[member] = kept
      members[kept].push(member)
    }
    free = absorbed
  }
  return classOf.map((number) => (number === classes ? free : number))
}

/**
 * Each class's path in the tree that merging them all would give: a 1 for the root, then a 0 or a 1 at each branch.
 * Classes whose paths begin alike behave alike.
 */
export function hierarchy(
  bigrams: Bigrams,
  classOf: Int32Array,
  classes: number,
): { paths: string[]; information: number } {
  const merges = new MergeCosts(bigrams, classOf.slice(), classes + 1, classes)
  const information = merges.information()
  const paths = Array<string>(classes).fill('')
  const leaves = paths.map((_, leaf) => [leaf])
  for (let left = classes; left > 1; left--) {
    const [kept, absorbed] = merges.best()
    for (const [bit, branch] of [kept, absorbed].entries())
      for (const leaf of leaves[branch]) paths[leaf] = bit + paths[leaf]
    leaves[kept].push(...leaves[absorbed])
    merges.merge(kept, absorbed)
  }
  return { paths: paths.map((path) => `1${path}`), information }
}
