// CSV and TSV, as spreadsheets save them: a word to a row, under a header that may have a title above it.
import { kindNameOf } from '../../../corpus/layers/layer'
import type { Sentence } from '../../../corpus/sentence'
import { isBlank, onOneLine, shareOf } from '../../lines'
import type { Cause, Format, LineReader, ReadContext, SentenceWriter, WriteOptions } from '../format'
import { BYTE_ORDER_MARK, escapeFormula, joinCells } from '../spreadsheet'
import { sentenceFieldsIn } from '../written-layers'
import { RecordReader, splitCells } from './records'
import { guessRoles, headsRows, type Role, rolesInHeader } from './roles'
import { type Row, RowReader, splitsAtStops, wrongWidth } from './row-reader'
import { KEPT_IN_ROWS, RowWriter } from './row-writer'

const DELIMITERS = ['\t', ',', ';', '|']
/** How far down a header is looked for. */
const TITLE_LINES = 12
const MULTILINE_CELL: Cause = [
  'the word or its annotation runs over several lines; check the quotation marks',
  'la palabra o su anotación ocupa varias líneas; revisa las comillas',
]

interface Header {
  readonly delimiter: string
  readonly cells: readonly string[]
  readonly roles: Role[]
  readonly line: number
}

function cellsIn(line: string, delimiter: string): string[] {
  const cells = splitCells(line.slice(0, 4000), delimiter)
  return typeof cells === 'string' ? [] : cells
}

function findHeader(lines: readonly string[]): Header | undefined {
  for (const [index, text] of lines.slice(0, TITLE_LINES).entries()) {
    for (const delimiter of DELIMITERS) {
      const cells = cellsIn(text, delimiter)
      const roles = cells.length > 1 && rolesInHeader(cells)
      if (!roles) continue
      const below = lines.slice(index + 1, index + 50).map((line) => cellsIn(line, delimiter))
      if (!headsRows(cells, roles, below)) continue
      // A title above the header has few cells. After two full rows, "word, tag" is data rather than a header.
      const isFull = (line: string): boolean => cellsIn(line, delimiter).filter(Boolean).length >= cells.length
      if (lines.slice(0, index).filter(isFull).length < 2) return { delimiter, cells, roles, line: index + 1 }
    }
  }
}

/** The commonest number of cells in a row, and the share of the rows that have it. */
function widthWith(delimiter: string, lines: readonly string[]): { delimiter: string; width: number; share: number } {
  const widths = lines.slice(0, 200).map((line) => cellsIn(line, delimiter).length)
  const width = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 1
  return { delimiter, width, share: width > 1 ? shareOf(widths, (other) => other === width) : 0 }
}

function likeliestDelimiter(lines: readonly string[]): ReturnType<typeof widthWith> {
  return DELIMITERS.map((delimiter) => widthWith(delimiter, lines)).reduce((a, b) => (b.share > a.share ? b : a))
}

