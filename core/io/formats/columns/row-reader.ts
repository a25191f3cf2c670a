// From rows of cells to sentences, for every format with a word to a row.
import { normalised } from '../../../base/combining-marks'
import { excerpt, InputError } from '../../../base/errors'
import type { SplitText } from '../../../corpus/segmentation'
import type { Token } from '../../../corpus/sentence'
import { LIMITS, TOO_MANY_WORDS } from '../../limits'
import { chunksFromLabels, isChunkLabel } from '../chunk-labels'
import type { Cause, FileLayout, ReadContext, SentenceDraft, Writable } from '../format'
import { isClosingMark, isFullStop, SPLIT_AT_STOPS } from '../plausibility'
import { splitterFor } from '../text-splitter'
import { type Role, ROLES } from './roles'

export interface Row {
  readonly cells: readonly string[]
  readonly line: number
  /** Whether the next word follows with no space. */
  glued?: boolean
  fault?: Cause
}

/** What a sentence has besides its rows. */
export type SentenceMetadata = Pick<SentenceDraft, 'comments' | 'document'>

const PREVIEW_ROWS = 6
const PREVIEW_COLUMNS = 30
const TOO_WIDE: Cause = [
  `the row has more than ${LIMITS.columns} columns`,
  `la fila tiene más de ${LIMITS.columns} columnas`,
]

export function wrongWidth(found: number, usual: number): Cause {
  return [
    `the row has ${found} ${found === 1 ? 'column' : 'columns'}, but the others have ${usual}`,
    `la fila tiene ${found} ${found === 1 ? 'columna' : 'columnas'}, pero las demás tienen ${usual}`,
  ]
}

const shapeOf = (name = '1'): string => name.replace(/\d+/g, '0')

const isValue = (cell: string | undefined): cell is string => !!cell && cell !== '_'

export class RowReader {
  /** The column of each role, or -1. */
  readonly at: Readonly<Record<Role, number>>
  private readonly roles: readonly Role[]
  private readonly header?: readonly string[]
  private rows: Row[] = []
  private heading?: SentenceMetadata
  private sentenceName?: string
  private documentName?: string
  private lastHadKnownSentence = true
  private warnedOfSentenceId = false
  private split?: SplitText

  /** The roles that the user gave take the place of those that were found. */
  constructor(
    private readonly context: ReadContext,
    found: NonNullable<FileLayout['table']>,
  ) {
    const roles = (this.roles = context.roles ?? found.roles)
    this.header = found.header
    this.at = Object.fromEntries(ROLES.map((role) => [role, roles.indexOf(role)])) as Record<Role, number>
    const shown = (cells: readonly string[]): string[] => cells.slice(0, PREVIEW_COLUMNS).map(excerpt)
    const header = found.header && shown(found.header)
    context.describe({ table: { roles, header, rows: found.rows.slice(0, PREVIEW_ROWS).map(shown) } })
    if (this.at.word >= 0 || this.at.text >= 0) return
    throw new InputError({
      line: 1,
      cause: {
        en: 'one of the columns must hold the words; head it “word”, or state the roles of the columns',
        es: 'una de las columnas debe contener las palabras; titúlala «palabra» o indica qué contiene cada columna',
      },
    })
  }

  /** A row that names another sentence or document starts one. An empty cell there means the same as above. */
  add(row: Row, heading?: SentenceMetadata): void {
    const { cells } = row
    if (cells.length > LIMITS.columns) row = { cells: [], line: row.line, fault: TOO_WIDE }
    const hasKnownSentence = !row.fault || (this.at.sentence === 0 && shapeOf(cells[0]) === shapeOf(this.sentenceName))
    const sentenceName = (hasKnownSentence && this.sentenceIdIn(row)) || this.sentenceName
    const documentName = (!row.fault && cells[this.at.document]) || this.documentName
    const [number, previous] = [cells[this.at.number], this.rows.at(-1)?.cells[this.at.number]]
    const numberingRestarts = this.at.sentence < 0 && (number === '0' || (number === '1' && previous !== '0'))
    const starts = sentenceName !== this.sentenceName || documentName !== this.documentName || numberingRestarts
    // A faulty row with no usable sentence id may belong to the next sentence, so both sentences are rejected together.
    if (starts && this.lastHadKnownSentence) this.endSentence()
    this.lastHadKnownSentence = hasKnownSentence
    this.sentenceName = sentenceName
    this.documentName = documentName
    if (!this.rows.length) this.heading = documentName ? { ...heading, document: documentName } : heading
    if (this.at.word < 0) this.addText(row)
    else if (this.rows.length <= LIMITS.sentenceWords) this.rows.push(row)
  }

