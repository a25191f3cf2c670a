// The table as in figure 3.2 of Guerrero, Calvache and Mejía (2004): a column for each first word, a row for each length.
import { type KeyboardEvent, type ReactNode, useId, useMemo, useState } from 'react'
import type { TableCell, TableEntry } from '../../../../core/tasks/constituency/grammars/cyk'
import { Figure } from '../../../ui/charts/Figure'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { t } from './messages'
import { showProbability } from './probability'

interface Props {
  readonly cells: readonly TableCell[]
  readonly terminals: readonly string[]
  readonly logProbability: number
}

const [LEFT, TOP, LINE, LETTER, PADDING] = [22, 24, 14, 8.2, 8]
const MAX_LINES = 3
const MAX_LETTERS = 10
/** A treebank's grammar can put almost any symbol anywhere, so only symbols with this posterior are highlighted. */
const MIN_LOG_POSTERIOR = Math.log(0.01)
const MOVES = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
])

const clip = (text: string): string => (text.length > MAX_LETTERS ? `${text.slice(0, MAX_LETTERS - 1)}…` : text)
const likeliestFirst = (a: TableEntry, b: TableEntry): number =>
  b.inside + b.outside - (a.inside + a.outside) || b.inside - a.inside

function CellTable({ cell, terminals, logProbability }: Omit<Props, 'cells'> & { cell: TableCell }): ReactNode {
  const logarithm = (title: string, of: (entry: TableEntry) => number): Column<TableEntry> => ({
    title,
    value: (entry) => Math.exp(of(entry)),
    cell: (entry) => showProbability(of(entry), 4),
    digits: 12,
  })
  const columns: Column<TableEntry>[] = [
    { title: t('symbol'), value: ({ symbol }) => symbol },
    logarithm(t('inside'), ({ inside }) => inside),
    logarithm(t('outsideProbability'), ({ outside }) => outside),
    logarithm('Viterbi', ({ best }) => best),
    {
      title: t('expected'),
      value: ({ inside, outside }) => (outside > -Infinity ? Math.exp(inside + outside - logProbability) : 0),
      digits: 3,
    },
  ]
  const title = t('cell', { from: cell.start + 1, to: cell.end })
  return (
    <div className="pcfg-cell">
      <DataTable title={title} columns={columns} rows={cell.entries} visibleRows={6} empty={t('emptyCell')} />
      <p className="hint" dir="auto">
        {terminals.slice(cell.start, cell.end).join(' ')}
      </p>
    </div>
  )
}

export function CykChart({ cells: given, terminals, logProbability }: Props): ReactNode {
  const id = useId()
  const [current, setCurrent] = useState(0)
  const cells = useMemo(
    () => given.map((cell) => ({ ...cell, entries: cell.entries.toSorted(likeliestFirst) })),
    [given],
  )
  const names = [
    ...terminals,
    ...cells.flatMap(({ entries }) => entries.slice(0, MAX_LINES).map(({ symbol }) => symbol)),
  ]
  const hasMore = cells.some(({ entries }) => entries.length > MAX_LINES)
  const width = Math.max(44, Math.max(...names.map((name) => clip(name).length)) * LETTER + 2 * PADDING)
  const lines = Math.min(MAX_LINES, Math.max(1, ...cells.map(({ entries }) => entries.length)))
  const height = (lines + (hasMore ? 0.8 : 0)) * LINE + PADDING

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES.get(event.key)
    if (!move) return
    event.preventDefault()
    const { start, end } = cells[current]
    const next = cells.findIndex((cell) => cell.start === start + move[0] && cell.end === end + move[0] + move[1])
    if (next < 0) return
    setCurrent(next)
    document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }

  return (
    <div className="pcfg-chart">
      <div className="pcfg-table">
        <Figure title={t('table')}>
          <svg
            width={LEFT + terminals.length * width + 2}
            height={TOP + terminals.length * height + 2}
            role="listbox"
            aria-label={t('table')}
            aria-activedescendant={`${id}-${current}`}
            tabIndex={0}
            onKeyDown={onKeyDown}
          >
            {terminals.map((name, index) => (
              <g key={index} aria-hidden>
                <text className="cyk-word" x={LEFT + (index + 0.5) * width} y={TOP - 8}>
                  {clip(name)}
                </text>
                <text className="cyk-faint" x={LEFT / 2 - 2} y={TOP + (index + 0.5) * height + 4}>
                  {index + 1}
                </text>
              </g>
            ))}
            {cells.map(({ start, end, entries }, index) => (
              <g
                key={index}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === current}
                aria-label={`${t('cell', { from: start + 1, to: end })}: ${
                  entries
                    .map(({ symbol }) => symbol)
                    .slice(0, 10)
                    .join(', ') || '–'
                }`}
                transform={`translate(${LEFT + start * width} ${TOP + (end - start - 1) * height})`}
                onClick={() => setCurrent(index)}
              >
                <rect x={1} y={1} width={width - 2} height={height - 2} rx={3} data-empty={entries.length === 0} />
                {entries.slice(0, MAX_LINES).map(({ symbol, inside, outside }, line) => (
                  <text
                    key={symbol}
                    className={inside + outside - logProbability >= MIN_LOG_POSTERIOR ? 'cyk-used' : 'cyk-faint'}
                    x={width / 2}
                    y={(line + 1) * LINE + 1}
                  >
                    {clip(symbol)}
                  </text>
                ))}
                {entries.length > MAX_LINES && (
                  <text className="cyk-more" x={width / 2} y={height - 6}>
                    +{entries.length - MAX_LINES}
                  </text>
                )}
              </g>
            ))}
          </svg>
        </Figure>
        <p className="hint">{t('tableHint')}</p>
      </div>
      <CellTable cell={cells[current]} terminals={terminals} logProbability={logProbability} />
    </div>
  )
}
