import './tables.css'
import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { toCsv } from '../../../core/io/formats/spreadsheet'
import { download } from '../../lib/download'
import { Button } from '../controls/Button'
import { toLatex } from './latex'
import { t } from './messages'

export type TableCell = string | number | undefined

interface Sheet {
  /** The first is the heading. */
  readonly rows: readonly (readonly TableCell[])[]
  /** For each column, the decimals of its numbers, or nothing if it holds text. */
  readonly digits: readonly (number | undefined)[]
}

interface Props {
  readonly title: string
  readonly fileName?: string
  readonly tools?: ReactNode
  sheet(): Sheet
}

/** A table's title, with the buttons that export it. */
export function TableHeading({ title, fileName = title, tools, sheet }: Props): ReactNode {
  const save = (format: 'CSV' | 'LaTeX'): void => {
    const { rows, digits } = sheet()
    const cells = rows.map((row) =>
      row.map((cell, at) => (typeof cell === 'number' ? cell.toFixed(digits[at]) : (cell ?? ''))),
    )
    const numeric = digits.map((count) => count !== undefined)
    if (format === 'CSV') download(`${fileName}.csv`, toCsv(cells), 'text/csv')
    else download(`${fileName}.tex`, toLatex(cells, numeric), 'application/x-tex')
  }
  return (
    <div className="row table-heading">
      <b className="grow">{title}</b>
      {tools}
      {(['CSV', 'LaTeX'] as const).map((format) => (
        <Button key={format} look="quiet" aria-label={t('download', { format, title })} onPress={() => save(format)}>
          <Download aria-hidden /> {format}
        </Button>
      ))}
    </div>
  )
}
