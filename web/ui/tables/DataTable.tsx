import { useVirtualizer } from '@tanstack/react-virtual'
import { ArrowDown, ArrowUp } from 'lucide-react'
import { type ReactNode, useMemo, useRef, useState } from 'react'
import { currentLanguage } from '../../lib/i18n/messages'
import { formatNumber } from '../../lib/i18n/numbers'
import { t } from './messages'
import { type TableCell, TableHeading } from './TableHeading'

export interface Column<Row> {
  readonly title: string
  /** What is sorted and exported, and shown unless there is a `cell`. */
  value(row: Row): TableCell
  /** What is sorted, where that is not the value. */
  order?(row: Row): TableCell
  /** One line of content. */
  cell?(row: Row): ReactNode
  /** The decimals of its numbers; none by default. */
  readonly digits?: number
  /** A CSS width. If any column has one, the others share what is left and long text is cut short. */
  readonly width?: string
  readonly align?: 'start' | 'center' | 'end'
}

interface Props<Row> {
  readonly title: string
  /** Without an extension. By default, the title. */
  readonly fileName?: string
  readonly columns: readonly Column<Row>[]
  /** In the order to show until the user sorts them. */
  readonly rows: readonly Row[]
  /** How many rows show before it scrolls. */
  readonly visibleRows?: number
  readonly empty?: string
  /** Which way the columns run. */
  readonly direction?: 'ltr' | 'rtl'
  /** More controls, beside the export buttons. */
  readonly tools?: ReactNode
  /** Makes each row open on a click, and its first cell a button. */
  onOpen?(row: Row): void
  isCurrent?(row: Row): boolean
}

interface Sort {
  readonly column: number
  readonly descending: boolean
}

const ROW_HEIGHT = 29
/** Up to this many rows are all in the page, where the browser's own search finds them. */
const MAX_UNVIRTUALIZED_ROWS = 100

function sortRows<Row>(rows: readonly Row[], column: Column<Row>, descending: boolean): Row[] {
  const { compare } = new Intl.Collator(currentLanguage(), { numeric: true })
  const order = (a: TableCell, b: TableCell): number => {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined)
    const difference = typeof a === 'number' && typeof b === 'number' ? a - b : compare(String(a), String(b))
    return descending ? -difference : difference
  }
  const keyed = rows.map((row) => ({ row, key: (column.order ?? column.value)(row) }))
  return keyed.sort((a, b) => order(a.key, b.key)).map(({ row }) => row)
}

function contentOf<Row>({ value, cell, digits }: Column<Row>, row: Row): ReactNode {
  if (cell) return cell(row)
  const content = value(row)
  return typeof content === 'number' ? formatNumber(content, digits) : (content ?? '–')
}

/** A table that sorts by any column, exports as CSV and LaTeX, and draws only the rows in view. */
export function DataTable<Row>(props: Props<Row>): ReactNode {
  const { title, columns, rows, visibleRows = 12, onOpen, isCurrent } = props
  const [sort, setSort] = useState<Sort>()
  const scroller = useRef<HTMLDivElement>(null)
  const sorted = useMemo(
    () => (sort && columns[sort.column] ? sortRows(rows, columns[sort.column], sort.descending) : rows),
    [rows, columns, sort],
  )
  const numeric = columns.map(
    ({ value, digits }) => digits !== undefined || rows.slice(0, 20).some((row) => typeof value(row) === 'number'),
  )
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
  })
  const items = virtualizer.getVirtualItems()
  const [first, end] =
    rows.length > MAX_UNVIRTUALIZED_ROWS ? [items[0]?.index ?? 0, (items.at(-1)?.index ?? 0) + 1] : [0, rows.length]
  const alignOf = (at: number): Column<Row>['align'] => columns[at].align ?? (numeric[at] ? 'end' : 'start')
  const gap = (count: number): ReactNode => count > 0 && <tr aria-hidden style={{ height: count * ROW_HEIGHT }} />
  return (
    <div className="data-table">
      <TableHeading
        title={title}
        fileName={props.fileName}
        tools={props.tools}
        sheet={() => ({
          rows: [columns.map((column) => column.title), ...sorted.map((row) => columns.map(({ value }) => value(row)))],
          digits: columns.map(({ digits }, at) => (numeric[at] ? (digits ?? 0) : undefined)),
        })}
      />
      <div
        ref={scroller}
        className="table-scroller"
        dir={props.direction}
        style={{ maxHeight: (visibleRows + 1.5) * ROW_HEIGHT }}
      >
        <table aria-label={title} aria-rowcount={rows.length + 1} data-fixed={columns.some(({ width }) => width)}>
          <thead>
            <tr aria-rowindex={1}>
              {columns.map((column, at) => {
                const active = sort?.column === at ? sort : undefined
                const Arrow = active?.descending ? ArrowDown : ArrowUp
                return (
                  <th
                    key={at}
                    scope="col"
                    style={{ width: column.width, textAlign: alignOf(at) }}
                    aria-sort={active && (active.descending ? 'descending' : 'ascending')}
                  >
                    <button
                      type="button"
                      onClick={() => setSort({ column: at, descending: active ? !active.descending : numeric[at] })}
                    >
                      {column.title}
                      {active && <Arrow aria-hidden />}
                    </button>
                  </th>
                )
              })}
            </tr>
          </thead>
          <tbody>
            {gap(first)}
            {sorted.slice(first, end).map((row, index) => (
              <tr
                key={first + index}
                aria-rowindex={first + index + 2}
                aria-current={isCurrent?.(row) || undefined}
                data-opens={onOpen && true}
                style={{ height: ROW_HEIGHT }}
                onClick={onOpen && (() => onOpen(row))}
              >
                {columns.map((column, at) => (
                  <td key={at} style={{ textAlign: alignOf(at) }}>
                    {onOpen && at === 0 ? (
                      <button type="button">{contentOf(column, row)}</button>
                    ) : (
                      contentOf(column, row)
                    )}
                  </td>
                ))}
              </tr>
            ))}
            {gap(rows.length - end)}
          </tbody>
        </table>
      </div>
      {rows.length === 0 && <p className="hint">{props.empty ?? t('empty')}</p>}
    </div>
  )
}