function read(context: ReadContext): LineReader {
  const header = findHeader(context.sample)
  const skipped = header?.line ?? (/^sep=.$/.test(context.sample[0]) ? 1 : 0)
  const body = context.sample.slice(skipped)
  const { delimiter, width } = header
    ? { delimiter: header.delimiter, width: header.cells.length }
    : likeliestDelimiter(body.filter((line) => !isBlank(line)))
  const sample = body.map((line) => cellsIn(line, delimiter))
  const isFilled = (cells: readonly string[]): boolean => cells.some(Boolean)
  const rows = sample.filter(isFilled)
  const reader = new RowReader(context, { roles: header?.roles ?? guessRoles(rows), header: header?.cells, rows })
  const { at } = reader
  if (!header && !context.roles) {
    context.remark(
      'no header names the column of the words, so the columns were guessed from their content',
      'ninguna cabecera nombra la columna de las palabras, así que las columnas se han deducido de su contenido',
    )
  }
  const hasGaps = !sample.slice(sample.findIndex(isFilled), sample.findLastIndex(isFilled)).every(isFilled)
  const numberingRestarts = rows.filter((cells) => cells[at.number] === '1').length > 1
  const beforeRow = at.sentence < 0 && !hasGaps && !numberingRestarts ? splitsAtStops(reader, context) : undefined
  const isHeaderAgain = (cells: readonly string[]): boolean =>
    !!header?.cells.every((name, column) => name === cells[column])

  let previousHadOpenQuote = false
  const records = new RecordReader(delimiter, (row: Row) => {
    const { cells } = row
    if (!row.fault && (!isFilled(cells) || (at.sentence >= 0 && isHeaderAgain(cells)))) {
      return at.sentence < 0 ? reader.endSentence() : undefined
    }
    // A short row only lacks its last values. A long one has a delimiter that should have been quoted.
    if (isFilled(cells.slice(width))) row.fault ??= wrongWidth(cells.length, width)
    if ([at.word, at.tag, at.lemma, at.chunk].some((column) => cells[column]?.includes('\n')))
      row.fault ??= MULTILINE_CELL
    // In TSV a quotation mark may be a word, so a cell with a line break is detected by the short row that it leaves.
    const hasOpenQuote = cells.length < width && /^"[^"]+$/.test(cells[cells.length - 1])
    if (hasOpenQuote || previousHadOpenQuote) row.fault ??= MULTILINE_CELL
    previousHadOpenQuote = hasOpenQuote
    beforeRow?.(row)
    reader.add(row)
  })
  return {
    read: (text, line) => (line > skipped ? records.read(text, line) : undefined),
    end() {
      records.end()
      reader.endSentence()
    },
  }
}

function write(delimiter: string, options: WriteOptions, sample: readonly Sentence[], whole: boolean): SentenceWriter {
  const writer = new RowWriter(sample, whole, options, sentenceFieldsIn(options))
  const named = !whole || sample.some(({ document }) => document)
  const [mark, ending] = delimiter === ',' ? [BYTE_ORDER_MARK, '\r\n'] : ['', '\n']
  const line = (cells: readonly string[]): string => {
    const safe = cells.map((cell) => escapeFormula(onOneLine(cell)))
    // A comma needs no quotes between tabs, and many programs that read TSV would keep them.
    const quote = (cell: string): string => (cell.includes('"') ? joinCells([cell], delimiter) : cell)
    return (delimiter === ',' ? joinCells(safe, delimiter) : safe.map(quote).join(delimiter)) + ending
  }
  const top = mark + line(['sentence', ...writer.header, ...(named ? ['document'] : [])])
  let count = 0
  return {
    write(sentence) {
      const [number, last] = [String(++count), named ? [sentence.document ?? ''] : []]
      const rows = writer.rowsOf(sentence, '').map((cells) => line([number, ...cells, ...last]))
      return (count === 1 ? top : '') + rows.join('')
    },
    end: () => (count ? '' : top),
    missed: writer.missed,
  }
}

function recognisesCsv(lines: readonly string[], named: boolean): boolean {
  const header = findHeader(lines)
  const { delimiter, share } = header
    ? widthWith(header.delimiter, lines.slice(header.line))
    : likeliestDelimiter(lines)
  if (header)
    return delimiter !== '\t' && (named || share > 0.6 || header.roles.filter((role) => role !== 'other').length > 2)
  if (delimiter === '\t' || share < 0.9) return false
  // Prose has a space after each comma.
  return named || (lines.length > 2 && shareOf(lines, (line) => /[,;]"?[A-Z]/.test(line) && !line.includes(' ')) > 0.6)
}

export const csv: Format = {
  name: 'csv',
  title: { en: 'CSV', es: 'CSV' },
  extensions: ['csv'],
  recognises: recognisesCsv,
  read,
  write: (options, sample, whole) => write(',', options, sample, whole),
  keeps: () => KEPT_IN_ROWS,
  keepsLayer: (id) => kindNameOf(id) !== 'dependency',
}

export const tsv: Format = {
  ...csv,
  name: 'tsv',
  title: { en: 'TSV', es: 'TSV' },
  extensions: ['tsv', 'tab'],
  // With no header, tabs are CoNLL columns.
  recognises: (lines) => findHeader(lines)?.delimiter === '\t',
  write: (options, sample, whole) => write('\t', options, sample, whole),
}
