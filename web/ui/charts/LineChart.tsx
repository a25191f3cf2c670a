import { least } from 'd3-array'
import { area, line, symbol, symbolsFill } from 'd3-shape'
import { type PointerEvent, type ReactNode, useRef, useState } from 'react'
import { useSize } from '../controls/use-size'
import { type Axis, formatValue, layOutAxis } from './axes'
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
const MAX_MARKERS = 40

// Each series has a shape as well as a colour.
const colourOf = (index: number): string => `var(--${COLOURS[index % COLOURS.length]})`
const markerOf = (index: number): string => symbol(symbolsFill[index % symbolsFill.length], 36)() ?? ''

function layOutLegend(series: readonly Series[], width: number): { left: number; top: number }[] {
  let [left, top] = [MARGIN.left, LEGEND.row / 2]
  return series.map(({ name }) => {
    const length = LEGEND.swatch + name.length * LEGEND.letter + LEGEND.gap
    if (left > MARGIN.left && left + length > width) [left, top] = [MARGIN.left, top + LEGEND.row]
    left += length
    return { left: left - length, top }
  })
}

function Plot({ title, series: given, x, y, width, height = 300 }: Props & { width: number }): ReactNode {
  const [hovered, setHovered] = useState<{ name: string; point: Point }>()
  const series = given.map((one) => ({ ...one, points: one.points.filter((at) => Number.isFinite(at.x + at.y)) }))
  const all = series.flatMap(({ name, points }) => points.map((point) => ({ name, point })))
  const legend = layOutLegend(series, width)
  const [top, bottom, right] = [(legend.at(-1)?.top ?? 0) + 20, height - MARGIN.bottom, width - MARGIN.right]
  const xs = all.map(({ point }) => point.x)
  const ys = all.flatMap(({ point }) => [point.low ?? point.y, point.high ?? point.y])
  const xAxis = layOutAxis(x, xs, [MARGIN.left + 8, right], Math.max(2, Math.floor(width / 110)))
  const yAxis = layOutAxis(y, ys, [bottom, top], Math.max(2, Math.floor(height / 60)))
  const pixelX = (point: Point): number => xAxis.place(point.x)
  const pixelY = (point: Point): number => yAxis.place(point.y)
  const band = area<Point>(
    pixelX,
    (point) => yAxis.place(point.low ?? point.y),
    (point) => yAxis.place(point.high ?? point.y),
  )
  const describe = (point: Point): string => `${formatValue(x, point.x)} → ${formatValue(y, point.y)}`
  const ends = series.map(({ name, points }) => {
    const shown = points.filter((_, index) => index === 0 || index === points.length - 1)
    return `${name}: ${shown.map(describe).join(' … ')}`
  })
  const follow = ({ clientX, clientY, currentTarget }: PointerEvent): void => {
    const box = currentTarget.getBoundingClientRect()
    setHovered(least(all, ({ point }) => Math.hypot(pixelX(point) + box.x - clientX, pixelY(point) + box.y - clientY)))
  }
  return (
    <svg
      className="line-chart"
      width={width}
      height={height}
      role="img"
      aria-label={[title, ...ends].join('. ')}
      onPointerMove={follow}
      onPointerLeave={() => setHovered(undefined)}
    >
      {yAxis.ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${yAxis.place(tick)})`}>
          <line className="chart-grid" x1={MARGIN.left} x2={right} />
          <text x={MARGIN.left - 6} dy="0.32em" textAnchor="end">
            {yAxis.format(tick)}
          </text>
        </g>
      ))}
      <line className="chart-axis" x1={MARGIN.left} x2={right} y1={bottom} y2={bottom} />
      {xAxis.ticks.map((tick) => (
        <g key={tick} transform={`translate(${xAxis.place(tick)} ${bottom})`}>
          <line className="chart-axis" y2={4} />
          <text y={17} textAnchor="middle">
            {xAxis.format(tick)}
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
          <path className="chart-line" d={line(pixelX, pixelY)(points) ?? ''} />
          {points.map(
            (point, at) =>
              at % Math.ceil(points.length / MAX_MARKERS) === 0 && (
                <path key={at} d={markerOf(index)} transform={`translate(${pixelX(point)} ${pixelY(point)})`} />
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
      {hovered && (
        <g data-screen-only transform={`translate(${pixelX(hovered.point)} ${pixelY(hovered.point)})`}>
          <circle className="chart-pointer" r={7} />
          <text className="chart-reading" y={22} textAnchor={pixelX(hovered.point) > width / 2 ? 'end' : 'start'}>
            {hovered.name}: {describe(hovered.point)}
          </text>
        </g>
      )}
    </svg>
  )
}

/** Lines over shared axes, with a legend, a caption and a download button. It is as wide as its container. */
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
