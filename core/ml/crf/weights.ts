// A dense matrix of features by labels would be almost all zeros, and too large for a browser. Here a feature has a
// weight only for the labels on which it has had a large gradient, and other features take no room.
// Cache misses dominate the time, so a weight and its label share four bytes, and AdaGrad's sums are kept apart.
import { InputError } from '../../base/errors'
import { arrayOf, type ModelData } from '../method'
import type { Features } from './features'

/** From its low bits up, an entry is a label, whether more follow in its row, and a weight in steps of `UNIT`. */
const LABEL_MASK = 0x7ff
const HAS_NEXT = 0x800
const WEIGHT_SHIFT = 12
const UNIT = 2 ** -14
const MAX_UNITS = 2 ** 19 - 1
const MOST_LABELS = 2000
/** A feature gets a weight for a new label only from a gradient at least this large. */
const MIN_GRADIENT_FOR_NEW_WEIGHT = 0.1
/** Damps a weight's first steps, which AdaGrad would otherwise take at full length however small the gradient. */
export const ADAGRAD_INITIAL_SUM = 0.1

/** The rows in the order of their features. `gaps` holds each feature less the one before. */
type Saved = {
  readonly gaps: Uint32Array
  readonly lengths: Uint16Array
  readonly labels: Uint16Array
  readonly weights: Float32Array
  readonly squares: Float32Array
}

const capacityFor = (length: number): number => (length <= 2 ? 2 : 1 << (32 - Math.clz32(length - 1)))
const clamp = (units: number): number => (units > MAX_UNITS ? MAX_UNITS : units < -MAX_UNITS ? -MAX_UNITS : units)

export function checkLabelCount(count: number): void {
  if (count <= MOST_LABELS) return
  const en = 'there are too many different labels to learn; check that the right column holds them'
  const es = 'hay demasiadas etiquetas distintas para aprenderlas; comprueba que están en la columna correcta'
  throw new InputError({ cause: { en, es } })
}

/** Sparse weights by feature and label, learned by AdaGrad (Duchi, Hazan and Singer, 2011). */
export class Weights {
  /** Open addressing by a feature's high bits: pairs of a feature and its row's first entry, or 0 in a free slot. */
  private slots: Int32Array
  private shift: number
  private rows = 0
  /** Entry 0 is a row that adds nothing. */
  private entries: Int32Array
  /** The sum of each entry's squared gradients. */
  private squares: Float32Array
  private used = 1
  /** The rows before this entry were loaded, and have no room to grow. */
  private loadedEnd = 1
  private rowStarts = new Int32Array(0)
  private firstEntries = new Int32Array(0)

  constructor(rows = 512, entries = 1024) {
    this.slots = new Int32Array(2 * capacityFor(Math.ceil(1.7 * rows) + 2))
    this.shift = Math.clz32(this.slots.length) + 2
    this.entries = new Int32Array(entries + 1)
    this.squares = new Float32Array(entries + 1)
  }

  /** Adds the weights of each word's features to its row of `size` scores. */
  addTo(scores: Float64Array, size: number, { keys, starts, length }: Features): void {
    this.find(keys, starts[length])
    const { entries, rowStarts, firstEntries } = this
    for (let word = 0, index = 0; word < length; word++) {
      const at = word * size
      for (const last = starts[word + 1]; index < last; index++) {
        for (let entryIndex = rowStarts[index], entry = firstEntries[index]; ; entry = entries[++entryIndex]) {
          scores[at + (entry & LABEL_MASK)] += (entry >> WEIGHT_SHIFT) * UNIT
          if (!(entry & HAS_NEXT)) break
        }
      }
    }
  }

  /** Moves the weight of one label along its gradient, for each of `keys[from..to)`. */
  step(keys: Int32Array, from: number, to: number, label: number, gradient: number, rate: number): void {
    const mayAddWeight = Math.abs(gradient) >= MIN_GRADIENT_FOR_NEW_WEIGHT
    for (let index = from; index < to; index++) {
      const entryIndex = this.entryIndexOf(keys[index], label) || (mayAddWeight ? this.append(keys[index], label) : 0)
      if (!entryIndex) continue
      const squares = (this.squares[entryIndex] += gradient * gradient)
      const entry = this.entries[entryIndex]
      const units = (entry >> WEIGHT_SHIFT) + Math.floor((rate * gradient) / (UNIT * Math.sqrt(squares)) + 0.5)
      this.entries[entryIndex] = (clamp(units) << WEIGHT_SHIFT) | (entry & (HAS_NEXT | LABEL_MASK))
    }
  }

  /** Without the weights smaller than `minWeight`, and rounded so that they compress well. */
  compacted(minWeight: number): Weights {
    const saved = this.toSaved(minWeight)
    const { weights, squares } = saved
    // Adding to the mantissa before it is cut rounds to the nearest power of two.
    const bits = new Int32Array(squares.buffer)
    for (let at = 0; at < weights.length; at++) {
      weights[at] = Math.round(weights[at] * 32) / 32
      bits[at] = (bits[at] + 0x4afb0d) & 0x7f800000
    }
    return Weights.from(saved, MOST_LABELS)
  }

  /** Exact, so that a reloaded model goes on learning just as this one would. */
  save(): Saved {
    return this.toSaved(0)
  }

  static load(data: ModelData, labelCount: number): Weights {
    const gaps = arrayOf(data, 'gaps', Uint32Array)
    const lengths = arrayOf(data, 'lengths', Uint16Array, gaps.length)
    let entries = 0
    for (let row = 0; row < lengths.length; row++) entries += lengths[row]
    const labels = arrayOf(data, 'labels', Uint16Array, entries)
    const weights = arrayOf(data, 'weights', Float32Array, entries)
    const squares = arrayOf(data, 'squares', Float32Array, entries)
    return Weights.from({ gaps, lengths, labels, weights, squares }, Math.min(labelCount, MOST_LABELS))
  }

