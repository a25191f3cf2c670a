import { least } from 'd3-array'
import { area, line, symbol, symbolsFill } from 'd3-shape'
import { type PointerEvent, type ReactNode, useRef, useState } from 'react'
import { useSize } from '../controls/use-size'
import { type Axis, formatValue, layAxis } from './axes'
import { Figure } from './Figure'

export interface Point {
  readonly x: number
  readonly y: number
  /** An interval around `y`, drawn as a band. */
  readonly low?: number
  readonly high?: number
}

export interface Series {
  readonly name: string
  /** In order of `x`. */
  readonly points: readonly Point[]
  /** For a baseline or a reference. */
  readonly dashed?: boolean
}

interface Props {
  readonly title: string
  readonly fileName?: string
  readonly series: readonly Series[]
  readonly x: Axis
  readonly y: Axis
  readonly height?: number
  readonly tools?: ReactNode
}

const COLOURS = ['accent', 'verb', 'noun', 'linker', 'adverb', 'modifier', 'other']
const MARGIN = { right: 24, bottom: 42, left: 62 }
const LEGEND = { row: 18, swatch: 30, letter: 6.6, gap: 18 }
const MOST_MARKERS = 40

// Each series has a shape as well as a colour.
const colourOf = (index: number): string => `var(--${COLOURS[index % COLOURS.length]})`
const markerOf = (index: number): string => symbol(symbolsFill[index % symbolsFill.length], 36)() ?? ''

function layLegend(series: readonly Series[], width: number): { left: number; top: number }[] {
  let [left, top] = [MARGIN.left, LEGEND.row / 2]
  return series.map(({ name }) => {
    const length = LEGEND.swatch + name.length * LEGEND.letter + LEGEND.gap
    if (left > MARGIN.left && left + length > width) [left, top] = [MARGIN.left, top + LEGEND.row]
    left += length
    return { left: left - length, top }
  })
}

function Plot({ title, series: given, x, y, width, height = 300 }: Props & { width: number }): ReactNode {
  const [pointed, setPointed] = useState<{ name: string; point: Point }>()
  const series = given.map((one) => ({ ...one, points: one.points.filter((at) => Number.isFinite(at.x + at.y)) }))
  const all = series.flatMap(({ name, points }) => points.map((point) => ({ name, point })))
  const legend = layLegend(series, width)
  const [top, bottom, right] = [(legend.at(-1)?.top ?? 0) + 20, height - MARGIN.bottom, width - MARGIN.right]
  const xs = all.map(({ point }) => point.x)
  const ys = all.flatMap(({ point }) => [point.low ?? point.y, point.high ?? point.y])
  const across = layAxis(x, xs, [MARGIN.left + 8, right], Math.max(2, Math.floor(width / 110)))
  const up = layAxis(y, ys, [bottom, top], Math.max(2, Math.floor(height / 60)))
  const left = (point: Point): number => across.place(point.x)
  const level = (point: Point): number => up.place(point.y)
  const band = area<Point>(
    left,
    (point) => up.place(point.low ?? point.y),
    (point) => up.place(point.high ?? point.y),
  )
  const describe = (point: Point): string => `${formatValue(x, point.x)} → ${formatValue(y, point.y)}`
  const ends = series.map(({ name, points }) => {
    const shown = points.filter((_, index) => index === 0 || index === points.length - 1)
    return `${name}: ${shown.map(describe).join(' … ')}`
  })
  const follow = ({ clientX, clientY, currentTarget }: PointerEvent): void => {
    const box = currentTarget.getBoundingClientRect()
    setPointed(least(all, ({ point }) => Math.hypot(left(point) + box.x - clientX, level(point) + box.y - clientY)))
  }
  return (
    <svg
      className="line-chart"
      width={width}
      height={height}
      role="img"
      aria-label={[title, ...ends].join('. ')}
      onPointerMove={follow}
      onPointerLeave={() => setPointed(undefined)}
    >
      {up.ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${up.place(tick)})`}>
          <line className="chart-grid" x1={MARGIN.left} x2={right} />
          <text x={MARGIN.left - 6} dy="0.32em" textAnchor="end">
            {up.format(tick)}
          </text>
        </g>
      ))}
      <line className="chart-axis" x1={MARGIN.left} x2={right} y1={bottom} y2={bottom} />
      {across.ticks.map((tick) => (
        <g key={tick} transform={`translate(${across.place(tick)} ${bottom})`}>
          <line className="chart-axis" y2={4} />
          <text y={17} textAnchor="middle">
            {across.format(tick)}
          </text>
        </g>
      ))}
      <text className="chart-name" x={(MARGIN.left + right) / 2} y={height - 6} textAnchor="middle">
        {x.label}
      </text>
      <text className="chart-name" transform={`translate(12 ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
        {y.label}
      </text>
      {series.map(({ name, points, dashed }, index) => (
        <g key={index} className="chart-series" data-dashed={dashed || undefined} style={{ color: colourOf(index) }}>
          {points.some(({ low }) => low !== undefined) && <path className="chart-band" d={band(points) ?? ''} />}
          <path className="chart-line" d={line(left, level)(points) ?? ''} />
          {points.map(
            (point, at) =>
              at % Math.ceil(points.length / MOST_MARKERS) === 0 && (
                <path key={at} d={markerOf(index)} transform={`translate(${left(point)} ${level(point)})`} />
              ),
          )}
          <g transform={`translate(${legend[index].left} ${legend[index].top})`}>
            <path className="chart-line" d="M0 0H24" />
            <path d={markerOf(index)} transform="translate(12)" />
            <text className="chart-name" x={LEGEND.swatch} dy="0.32em">
              {name}
            </text>
          </g>
        </g>
      ))}
      {pointed && (
        <g data-screen-only transform={`translate(${left(pointed.point)} ${level(pointed.point)})`}>
          <circle className="chart-pointer" r={7} />
          <text className="chart-reading" y={22} textAnchor={left(pointed.point) > width / 2 ? 'end' : 'start'}>
            {pointed.name}: {describe(pointed.point)}
          </text>
        </g>
      )}
    </svg>
  )
}

/** Lines over shared axes, with a legend, a caption and a download button. It is as wide as its place. */
export function LineChart(props: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null)
  const { width } = useSize(frame)
  return (
    <Figure title={props.title} fileName={props.fileName} tools={props.tools}>
      <div ref={frame} style={{ height: props.height ?? 300 }}>
        {width > 0 && <Plot {...props} width={Math.floor(width)} />}
      </div>
    </Figure>
  )
}
