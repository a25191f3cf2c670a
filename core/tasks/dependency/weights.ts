// A linear model over hashed features, trained by AdaGrad (Duchi, Hazan and Singer, 2011).
import { arrayOf, type ModelData, type NumberArray } from '../../ml/method'

/** Saved weights are rounded to multiples of this step. */
const STEP = 1 / 32
const SMOOTHING = 0.5
/** Smaller gradients are skipped, which saves time and keeps the model small. */
const LEAST_GRADIENT = 0.01

/** The features of several alternatives, in one buffer that is used again. */
export class FeatureLists {
  keys = new Int32Array(1 << 12)
  length = 0
  /** List `i` lies between `bounds[i]` and `bounds[i + 1]`. */
  readonly bounds = [0]

  get count(): number {
    return this.bounds.length - 1
  }

  clear(): this {
    this.length = 0
    this.bounds.length = 1
    return this
  }

  add(key: number): void {
    if (this.length === this.keys.length) this.reserve(1)
    this.keys[this.length++] = key
  }

  reserve(count: number): void {
    if (this.length + count <= this.keys.length) return
    const keys = new Int32Array(2 * (this.length + count))
    keys.set(this.keys)
    this.keys = keys
  }

  endList(): void {
    this.bounds.push(this.length)
  }

  /** Drops a share of the features. `salt` picks them, so that every list loses the same ones. */
  dropOut(share: number, salt: number): void {
    const { keys, bounds } = this
    const threshold = Math.round(256 * share) - 1
    const factor = salt | 1
    for (let list = 1, read = 0, written = 0; list < bounds.length; bounds[list++] = written)
      for (const end = bounds[list]; read < end; read++) {
        const key = (keys[written] = keys[read])
        written += (threshold - (Math.imul(key, factor) >>> 24)) >>> 31
      }
  }
}

/** Turns scores into probabilities, in place. */
export function softmax(scores: Float64Array): Float64Array {
  let [highest, total] = [-Infinity, 0]
  for (let at = 0; at < scores.length; at++) if (scores[at] > highest) highest = scores[at]
  for (let at = 0; at < scores.length; at++) total += scores[at] = Math.exp(scores[at] - highest)
  for (let at = 0; at < scores.length; at++) scores[at] /= total
  return scores
}

export function indexOfBest(scores: Float64Array): number {
  let best = 0
  for (let at = 1; at < scores.length; at++) if (scores[at] > scores[best]) best = at
  return best
}

export class Weights {
  private readonly values: Float32Array
  private readonly mask: number
  private squares?: Float32Array

  constructor(bits: number) {
    this.values = new Float32Array(1 << bits)
    this.mask = (1 << bits) - 1
  }

  /** Each list's score. */
  scoreLists({ keys, bounds, count }: FeatureLists, scale = 1): Float64Array {
    const { values, mask } = this
    const scores = new Float64Array(count)
    for (let list = 0; list < count; list++) {
      let sum = 0
      for (let at = bounds[list], end = bounds[list + 1]; at < end; at++) sum += values[keys[at] & mask]
      scores[list] = sum * scale
    }
    return scores
  }

  /** Each label's score for the first list. One feature's weights for all labels lie together in memory. */
  scoreLabels({ keys, bounds }: FeatureLists, labels: number, scale = 1): Float64Array {
    const { values, mask } = this
    const scores = new Float64Array(labels)
    let at = 0
    // Four features at a time, since writing the scores is the slow part.
    for (; at + 4 <= bounds[1]; at += 4) {
      const a = keys[at] & mask
      const b = keys[at + 1] & mask
      const c = keys[at + 2] & mask
      const d = keys[at + 3] & mask
      for (let label = 0; label < labels; label++)
        scores[label] +=
          values[(a + label) & mask] +
          values[(b + label) & mask] +
          values[(c + label) & mask] +
          values[(d + label) & mask]
    }
    for (; at < bounds[1]; at++)
      for (let label = 0, key = keys[at]; label < labels; label++) scores[label] += values[(key + label) & mask]
    for (let label = 0; label < labels; label++) scores[label] *= scale
    return scores
  }

  learnList(lists: FeatureLists, probabilities: Float64Array, gold: number, rate: number): void {
    for (let list = 0; list < probabilities.length; list++)
      this.update(lists, list, 0, Number(list === gold) - probabilities[list], rate)
  }

  learnLabel(lists: FeatureLists, probabilities: Float64Array, gold: number, rate: number): void {
    for (let label = 0; label < probabilities.length; label++)
      this.update(lists, 0, label, Number(label === gold) - probabilities[label], rate)
  }

  private update({ keys, bounds }: FeatureLists, list: number, offset: number, gradient: number, rate: number): void {
    if (Math.abs(gradient) < LEAST_GRADIENT) return
    const { values, mask } = this
    const squares = (this.squares ??= this.estimateSquares())
    for (let index = bounds[list], end = bounds[list + 1]; index < end; index++) {
      const at = (keys[index] + offset) & mask
      values[at] += (rate * gradient) / Math.sqrt(SMOOTHING + (squares[at] += gradient * gradient))
    }
  }

  /** Files hold no squared gradients, so a loaded weight's size stands for its past updates. */
  private estimateSquares(): Float32Array {
    const { values } = this
    const squares = new Float32Array(values.length)
    for (let at = 0; at < values.length; at++) squares[at] = 16 * Math.abs(values[at])
    return squares
  }

  copy(): Weights {
    const copy = new Weights(Math.log2(this.values.length))
    copy.values.set(this.values)
    copy.squares = this.squares?.slice()
    return copy
  }

  prune(least: number): void {
    const { values } = this
    for (let at = 0; at < values.length; at++) if (Math.abs(values[at]) < least) values[at] = 0
  }

  /** The weights that are not negligible, each with its distance from the one before. */
  save(name: string): Record<string, NumberArray> {
    const [gaps, steps]: number[][] = [[], []]
    for (let at = 0, last = 0; at < this.values.length; at++) {
      const value = Math.round(this.values[at] / STEP)
      if (value === 0 && at - last < 255) continue
      gaps.push(at - last)
      steps.push(Math.max(-127, Math.min(127, value)))
      last = at
    }
    return { [`${name}Gaps`]: Uint8Array.from(gaps), [`${name}Weights`]: Int8Array.from(steps) }
  }

  load(data: ModelData, name: string): void {
    const gaps = arrayOf(data, `${name}Gaps`, Uint8Array)
    const steps = arrayOf(data, `${name}Weights`, Int8Array, gaps.length)
    for (let index = 0, at = 0; index < gaps.length; index++) {
      if ((at += gaps[index]) > this.mask) throw Error(`bad array: ${name}Gaps`)
      this.values[at] = steps[index] * STEP
    }
  }
}