  private static from({ gaps, lengths, labels, weights, squares }: Saved, labelCount: number): Weights {
    const result = new Weights(gaps.length, labels.length)
    const { slots, entries } = result
    for (let row = 0, key = 0, at = 0; row < gaps.length; row++) {
      key = (key + gaps[row]) | 0
      const slot = result.slotOf(key)
      if (lengths[row] === 0 || slots[slot + 1]) throw Error('bad row of weights')
      slots[slot] = key
      slots[slot + 1] = at + 1
      for (const last = at + lengths[row] - 1; at <= last; at++) {
        if (labels[at] >= labelCount || !Number.isFinite(weights[at]) || !(squares[at] > 0)) throw Error('bad weight')
        entries[at + 1] =
          (clamp(Math.floor(weights[at] / UNIT + 0.5)) << WEIGHT_SHIFT) | (at < last ? HAS_NEXT : 0) | labels[at]
      }
    }
    result.squares.set(squares, 1)
    result.rows = gaps.length
    result.used = result.loadedEnd = entries.length
    return result
  }

  private toSaved(minWeight: number): Saved {
    const { slots, entries, rows, used } = this
    const gaps = new Uint32Array(rows)
    for (let slot = 0, count = 0; slot < slots.length; slot += 2) if (slots[slot + 1]) gaps[count++] = slots[slot]
    gaps.sort()
    const lengths = new Uint16Array(rows)
    const [labels, weights, squares] = [new Uint16Array(used), new Float32Array(used), new Float32Array(used)]
    let [kept, at] = [0, 0]
    for (let row = 0, previous = 0; row < rows; row++) {
      const key = gaps[row] | 0
      const start = at
      for (
        let entryIndex = slots[this.slotOf(key) + 1], more = HAS_NEXT;
        more;
        more = entries[entryIndex++] & HAS_NEXT
      ) {
        const weight = (entries[entryIndex] >> WEIGHT_SHIFT) * UNIT
        if (Math.abs(weight) < minWeight) continue
        labels[at] = entries[entryIndex] & LABEL_MASK
        weights[at] = weight
        squares[at++] = this.squares[entryIndex]
      }
      if (at === start) continue
      gaps[kept] = key - previous
      lengths[kept++] = at - start
      previous = key
    }
    const byRow = { gaps: gaps.slice(0, kept), lengths: lengths.slice(0, kept) }
    return { ...byRow, labels: labels.slice(0, at), weights: weights.slice(0, at), squares: squares.slice(0, at) }
  }

  /**
   * Looks up the rows of many keys. The reads that will miss the cache are made in loops without branches, where the
   * processor can have many under way at once.
   */
  private find(keys: Int32Array, count: number): void {
    if (count > this.rowStarts.length)
      [this.rowStarts, this.firstEntries] = [new Int32Array(2 * count), new Int32Array(2 * count)]
    const { slots, shift, entries, rowStarts, firstEntries } = this
    for (let index = 0; index < count; index++) rowStarts[index] = slots[(keys[index] >>> shift) << 1]
    for (let index = 0; index < count; index++) {
      const key = keys[index]
      rowStarts[index] = slots[(rowStarts[index] === key ? (key >>> shift) << 1 : this.slotOf(key)) + 1]
    }
    for (let index = 0; index < count; index++) firstEntries[index] = entries[rowStarts[index]]
  }

  /** The slot that holds the key, or the free one where it would go. */
  private slotOf(key: number): number {
    const { slots } = this
    let slot = (key >>> this.shift) << 1
    while (slots[slot] !== key && slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 2)
    return slot
  }

  private entryIndexOf(key: number, label: number): number {
    const { entries } = this
    let entryIndex = this.slots[this.slotOf(key) + 1]
    while ((entries[entryIndex] & LABEL_MASK) !== label) if (!(entries[entryIndex++] & HAS_NEXT)) return 0
    return entryIndex
  }

  /** A row that is full moves to the end, with twice the room. */
  private append(key: number, label: number): number {
    checkLabelCount(label + 1)
    // Counts the row to come: in a table with no free slot, `slotOf` would never return.
    if ((this.rows + 1) * 3.2 > this.slots.length) this.growSlots()
    const slot = this.slotOf(key)
    let row = this.slots[slot + 1]
    let length = 0
    if (row) while (this.entries[row + length++] & HAS_NEXT);
    else this.rows++
    if (row < this.loadedEnd || length === capacityFor(length)) {
      const moved = this.reserve(capacityFor(length + 1))
      const { entries, squares } = this
      for (let index = 0; index < length; index++) {
        entries[moved + index] = entries[row + index]
        squares[moved + index] = squares[row + index]
      }
      this.slots[slot] = key
      this.slots[slot + 1] = row = moved
    }
    if (length > 0) this.entries[row + length - 1] |= HAS_NEXT
    this.entries[row + length] = label
    this.squares[row + length] = ADAGRAD_INITIAL_SUM
    return row + length
  }

  private reserve(count: number): number {
    if ((this.used += count) > this.entries.length) {
      const { entries, squares } = this
      this.entries = new Int32Array(2 * this.used)
      this.squares = new Float32Array(2 * this.used)
      this.entries.set(entries)
      this.squares.set(squares)
    }
    return this.used - count
  }

  private growSlots(): void {
    const old = this.slots
    this.slots = new Int32Array(old.length * 2)
    this.shift--
    for (let from = 0; from < old.length; from += 2) {
      if (!old[from + 1]) continue
      const to = this.slotOf(old[from])
      this.slots[to] = old[from]
      this.slots[to + 1] = old[from + 1]
    }
  }
}