  glue(): void {
    const last = this.rows.at(-1)
    if (last) last.glued = true
  }

  endSentence(): void {
    const { rows, context } = this
    if (!rows.length) return
    this.rows = []
    if (rows.length > LIMITS.sentenceWords) return context.reject(rows[0].line, ...TOO_MANY_WORDS)
    const labels = rows.map(({ cells, fault }) => (fault ? '' : (cells[this.at.chunk] ?? '')))
    const chunked = labels.some(isValue)
    let valid = true
    rows.forEach((row, index) => {
      const fault = row.fault ?? this.faultIn(row, chunked ? labels[index] : '')
      if (fault) context.reject(row.line, ...fault)
      valid &&= !fault
    })
    if (!valid) return
    const draft: SentenceDraft = { tokens: rows.map((row) => this.tokenOf(row)), ...this.heading }
    if (chunked) {
      draft.chunks = chunksFromLabels(
        labels.map((label) => label || 'O'),
        context.origin,
      )
    }
    context.accept(draft, rows[0].line)
  }

  /** The row's sentence id, in NFKC. Warns once if the ids change between numbers and other text. */
  private sentenceIdIn({ cells, line }: Row): string | undefined {
    const [cell, previous] = [cells[this.at.sentence], this.sentenceName]
    if (!cell || cell === previous) return cell
    const name = normalised(cell, 'NFKC')
    if (previous && !this.warnedOfSentenceId && /^\d+$/.test(name) !== /^\d+$/.test(previous)) {
      this.warnedOfSentenceId = true
      const [from, to] = [excerpt(previous), excerpt(name)]
      this.context.remark(
        `a sentence starts on line ${line}, where the sentence column goes from “${from}” to “${to}”`,
        `empieza una oración en la línea ${line}, donde la columna de la oración pasa de «${from}» a «${to}»`,
      )
    }
    return name
  }

  private addText({ cells, line, fault }: Row): void {
    const { context } = this
    if (fault) return context.reject(line, ...fault)
    if (cells.some((cell, at) => cell && at !== this.at.text && at !== this.at.document)) {
      context.remark('only the column with the text is read', 'solo se lee la columna del texto')
    }
    this.split ??= splitterFor(context)
    for (const sentence of this.split(cells[this.at.text] ?? '')) {
      const tokens = sentence.tokens.map((token, at, all) =>
        at === all.length - 1 && !token.after ? { ...token, after: ' ' } : token,
      )
      context.accept({ ...sentence, tokens, ...this.heading }, line)
    }
  }

  private faultIn({ cells }: Row, label: string): Cause | undefined {
    if (!cells[this.at.word]) return ['the row has no word', 'a la fila le falta la palabra']
    if (!label || isChunkLabel(label)) return
    return [
      `“${excerpt(label)}” is not a chunk label such as B-NP, I-NP or O`,
      `«${excerpt(label)}» no es una etiqueta de sintagma como B-NP, I-NP u O`,
    ]
  }

  private tokenOf({ cells, glued }: Row): Token {
    const { decide } = this.context
    const token: Writable<Token> = { form: cells[this.at.word], after: glued ? '' : ' ' }
    let columns: Record<string, string> | undefined
    cells.forEach((cell, at) => {
      if (!isValue(cell)) return
      const role = this.roles[at] ?? 'other'
      if (at === this.at.tag) token.tag = decide(cell)
      else if (at === this.at['full-tag']) token.fullTag = decide(cell)
      else if (at === this.at.lemma && cell !== '<unknown>') token.lemma = decide(cell)
      else if (role === 'other' || (this.at[role] !== at && role !== 'skip' && role !== 'number')) {
        ;(columns ??= {})[this.header?.[at] ? `column${at + 1}:${this.header[at]}` : `column${at + 1}`] = cell
      }
    })
    if (columns) token.columns = columns
    return token
  }
}

/** For a file that marks no sentences: they end after a full stop, and after any closing marks that follow it. */
export function splitsAtStops(reader: RowReader, context: ReadContext): (row: Row) => void {
  let stopped = false
  return ({ cells }) => {
    const word = cells[reader.at.word] ?? ''
    const stops = isFullStop(word) || /^(?:SENT|FS)$/.test(cells[reader.at.tag] ?? '')
    if (stopped && !stops && !isClosingMark(word)) {
      context.remark(...SPLIT_AT_STOPS)
      reader.endSentence()
      stopped = false
    }
    stopped ||= stops
  }
}
