// A spreadsheet runs a cell that starts with = + - or @. An apostrophe before it makes it text.

/** Also matches after leading apostrophes, so that removing one apostrophe always restores the value. */
const FORMULA = /^'*(?: *[=+\-@]|[\t\r])/
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/

/** Without this mark, Excel reads UTF-8 as the system's code page. */
export const BYTE_ORDER_MARK = '\ufeff'

export function escapeFormula(value: string): string {
  return FORMULA.test(value) ? `'${value}` : value
}

export function unescapeFormula(cell: string): string {
  return cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell
}

/** One record of RFC 4180. Every usual delimiter is quoted, since a spreadsheet may split at any of them. */
export function joinCells(cells: readonly string[], delimiter: string): string {
  const quoted = cells.map((cell) => (/["\r\n\t,;]|^ | $/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
  return quoted.join(delimiter)
}

/** A whole CSV file, with a byte-order mark and CRLF, in which no cell is a formula. Negative numbers stay numbers. */
export function toCsv(rows: readonly (readonly string[])[]): string {
  const guard = (value: string): string => (NEGATIVE_NUMBER.test(value) ? value : escapeFormula(value))
  return BYTE_ORDER_MARK + rows.map((row) => `${joinCells(row.map(guard), ',')}\r\n`).join('')
}
