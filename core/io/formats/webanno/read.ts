import { excerpt, InputError } from '../../../base/errors'
import { withSentenceField } from '../../../corpus/layers/sentence-field'
import type { Token } from '../../../corpus/sentence'
import { LIMITS, TOO_MANY_WORDS } from '../../limits'
import { isBlank, onOneLine, withoutOuterSpace, withoutTrailingSpace } from '../../lines'
import { tagNameIn } from '../fit-tags'
import type { Cause, LineReader, ReadContext, TagColumn, Writable } from '../format'
import { Omissions } from '../omissions'
import { AnnotationReader, type Row } from './annotations'
import { type Column, declaredColumns } from './columns'
import { annotationsIn, unescapeText, unescapeValue } from './escapes'

interface WordRow extends Row {
  readonly written: string
  readonly start: number
  readonly end: number
}

const ROW_ID = /^(\d+)-(\d+)(\.\d+)?$/
const OWN_FIELDS = 3

/** The values that the sample has in each column. */
function sampleValues({ sample }: ReadContext, columns: readonly Column[]): string[][] {
  const rows = sample
    .map((line) => line.split('\t', LIMITS.columns).map(withoutOuterSpace))
    .filter(([id]) => ROW_ID.test(id))
  return columns.map((_, at) =>
    rows.flatMap((row) => annotationsIn(row[at + OWN_FIELDS] ?? '').map(({ value }) => value)),
  )
}

/** The feature of the POS layer that holds the tags: the one that fits the tagset, or else the fuller, or else UPOS. */
function tagColumnOf(context: ReadContext, columns: readonly Column[], values: readonly string[][]): TagColumn {
  const [upos, xpos] = ['word:upos', 'word:xpos'].map(
    (id) => values[columns.findIndex(({ layer }) => layer === id)]?.filter(Boolean) ?? [],
  )
  if (upos.length === 0 || xpos.length === 0) return upos.length > 0 ? 'upos' : 'xpos'
  const nameFor = context.tagset && tagNameIn(context.tagset)
  const lead = (nameFor && xpos.filter(nameFor).length - upos.filter(nameFor).length) || xpos.length - upos.length
  const column = context.column ?? (lead > 0 ? 'xpos' : 'upos')
  context.describe({ column })
  return column
}

class WebAnnoReader implements LineReader {
  private readonly omissions = new Omissions()
  private columns: Column[] = []
  private annotations?: AnnotationReader
  private text: string[] = []
  private sentenceId?: string
  private rows: WordRow[] = []
  private parts: Row[] = []
  /** The number of the sentence whose rows are being read. Blank lines are not relied on. */
  private number?: string
  private first = 0
  private isValid = true

  constructor(private readonly context: ReadContext) {}

  read(given: string, line: number): void {
    if (isBlank(given)) return
    const text = withoutTrailingSpace(given)
    if (text[0] === '#') return this.readComment(text, line)
    const fields = text.split('\t', LIMITS.columns + OWN_FIELDS + 1).map(withoutOuterSpace)
    const [, number = this.number ?? '', word, part] = ROW_ID.exec(fields[0]) ?? []
    if (this.number && number !== this.number) this.endSentence()
    this.number = number
    this.first ||= line
    const fault = word ? this.addRow(fields, line, part ? undefined : Number(word)) : notARow(fields[0])
    if (fault) this.reject(line, fault)
  }

  end(): void {
    this.endSentence()
    this.omissions.report(this.context)
  }

  private reject(line: number, cause: Cause): void {
    if (this.isValid) this.context.reject(line, ...cause)
    this.isValid = false
  }

