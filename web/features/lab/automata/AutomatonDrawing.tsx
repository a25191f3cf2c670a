import { cumsum, max, range } from 'd3-array'
import { curveMonotoneX, line } from 'd3-shape'
import { type ReactNode, useMemo, useState } from 'react'
import { FINAL_STATE, INITIAL_STATE } from '../../../../core/ml/automata/automaton'
import { formatNumber } from '../../../lib/i18n/numbers'
import { type CountedArc, layOut, type Spot } from './layout'
import { PILL_HEIGHT, pillWidth } from './pill'

interface Props {
  readonly label: string
  readonly arcs: readonly CountedArc[]
  nameOf(state: number): string
  probabilityOf(arc: CountedArc): number
}

const MARGIN = 8
const GAP = 72
const ARROW = 6
const HALF = PILL_HEIGHT / 2

const curve = line().curve(curveMonotoneX)

export function AutomatonDrawing({ label, arcs, nameOf, probabilityOf }: Props): ReactNode {
  const [pointed, setPointed] = useState<number>()
  const { states, routes, height } = useMemo(() => layOut(arcs), [arcs])
  const widths = range((max(states.values(), ({ column }) => column) ?? 0) + 1).map(
    (at) => max(states, ([state, { column }]) => (column === at ? pillWidth(nameOf(state)) : undefined)) ?? GAP,
  )
  const rights = cumsum(widths)
  const xOf = ({ column }: Spot): number => rights[column] - widths[column] / 2
  const most = max(arcs, ({ count }) => count) ?? 1

  function shapeOf({ from, to }: CountedArc, spots: readonly Spot[]): { path: string; head: string; at: number[] } {
    const [start, end] = [spots[0], spots[spots.length - 1]]
    if (from === to) {
      const [x, y] = [xOf(start), start.y - HALF]
      const path = `M${x - 7} ${y}C${x - 14} ${y - 20} ${x + 9} ${y - 24} ${x + 7} ${y - ARROW}`
      return { path, head: `M${x + 7} ${y}l-3.5 ${-ARROW}h7z`, at: [x, y - 23] }
    }
    const way = Math.sign(end.column - start.column)
    // Arcs that point back meet their states a little lower, apart from the others.
    const drop = way < 0 ? 7 : 0
    const tip = xOf(end) - (way * (pillWidth(nameOf(to)) - drop / 2)) / 2
    const bends = spots.slice(1, -1).map((spot): [number, number] => [xOf(spot), spot.y])
    const leaves = xOf(start) + (way * (pillWidth(nameOf(from)) - drop / 2)) / 2
    const path =
      curve([
        [leaves, start.y + drop],
        ...bends,
        [tip - way * (ARROW + 3), end.y + drop],
        [tip - way * ARROW, end.y + drop],
      ]) ?? ''
    return { path, head: `M${tip} ${end.y + drop}l${-way * ARROW} -3.5v7z`, at: bends[0] }
  }

  return (
    <svg
      className="automaton"
      role="img"
      aria-label={label}
      width={rights[rights.length - 1] + 2 * MARGIN}
      height={height + 2 * MARGIN}
    >
      <g transform={`translate(${MARGIN} ${MARGIN})`}>
        {routes.map(({ arc, spots }) => {
          const { path, head, at } = shapeOf(arc, spots)
          const isLit = arc.from === pointed || arc.to === pointed
          return (
            <g key={`${arc.from} ${arc.to}`} className="automaton-arc" data-lit={isLit || undefined}>
              <path className="automaton-line" d={path} style={{ strokeWidth: 0.75 + (1.75 * arc.count) / most }} />
              <path d={head} />
              <text className="automaton-figure" x={at[0]} y={at[1]} dy="0.32em">
                {formatNumber(probabilityOf(arc), 2)}
              </text>
            </g>
          )
        })}
        {[...states].map(([state, spot]) => {
          const width = pillWidth(nameOf(state))
          return (
            <g
              key={state}
              className="automaton-state"
              data-marked={state === INITIAL_STATE || state === FINAL_STATE || undefined}
              transform={`translate(${xOf(spot)} ${spot.y})`}
              onPointerEnter={() => setPointed(state)}
              onPointerLeave={() => setPointed(undefined)}
            >
              <rect x={-width / 2} y={-HALF} width={width} height={PILL_HEIGHT} rx={HALF} />
              <text dy="0.34em">{nameOf(state)}</text>
            </g>
          )
        })}
      </g>
    </svg>
  )
}
