// A feature is a 32-bit hash of what it describes, so no string is built for it. Saved models hold these hashes:
// changing `mix` or `hashText` makes every saved model useless.
import type { Random } from '../../base/random'

export function mix(first: number, second: number): number {
  const hash = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b)
  return hash ^ (hash >>> 15)
}

/** The features of a sentence, word after word, in buffers that are used again for the next sentence. */
export class Features {
  keys = new Int32Array(4096)
  /** Word `t` has the keys from `starts[t]` up to `starts[t + 1]`. */
  readonly starts = [0]
  length = 0
  private count = 0

  clear(): void {
    this.length = this.count = 0
  }

  add(key: number): void {
    if (this.count === this.keys.length) this.grow()
    this.keys[this.count++] = key
  }

  addAll(keys: ArrayLike<number>): void {
    while (this.count + keys.length > this.keys.length) this.grow()
    const { keys: all, count } = this
    for (let index = 0; index < keys.length; index++) all[count + index] = keys[index]
    this.count += keys.length
  }

  /** Adds the conjunction of two values. The template tells it apart from other conjunctions of the same values. */
  pair(template: number, first: number, second: number): void {
    this.add(mix(mix(template, first), second))
  }

  triple(template: number, first: number, second: number, third: number): void {
    this.add(mix(mix(mix(template, first), second), third))
  }

  endWord(): void {
    this.starts[++this.length] = this.count
  }

  /** Removes each key with the given probability. */
  dropOut(share: number, random: Random): void {
    const { keys, starts } = this
    let kept = 0
    for (let word = 1, index = 0; word <= this.length; word++) {
      for (; index < starts[word]; index++) {
        keys[kept] = keys[index]
        kept += Number(random.next() >= share)
      }
      starts[word] = kept
    }
    this.count = kept
  }

  private grow(): void {
    const keys = new Int32Array(this.keys.length * 2)
    keys.set(this.keys)
    this.keys = keys
  }
}
