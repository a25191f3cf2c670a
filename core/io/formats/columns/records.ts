// Splits CSV or TSV into cells line by line, so that a stray quote invalidates one row and the error has a line number.
// A parser for whole files would read the rest of the file as one cell.
import { LIMITS } from '../../limits'
import { withoutOuterSpace } from '../../lines'
import type { Cause } from '../format'
import { unescapeFormula } from '../spreadsheet'
import type { Row } from './row-reader'

/** The most lines that one quoted cell may run over. */
const MAX_CELL_LINES = 100

const UNCLOSED: Cause = [
  'a quotation mark opens a cell and does not close it; the word " is written """"',
  'unas comillas abren una celda y no la cierran; la palabra " se escribe """"',
]

/** Programs write TSV with no quoting, and spreadsheets with it, so a cell is quoted only if all of it looks so. */
function withoutQuotes(cell: string): string {
  const inner = cell.slice(1, -1)
  const quoted = cell.length > 2 && cell[0] === '"' && cell.endsWith('"') && !inner.replaceAll('""', '').includes('"')
  return quoted ? inner.replaceAll('""', '"') : cell === '""' ? '' : cell
}

function splitQuoted(text: string, delimiter: string): string[] | 'open' | 'broken' {
  const cells: string[] = []
  for (let at = 0; at <= text.length && cells.length <= LIMITS.columns;) {
    while (text[at] === ' ') at++
    let close = at
    if (text[at] === '"') {
      while ((close = text.indexOf('"', close + 1)) >= 0 && text[close + 1] === '"') close++
      if (close < 0) return 'open'
    }
    const found = text.indexOf(delimiter, close)
    const end = found < 0 ? text.length : found
    if (close > at && withoutOuterSpace(text.slice(close + 1, end))) return 'broken'
    cells.push(close > at ? text.slice(at + 1, close).replaceAll('""', '"') : text.slice(at, end))
    at = end + 1
  }
  return cells
}

export function splitCells(text: string, delimiter: string): string[] | 'open' | 'broken' {
  const cells =
    delimiter === '\t' || !text.includes('"')
      ? text.split(delimiter, LIMITS.columns + 1).map((cell) => withoutQuotes(withoutOuterSpace(cell)))
      : splitQuoted(text, delimiter)
  return typeof cells === 'string'
    ? cells
    : cells.map((cell) => unescapeFormula(cell.replace(/^[ \t\n]+|(?<![ \t\n])[ \t\n]+$/g, '')))
}

/** Gathers lines into rows. A row has several lines where a quoted cell does. */
export class RecordReader {
  private pendingLines: { text: string; line: number }[] = []

  constructor(
    private readonly delimiter: string,
    private readonly onRow: (row: Row) => void,
  ) {}

  read(text: string, line: number): void {
    this.pendingLines.push({ text, line })
    const mayEnd = this.pendingLines.length === 1 || text.replaceAll('""', '').includes('"')
    const cells = mayEnd ? splitCells(this.pendingLines.map((part) => part.text).join('\n'), this.delimiter) : 'open'
    if (typeof cells !== 'string') this.onRow({ cells, line: this.pendingLines.splice(0)[0].line })
    else if (cells === 'broken' || this.pendingLines.length > MAX_CELL_LINES) this.rejectFirstLine()
  }

  end(): void {
    while (this.pendingLines.length) this.rejectFirstLine()
  }

  private rejectFirstLine(): void {
    const [first, ...rest] = this.pendingLines.splice(0)
    this.onRow({ cells: first.text.split(this.delimiter, LIMITS.columns), line: first.line, fault: UNCLOSED })
    for (const { text, line } of rest) this.read(text, line)
  }
}
