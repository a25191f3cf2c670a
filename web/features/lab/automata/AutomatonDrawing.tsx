import { max } from 'd3-array'
import { curveMonotoneX, line } from 'd3-shape'
import { type ReactNode, useMemo, useState } from 'react'
import { FINAL_STATE, INITIAL_STATE } from '../../../../core/ml/automata/automaton'
import { formatNumber } from '../../../lib/i18n/numbers'
import { type AutomatonLayout, type CountedArc, layOut } from './layout'
import { PILL_HEIGHT, pillWidth } from './pill'

interface Props {
  readonly label: string
  readonly arcs: readonly CountedArc[]
  nameOf(state: number): string
  probabilityOf(arc: CountedArc): number
}

const ARROW = 6
const HALF = PILL_HEIGHT / 2

const curve = line().curve(curveMonotoneX)

export function AutomatonDrawing({ label, arcs, nameOf, probabilityOf }: Props): ReactNode {
  const [hovered, setHovered] = useState<number>()
  const { states, routes, width, height } = useMemo(
    () => layOut(arcs, (state) => pillWidth(nameOf(state))),
    [arcs, nameOf],
  )
  const maxCount = max(arcs, ({ count }) => count) ?? 1

  function shapeOf({ arc: { from, to }, points, label }: AutomatonLayout['routes'][number]): {
    path: string
    head: string
    at: number[]
  } {
    const [start, end] = [points[0], points[points.length - 1]]
    if (from === to) {
      const [x, y] = [start.x, start.y - HALF]
      const path = `M${x - 7} ${y}C${x - 14} ${y - 20} ${x + 9} ${y - 24} ${x + 7} ${y - ARROW}`
      return { path, head: `M${x + 7} ${y}l-3.5 ${-ARROW}h7z`, at: [x, y - 23] }
    }
    const direction = Math.sign(end.x - start.x)
    // Arcs that point back meet their states a little lower, apart from the others.
    const drop = direction < 0 ? 7 : 0
    const tip = end.x - (direction * (pillWidth(nameOf(to)) - drop / 2)) / 2
    const bends = points.slice(1, -1).map(({ x, y }): [number, number] => [x, y])
    const leaves = start.x + (direction * (pillWidth(nameOf(from)) - drop / 2)) / 2
    const path =
      curve([
        [leaves, start.y + drop],
        ...bends,
        [tip - direction * (ARROW + 3), end.y + drop],
        [tip - direction * ARROW, end.y + drop],
      ]) ?? ''
    return { path, head: `M${tip} ${end.y + drop}l${-direction * ARROW} -3.5v7z`, at: [label.x, label.y] }
  }

  return (
    <svg className="automaton" role="img" aria-label={label} width={width} height={height}>
      {routes.map((route) => {
        const { arc } = route
        const { path, head, at } = shapeOf(route)
        const isLit = arc.from === hovered || arc.to === hovered
        return (
          <g key={`${arc.from} ${arc.to}`} className="automaton-arc" data-lit={isLit || undefined}>
            <path className="automaton-line" d={path} style={{ strokeWidth: 0.75 + (1.75 * arc.count) / maxCount }} />
            <path d={head} />
            <text className="automaton-figure" x={at[0]} y={at[1]} dy="0.32em">
              {formatNumber(probabilityOf(arc), 2)}
            </text>
          </g>
        )
      })}
      {[...states].map(([state, { x, y }]) => {
        const width = pillWidth(nameOf(state))
        return (
          <g
            key={state}
            className="automaton-state"
            data-marked={state === INITIAL_STATE || state === FINAL_STATE || undefined}
            transform={`translate(${x} ${y})`}
            onPointerEnter={() => setHovered(state)}
            onPointerLeave={() => setHovered(undefined)}
          >
            <rect x={-width / 2} y={-HALF} width={width} height={PILL_HEIGHT} rx={HALF} />
            <text dy="0.34em">{nameOf(state)}</text>
          </g>
        )
      })}
    </svg>
  )
}
