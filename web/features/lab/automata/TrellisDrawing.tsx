import { cumsum, max } from 'd3-array'
import type { ReactNode } from 'react'
import { formatPercent } from '../../../lib/i18n/numbers'
import { t } from './messages'
import { PILL_HEIGHT, pillWidth } from './pill'
import type { DecodedSentence } from './trellis.job'

const ROWS = 6
const ROW_HEIGHT = 46
const TOP = 46
const GAP = 26

export function TrellisDrawing({ words, columns }: DecodedSentence): ReactNode {
  const shown = columns.map((column) => column.filter(({ isBest }, row) => isBest || row < ROWS))
  const pills = shown.map((column) => max(column, ({ name }) => pillWidth(name)) ?? 0)
  const widths = pills.map((pill, at) => GAP + Math.max(pill, pillWidth(words[at]) - GAP / 2))
  const rights = cumsum(widths)
  const xOf = (at: number): number => rights[at] - widths[at] / 2
  const yOf = (row: number): number => TOP + row * ROW_HEIGHT
  const path = words.map((word, at) => `${word}: ${shown[at].find(({ isBest }) => isBest)?.name}`).join(', ')
  return (
    <svg
      className="automaton"
      role="img"
      aria-label={t('bestPath', { path })}
      width={rights[rights.length - 1]}
      height={yOf(max(shown, ({ length }) => length) ?? 0)}
    >
      {shown.map((column, at) => (
        <g key={at} transform={`translate(${xOf(at)})`}>
          <text className="trellis-word" y={18}>
            {words[at]}
          </text>
          {column.map(({ name, probability, back, isBest }, row) => {
            const source = back === undefined ? -1 : shown[at - 1].indexOf(columns[at - 1][back])
            return (
              <g key={row}>
                {source >= 0 && (
                  <line
                    className="trellis-link"
                    data-marked={isBest || undefined}
                    x1={xOf(at - 1) - xOf(at) + pills[at - 1] / 2}
                    y1={yOf(source)}
                    x2={-pills[at] / 2}
                    y2={yOf(row)}
                  />
                )}
                <g className="automaton-state" data-marked={isBest || undefined} transform={`translate(0 ${yOf(row)})`}>
                  <rect
                    x={-pills[at] / 2}
                    y={-PILL_HEIGHT / 2}
                    width={pills[at]}
                    height={PILL_HEIGHT}
                    rx={PILL_HEIGHT / 2}
                  />
                  <text dy="0.34em">{name}</text>
                </g>
                <text className="trellis-figure" y={yOf(row) + PILL_HEIGHT}>
                  {formatPercent(probability, 1)}
                </text>
              </g>
            )
          })}
          {columns[at].length > column.length && (
            <text className="trellis-figure" y={yOf(column.length) - 6}>
              {t('moreStates', { count: columns[at].length - column.length })}
            </text>
          )}
        </g>
      ))}
    </svg>
  )
}
