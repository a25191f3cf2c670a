// Columns as in CoNLL-2000: a word, then perhaps its tag, its chunk label and anything else.
import { excerpt } from '../../../base/errors'
import { layersIn } from '../../../corpus/layers/kinds'
import { kindNameOf, type LayerId } from '../../../corpus/layers/layer'
import type { Sentence } from '../../../corpus/sentence'
import { isBlank, onOneLine, shareOf, splitAtSpaces, withoutOuterSpace, withoutTrailingSpace } from '../../lines'
import { CONLLU_FIELDS, inColumnOrder, tableColumnsOf } from '../../raw-columns'
import { blockReader } from '../blocks'
import { type ChunkScheme, isChunkLabel } from '../chunk-labels'
import type { Cause, Format, LineReader, ReadContext, SentenceWriter, WriteOptions } from '../format'
import { looksLikeTag } from '../plausibility'
import { guessRoles, isConll2009 } from './roles'
import { type Row, RowReader, wrongWidth } from './row-reader'
import { cellsOf, isWordOrSpanLayer } from './row-writer'

/** A row that starts with `#` is a word, unless it has the shape of `# key = value`. */
const isComment = (line: string): boolean => /^# \w[\w. ]* = /.test(line) && !line.includes('\t')
const isRow = (line: string): boolean => !isComment(line) && !line.startsWith('-DOCSTART-')

/** Tabs let a word hold spaces. */
function fieldsOf(line: string): string[] {
  const row = withoutTrailingSpace(line)
  if (!row.includes('\t')) return splitAtSpaces(row)
  const fields = row.split('\t').map(withoutOuterSpace)
  // Some programs quote every cell.
  const areQuoted = row[0] === '"' && fields.every((field) => /^".*"$/.test(field))
  return areQuoted ? fields.map((field) => field.slice(1, -1).replaceAll('""', '"')) : fields
}

function commonestWidth(rows: readonly Row[], usual: number): number {
  const counts = new Map([[usual, 0.5]])
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0]
}

function faultInNumber(cell = '1'): Cause | undefined {
  if (/\d/.test(cell) && !cell.startsWith('#')) return
  return [`“${excerpt(cell)}” is not a word number`, `«${excerpt(cell)}» no es un número de palabra`]
}

function read(context: ReadContext): LineReader {
  const sample = context.sample.filter((line) => !isBlank(line) && isRow(line)).map(fieldsOf)
  const reader = new RowReader(context, { roles: guessRoles(sample), rows: sample })
  let width = 0
  return blockReader(context, (lines, first) => {
    const rows = lines.flatMap((text, at): Row | [] => (isRow(text) ? { cells: fieldsOf(text), line: first + at } : []))
    if (!rows.length) return
    width = commonestWidth(rows, width)
    for (const row of rows)
      row.fault =
        row.cells.length === width ? faultInNumber(row.cells[reader.at.number]) : wrongWidth(row.cells.length, width)
    const comments = lines.filter(isComment)
    for (const row of rows) reader.add(row, comments.length ? { comments } : undefined)
    reader.endSentence()
  })
}

function looksLikeRow(line: string): boolean {
  const fields = fieldsOf(line)
  if (fields.length < 2 || !fields[0]) return false
  if (line.includes('\t')) return fields.every((field) => field.split(' ').length <= 4)
  if (fields.length <= 6 && fields.slice(1).some(isChunkLabel)) return true
  return fields.length === 2 && /^(?:[A-Z][A-Z$\d+-]*|[a-zA-Z]+\d\w*|[^\p{L}\p{N}]{1,2}|-[LR]RB-)$/u.test(fields[1])
}

/** Rows parted by spaces, such as FreeLing's `word lemma TAG 0.98`: of one width, with tags all down one column. */
function areSpacedColumns(lines: readonly string[]): boolean {
  const rows = lines.slice(0, 500).map(fieldsOf)
  if (rows.length < 3) return false
  if (shareOf(rows, ([, , tag = '', odds]) => looksLikeTag(tag) && /^[01](?:\.\d+)?$/.test(odds)) > 0.9) return true
  if (shareOf(rows, (row) => row.length === rows[0].length) < 0.9) return false
  // No line of prose starts with a full stop.
  if (
    rows[0].length > 1 &&
    rows[0].length <= 6 &&
    rows.some(([word]) => word === '.') &&
    new Set(rows.map(([word]) => word)).size > 2
  )
    return true
  return [1, 2, 3, 4].some((at) => {
    const tags = rows.map((row) => row[at] ?? '').filter(looksLikeTag)
    return tags.length > 0.9 * rows.length && new Set(tags.filter((tag) => /^\p{L}./u.test(tag))).size > 1
  })
}

