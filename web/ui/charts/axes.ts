import { extent } from 'd3-array'
import { scaleLinear, scaleLog, scaleSymlog } from 'd3-scale'
import { formatNumber } from '../../lib/i18n/numbers'

export interface Axis {
  readonly label: string
  /** A logarithmic axis. It can show zero too. */
  readonly log?: boolean
  /** Keeps the ticks on whole numbers. */
  readonly integer?: boolean
  /** By default the axis fits the data. */
  readonly min?: number
  readonly max?: number
  format?(value: number): string
}

export interface AxisLayout {
  place(value: number): number
  format(value: number): string
  readonly ticks: readonly number[]
}

/** With as few decimals as the numbers need, up to `most`. */
function formatFor(values: readonly number[], most: number): (value: number) => string {
  let digits = 0
  while (digits < most && values.some((value) => Math.abs(Number(value.toFixed(digits)) - value) > 1e-9)) digits++
  return (value) => formatNumber(value, digits)
}

export function formatValue(axis: Axis, value: number): string {
  return axis.format?.(value) ?? formatNumber(value, Number.isInteger(value) ? 0 : 2)
}

/** Round numbers between the bounds, as dense as fits: 1, 2, 5, 10… or only some powers of ten. */
function logTicks(low: number, high: number, count: number): number[] {
  const first = low > 0 ? Math.floor(Math.log10(low)) : 0
  const powers = Array.from({ length: Math.max(1, Math.ceil(Math.log10(high)) - first + 1) }, (_, at) => first + at)
  const within = (steps: number[]): number[] =>
    powers.flatMap((power) => steps.map((step) => step * 10 ** power)).filter((tick) => tick >= low && tick <= high)
  const ticks = within([1, 2, 5]).length <= count + 2 ? within([1, 2, 5]) : within([1])
  const stride = Math.ceil(ticks.length / (count + 2))
  return [...(low <= 0 ? [0] : []), ...ticks.filter((_, index) => index % stride === 0)]
}

/** Fits an axis to its values, with about `count` ticks over the pixels of `range`. */
export function layOutAxis(axis: Axis, values: readonly number[], range: [number, number], count: number): AxisLayout {
  const [least = 0, most = 1] = extent(values)
  let [low, high] = [axis.min ?? least, axis.max ?? most]
  if (low === high) [low, high] = axis.log && low > 0 ? [low / 2, high * 2] : [low && low - 1, high + 1]
  const linear = scaleLinear([low, high], range).nice(count)
  linear.domain([axis.min ?? linear.domain()[0], axis.max ?? linear.domain()[1]])
  const place = axis.log ? (low > 0 ? scaleLog([low, high], range) : scaleSymlog([low, high], range)) : linear
  const round = axis.log ? logTicks(low, high, count) : linear.ticks(count)
  const ticks = (round.length > 1 ? round : [low, high]).filter((tick) => !axis.integer || Number.isInteger(tick))
  return { place, ticks, format: axis.format ?? formatFor(ticks, 4) }
}