  private readComment(text: string, line: number): void {
    const declared = declaredColumns(text)
    if (!declared && !/^#(?:FORMAT|Text|Sentence\.id)=/.test(text))
      return this.omissions.add(line, 'a comment is left out', 'se omite un comentario')
    if (this.number !== undefined) this.endSentence()
    const value = text.slice(text.indexOf('=') + 1)
    if (declared || text.startsWith('#FORMAT=')) {
      this.columns = declared ? [...this.columns, ...declared] : []
      this.annotations = undefined
      if (this.columns.length <= LIMITS.columns) return
      const [en, es] = [`more than ${LIMITS.columns} columns`, `más de ${LIMITS.columns} columnas`]
      throw new InputError({ line, cause: { en: `the header declares ${en}`, es: `la cabecera declara ${es}` } })
    }
    this.first ||= line
    if (!text.startsWith('#Text=')) this.sentenceId = unescapeText(value)
    else if (this.text.length < LIMITS.sentenceWords) this.text.push(unescapeText(value))
    else this.reject(this.first, TOO_MANY_WORDS)
  }

  private addRow(fields: readonly string[], line: number, word: number | undefined): Cause | undefined {
    if (!this.isValid) return
    const [id, offsets, written] = fields
    const expected = this.columns.length + OWN_FIELDS
    if (fields.length !== expected) {
      return [
        `the header declares ${expected} fields separated by tabs, but the row has ${fields.length}`,
        `la cabecera declara ${expected} campos separados por tabuladores, pero la fila tiene ${fields.length}`,
      ]
    }
    const [, start, end] = /^(\d+)-(\d+)$/.exec(offsets) ?? []
    if (!end)
      return [`“${excerpt(offsets)}” is not a pair of offsets`, `«${excerpt(offsets)}» no es un par de posiciones`]
    const cells = fields.slice(OWN_FIELDS).map(annotationsIn)
    if (Math.max(this.rows.length, this.parts.length) >= LIMITS.sentenceWords) return TOO_MANY_WORDS
    if (word === undefined) {
      this.parts.push({ id, line, cells })
      this.omissions.add(
        line,
        'annotations that start or end inside a word are left out',
        'se omiten las anotaciones que empiezan o acaban dentro de una palabra',
      )
      return
    }
    const next = this.rows.length + 1
    if (word !== next)
      return [
        `expected word ${next}, but found ${excerpt(id)}`,
        `se esperaba la palabra ${next}, pero aparece ${excerpt(id)}`,
      ]
    if (!unescapeValue(written).trim()) return ['the word is empty', 'la palabra está vacía']
    this.rows.push({ id, line, cells, written, start: Number(start), end: Number(end) })
  }

  /** The words are looked for in the text, since composing accents (NFC) has made the offsets unreliable. */
  private tokens(): Token[] | undefined {
    const text = this.text.join('\n')
    const tokens: Writable<Token>[] = []
    let at = 0
    const passOver = (gap: string, line: number): string => {
      if (!gap.trim()) return gap
      this.omissions.add(
        line,
        'text that is in no word is left out',
        'se omite el texto que no está en ninguna palabra',
      )
      return ' '
    }
    for (const [word, { written, line, start }] of this.rows.entries()) {
      // Some tools write the words without escapes.
      const form = [unescapeValue(written), written].find((one) => !text || text.includes(one, at))
      if (form === undefined) {
        const shown = excerpt(written)
        this.reject(line, [`“${shown}” is not in the sentence’s #Text`, `«${shown}» no está en el #Text de la oración`])
        return
      }
      const found = text.indexOf(form, at)
      const gap = text ? passOver(text.slice(at, found), line) : start === this.rows[word - 1]?.end ? '' : ' '
      if (word > 0) tokens[word - 1].after = gap
      tokens.push({ form: onOneLine(form), after: ' ' })
      at = found + form.length
    }
    passOver(text.slice(at), this.first)
    return tokens
  }

  private annotationReader(): AnnotationReader {
    const values = sampleValues(this.context, this.columns)
    const tags = `word:${tagColumnOf(this.context, this.columns, values)}`
    const columns = this.columns.map((one): Column => (one.layer === tags ? { ...one, layer: 'tags' } : one))
    const used = [...columns.keys()].filter((at) => values[at].some((value) => value || columns[at].isMain))
    return new AnnotationReader(this.context, this.omissions, columns, new Set(used))
  }

  private endSentence(): void {
    if (!this.first) return
    if (this.rows.length === 0) this.reject(this.first, ['the sentence has no words', 'la oración no tiene palabras'])
    const tokens = this.isValid && this.tokens()
    if (tokens) {
      this.annotations ??= this.annotationReader()
      const sentence = withSentenceField({ id: '', tokens }, 'sentence:sent_id', this.sentenceId)
      this.context.accept(this.annotations.annotate(sentence, this.rows, this.parts), this.first)
    }
    ;[this.text, this.rows, this.parts, this.first, this.isValid] = [[], [], [], 0, true]
    this.number = this.sentenceId = undefined
  }
}

function notARow(start: string): Cause {
  return [
    `a row must start with the numbers of its sentence and word, such as 1-1, and a tab, not “${excerpt(start)}”`,
    `una fila debe empezar por los números de su oración y su palabra, como 1-1, y un tabulador, no por «${excerpt(start)}»`,
  ]
}

export const readWebAnno = (context: ReadContext): LineReader => new WebAnnoReader(context)
