// A network with one hidden layer, whose input is a sum of feature embeddings (after Chen and Manning, 2014). Output 0
// scores an arc, and the others score its relations. Each row is trained by AdaGrad with one accumulator.
import { Random } from '../../base/random'
import { arrayOf, type ModelData, type NumberArray } from '../../ml/method'
import type { FeatureLists } from './weights'

export const HIDDEN = 64
const SMOOTHING = 0.01
const INITIAL_RANGE = { embedding: 0.08, output: 0.25 }
/** Saved weights are rounded to multiples of these steps. */
const STEPS = { embedding: 1 / 64, output: 1 / 32 }

/** Vectors of `HIDDEN` numbers, by key. */
class Rows {
  values = new Float32Array(0)
  private squares = new Float32Array(0)
  readonly offsets = new Map<number, number>()

  constructor(private readonly kind: keyof typeof STEPS) {}

  /** Gives each new key a random vector, which depends on the key alone. */
  add(keys: Iterable<number>): void {
    const fresh = [...keys].filter((key) => !this.offsets.has(key))
    if (fresh.length === 0) return
    const values = new Float32Array(this.values.length + fresh.length * HIDDEN)
    const squares = new Float32Array(values.length / HIDDEN)
    values.set(this.values)
    squares.set(this.squares)
    for (const key of fresh) {
      const [offset, random] = [this.offsets.size * HIDDEN, new Random(key)]
      this.offsets.set(key, offset)
      for (let unit = 0; unit < HIDDEN; unit++)
        values[offset + unit] = (2 * random.next() - 1) * INITIAL_RANGE[this.kind]
    }
    this.values = values
    this.squares = squares
  }

  /** Steps along `factor * direction`. `square` is the mean square of `direction`. */
  update(offset: number, direction: Float32Array, square: number, factor: number, rate: number): void {
    const { values } = this
    const step = (rate * factor) / Math.sqrt(SMOOTHING + (this.squares[offset / HIDDEN] += factor * factor * square))
    for (let unit = 0; unit < HIDDEN; unit++) values[offset + unit] += step * direction[unit]
  }

  save(): Record<string, NumberArray> {
    const { kind, values, squares } = this
    const steps = new Int8Array(values.length)
    for (let at = 0; at < steps.length; at++)
      steps[at] = Math.max(-127, Math.min(127, Math.round(values[at] / STEPS[kind])))
    return {
      [`${kind}Keys`]: Int32Array.from(this.offsets.keys()),
      [`${kind}Values`]: steps,
      [`${kind}Squares`]: Int8Array.from(squares, (square) => Math.round(2 * Math.log2(SMOOTHING + square))),
    }
  }

  load(data: ModelData): void {
    const { kind } = this
    const keys = arrayOf(data, `${kind}Keys`, Int32Array)
    const steps = arrayOf(data, `${kind}Values`, Int8Array, keys.length * HIDDEN)
    keys.forEach((key, row) => this.offsets.set(key, row * HIDDEN))
    if (this.offsets.size !== keys.length) throw Error(`bad array: ${kind}Keys`)
    this.values = new Float32Array(steps).map((value) => value * STEPS[kind])
    this.squares = Float32Array.from(arrayOf(data, `${kind}Squares`, Int8Array, keys.length), (log) => 2 ** (log / 2))
  }
}

/** Adds four rows at a time, since writing the sum is the slow part. */
function addRows(values: Float32Array, offsets: readonly number[], sum: Float32Array, scale: number): void {
  const { length } = sum
  let row = 0
  for (; row + 4 <= offsets.length; row += 4)
    for (
      let unit = 0, a = offsets[row], b = offsets[row + 1], c = offsets[row + 2], d = offsets[row + 3];
      unit < length;
      unit++
    )
      sum[unit] += scale * (values[a++] + values[b++] + values[c++] + values[d++])
  for (; row < offsets.length; row++)
    for (let unit = 0, at = offsets[row]; unit < length; unit++) sum[unit] += scale * values[at++]
}

function meanSquare(vector: Float32Array): number {
  let sum = 0
  for (let unit = 0; unit < HIDDEN; unit++) sum += vector[unit] * vector[unit]
  return sum / HIDDEN
}

export class Network {
  private readonly embeddings = new Rows('embedding')
  private readonly outputs = new Rows('output')

  get isEmpty(): boolean {
    return this.embeddings.offsets.size === 0
  }

  /** Features without an embedding are ignored. */
  addFeatures(keys: Iterable<number>): void {
    this.embeddings.add(keys)
  }

  setOutputCount(count: number): void {
    if (count > this.outputs.offsets.size) this.outputs.add(Array.from({ length: count }, (_, output) => output))
  }

  /** Adds the embeddings of one list's features to `sum`. */
  embed({ keys, bounds }: FeatureLists, list: number, sum: Float32Array, scale: number): void {
    const { values, offsets } = this.embeddings
    const rows: number[] = []
    for (let at = bounds[list]; at < bounds[list + 1]; at++) {
      const offset = offsets.get(keys[at])
      if (offset !== undefined) rows.push(offset)
    }
    addRows(values, rows, sum, scale)
  }

  score(hidden: Float32Array, output: number): number {
    const { values } = this.outputs
    let sum = 0
    for (let unit = 0, at = output * HIDDEN; unit < HIDDEN; unit++) sum += hidden[unit] * values[at++]
    return sum
  }

  /** Trains one output, and adds what the active hidden units should do to `gradient`. */
  learnOutput(hidden: Float32Array, output: number, error: number, gradient: Float32Array, rate: number): void {
    const { values } = this.outputs
    const offset = output * HIDDEN
    for (let unit = 0; unit < HIDDEN; unit++) if (hidden[unit] > 0) gradient[unit] += error * values[offset + unit]
    this.outputs.update(offset, hidden, meanSquare(hidden), error, 2 * rate)
  }

  learnEmbeddings({ keys, bounds }: FeatureLists, list: number, gradient: Float32Array, rate: number): void {
    const square = meanSquare(gradient)
    if (square === 0) return
    for (let at = bounds[list]; at < bounds[list + 1]; at++) {
      const offset = this.embeddings.offsets.get(keys[at])
      if (offset !== undefined) this.embeddings.update(offset, gradient, square, 1, rate)
    }
  }

  save(): Record<string, NumberArray> {
    return { ...this.embeddings.save(), ...this.outputs.save() }
  }

  load(data: ModelData): void {
    this.embeddings.load(data)
    this.outputs.load(data)
  }
}
