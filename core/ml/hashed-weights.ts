// Weights in one table of fixed size, trained by AdaGrad (Duchi, Hazan and Singer, 2011).
import { arrayOf, type ModelData, type NumberArray } from './method'

const SIZE = 1 << 21
const MASK = SIZE - 1
/** Saved weights are rounded to multiples of this step. */
const STEP = 1 / 64
const SMOOTHING = 0.3

/** A weight's key is a feature's hash plus an offset, so that one feature's weights lie together in memory. */
export class HashedWeights {
  /** Empty until the first update, since a project may have many fields that it has not started on. */
  private weights = new Float32Array(0)
  private squares?: Float32Array

  sum(features: readonly number[], offset: number): number {
    const { weights } = this
    if (!weights.length) return 0
    let sum = 0
    for (let index = 0; index < features.length; index++) sum += weights[(features[index] + offset) & MASK]
    return sum
  }

  update(features: readonly number[], offset: number, gradient: number, rate: number): void {
    if (!this.weights.length) this.weights = new Float32Array(SIZE)
    const { weights } = this
    // Files hold no squared gradients, so a loaded weight's size stands for its past updates.
    const squares = (this.squares ??= weights.map((weight) => 4 * Math.abs(weight)))
    for (let index = 0; index < features.length; index++) {
      const at = (features[index] + offset) & MASK
      weights[at] += (rate * gradient) / Math.sqrt(SMOOTHING + (squares[at] += gradient * gradient))
    }
  }

  prune(least: number): void {
    const { weights } = this
    for (let at = 0; at < weights.length; at++) if (Math.abs(weights[at]) < least) weights[at] = 0
  }

  /** The weights that are not negligible, each with its distance from the one before. */
  save(): Record<string, NumberArray> {
    const [gaps, values]: number[][] = [[], []]
    for (let at = 0, last = 0; at < this.weights.length; at++) {
      const value = Math.round(this.weights[at] / STEP)
      if (value === 0 && at - last < 255) continue
      gaps.push(at - last)
      values.push(Math.max(-0x7fff, Math.min(0x7fff, value)))
      last = at
    }
    return { gaps: Uint8Array.from(gaps), weights: Int16Array.from(values) }
  }

  static load(data: ModelData): HashedWeights {
    const gaps = arrayOf(data, 'gaps', Uint8Array)
    const values = arrayOf(data, 'weights', Int16Array, gaps.length)
    const table = new HashedWeights()
    if (gaps.length) table.weights = new Float32Array(SIZE)
    for (let index = 0, at = 0; index < gaps.length; index++) {
      if ((at += gaps[index]) >= SIZE) throw Error('bad array: gaps')
      table.weights[at] = values[index] * STEP
    }
    return table
  }
}