/** CoNLL-X has the ten columns of CoNLL-U. CoNLL-2009, and CoNLL-X without its last two columns, only resemble them. */
export function sharedTaskOf(lines: readonly string[]): 'conll-x' | 'conll-x-short' | 'conll-2009' | undefined {
  const rows = lines.filter((line) => line[0] !== '#').slice(0, 500)
  if (isConll2009(rows.map(fieldsOf))) return 'conll-2009'
  const withHeads = rows.filter((line) => /^[1-9][\d.-]*(?:\t[^\t]+){5}\t(?:\d+|_)\t/.test(line))
  const areWide = (width: number): boolean =>
    withHeads.filter((line) => fieldsOf(line).length === width).length > 0.95 * rows.length
  return areWide(10) ? 'conll-x' : areWide(8) && lines[0][0] !== '#' ? 'conll-x-short' : undefined
}

function recognises(lines: readonly string[], named: boolean): boolean {
  const rows = lines.filter(isRow)
  const oneWordEach = rows.every((line) => fieldsOf(line).length === 1)
  if (oneWordEach) return named || (rows.length > 2 && rows.some((line) => /^[.?!] *$/.test(line)))
  const couldBeOneSentence = rows.length === 1 && !/\t| [BIES]-/.test(rows[0])
  return (shareOf(rows, looksLikeRow) > 0.6 && !couldBeOneSentence) || areSpacedColumns(rows)
}

/** With no header, the columns of CoNLL-U could not be told from others. */
const hasColumn = (id: LayerId): boolean => isWordOrSpanLayer(id) && !CONLLU_FIELDS.includes(id)

/** The columns are the word, its tag, chunks, other span layers, other word fields, and those that came with the file. */
function write(scheme: ChunkScheme, options: WriteOptions, sample: readonly Sentence[]): SentenceWriter {
  const needsTags = ({ tokens }: Sentence): boolean => tokens.some(({ tag }) => tag)
  // A word with a space needs a tab after it, or it would read as two columns.
  const hasSpaces = ({ tokens }: Sentence): boolean => tokens.some(({ form }) => form.includes(' '))
  let [tagged, spaced] = [sample.some(needsTags), sample.some(hasSpaces)]
  let chunked = sample.some(({ chunks }) => chunks)
  const extras = new Set(sample.flatMap(tableColumnsOf))
  const present = new Set(sample.flatMap(layersIn))
  const listed = options.layers?.map(({ id }) => id).filter((id) => present.has(id)) ?? [...present]
  const isSpans = (id: LayerId): boolean => kindNameOf(id) === 'spans'
  const layers = new Set(listed.filter(hasColumn).sort((a, b) => Number(isSpans(b)) - Number(isSpans(a))))
  return {
    write(sentence) {
      for (const name of tableColumnsOf(sentence)) extras.add(name)
      for (const id of layersIn(sentence).filter(hasColumn)) layers.add(id)
      chunked ||= sentence.chunks !== undefined
      spaced ||= hasSpaces(sentence)
      const [ids, others] = [[...layers], inColumnOrder(extras)]
      // The second column is read as tags unless it holds spans.
      const startsWithSpans = ids.length > 0 && isSpans(ids[0])
      tagged ||= chunked || needsTags(sentence) || (!startsWithSpans && (spaced || ids.length + others.length > 0))
      const written: LayerId[] = [
        ...(tagged ? (['tags'] as const) : []),
        ...(chunked ? (['chunks'] as const) : []),
        ...ids,
      ]
      const cells = written.map((id) => cellsOf(sentence, id, scheme))
      const rows = sentence.tokens.map(({ form, columns }, word) =>
        [form, ...cells.map((column) => column[word] || '_'), ...others.map((name) => columns?.[name] ?? '_')]
          .map(onOneLine)
          .join('\t'),
      )
      return `${rows.join('\n')}\n\n`
    },
  }
}

export const conll: Format = {
  name: 'conll',
  title: { en: 'CoNLL columns', es: 'Columnas CoNLL' },
  extensions: ['conll', 'iob', 'bio'],
  recognises,
  read,
  write: (options, sample) => write('iob2', options, sample),
  keepsLayer: hasColumn,
  keeps: () => ['tags', 'chunks', 'numberedColumns', 'innerSpaces', 'slashesInTags'],
}

export const CONLL_SCHEMES = (['iob1', 'iob2', 'ioe1', 'ioe2', 'bioes'] as const).map((scheme): Format => ({
  ...conll,
  name: scheme,
  title: { en: scheme.toUpperCase(), es: scheme.toUpperCase() },
  variantOf: 'conll',
  write: (options, sample) => write(scheme, options, sample),
}))
