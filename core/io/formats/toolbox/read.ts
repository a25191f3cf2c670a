import { excerpt } from '../../../base/errors'
import { kindNameOf, type LayerId } from '../../../corpus/layers/layer'
import { sentenceFieldOf, withSentenceField } from '../../../corpus/layers/sentence-field'
import { withField } from '../../../corpus/layers/word-field'
import type { Sentence, Token } from '../../../corpus/sentence'
import { LIMITS, TOO_MANY_WORDS } from '../../limits'
import { isBlank, onOneLine, splitAtSpaces } from '../../lines'
import type { LineReader, ReadContext } from '../format'
import { Omissions } from '../omissions'
import { type Cells, cellsByColumn, cellsByHyphens, cellsUnderWords, joinMorphemes } from './align'
import { type Layout, layoutOf } from './layout'
import { type Field, fieldIn, MORPHEMES } from './markers'

/** A line of words with the lines under it. A long sentence is wrapped into several. */
interface Bundle {
  text?: Field
  readonly lines: Map<LayerId, Field>
}

/** Each word's value in a line that goes with the morphemes or with the words. */
function valuesOf(line: string, text: string, morphemes?: { line: string; cells: Cells }): string[] | undefined {
  const items = splitAtSpaces(line)
  const isByWord = cellsByColumn(text, line)?.every((cell) => cell.length === 1)
  if (isByWord) return items.map((item) => joinMorphemes([item]))
  // A gloss of several words is written with full stops, as in the Leipzig rules.
  const byMorpheme =
    items.length === morphemes?.cells.flat().length
      ? items
      : morphemes && cellsByColumn(morphemes.line, line)?.map((cell) => cell.join('.'))
  if (morphemes && byMorpheme)
    return morphemes.cells.map((cell) => joinMorphemes(byMorpheme.splice(0, cell.length), cell))
  return cellsUnderWords(text, line)?.map((cell) => joinMorphemes(cell))
}

class ToolboxReader implements LineReader {
  private readonly layout: Layout
  private readonly omissions = new Omissions()
  private fields: Field[] = []
  /** The field that a line with no marker continues. */
  private last?: Field
  private document?: string
  private hasText = false
  private hasSentences = false
  private isBlankFile = true

  constructor(private readonly context: ReadContext) {
    this.layout = layoutOf(context.sample)
  }

  read(text: string, line: number): void {
    if (isBlank(text)) return
    this.isBlankFile = false
    const field = fieldIn(text, line)
    if (!field && this.last)
      return void (this.last.value = `${this.last.value.trimEnd()} ${text.trim()}`.slice(0, LIMITS.lineLength))
    if (!field)
      return this.omissions.add(
        line,
        'text before the first marker is left out',
        'se omite el texto anterior al primer marcador',
      )
    this.last = field
    const { marker } = field
    if (marker[0] === '_') return
    const { record, text: textMarker } = this.layout
    if (marker === record || marker === 'id' || (!record && marker === textMarker && this.isFinished()))
      this.endRecord()
    if (marker === 'id' && record !== 'id') this.document = onOneLine(field.value).trim()
    else if (this.fields.length <= LIMITS.sentenceWords) this.fields.push(field)
    this.hasText ||= marker === textMarker
  }

  end(): void {
    this.endRecord()
    if (this.hasSentences || this.isBlankFile) return this.omissions.report(this.context)
    this.context.reject(
      1,
      'this Toolbox file has no interlinear text: no line starts with \\tx or \\t',
      'este archivo de Toolbox no tiene texto interlineal: ninguna línea empieza por \\tx ni por \\t',
    )
  }

  /** With no marker for sentences, a line of words starts one, unless it follows a gloss line and sentences are translated. */
  private isFinished(): boolean {
    const last = this.fields.at(-1)
    const isWrapped =
      last && last.marker !== this.layout.text && kindNameOf(this.layout.layerOf(last.marker)) === 'word'
    return this.hasText && !(isWrapped && this.layout.isTranslated)
  }

  private endRecord(): void {
    const { fields, layout } = this
    ;[this.fields, this.hasText] = [[], false]
    if (fields.length === 0) return
    const first = fields[0].line
    const bundles: Bundle[] = []
    let sentence: Sentence = { id: '', tokens: [], ...(this.document && { document: this.document }) }
    for (const field of fields.filter(({ value }) => value.trim())) {
      const id = field.marker === layout.text ? undefined : layout.layerOf(field.marker)
      if (id && kindNameOf(id) === 'sentence') {
        sentence = withSentenceField(
          sentence,
          id,
          `${sentenceFieldOf(sentence, id) ?? ''} ${onOneLine(field.value).trim()}`,
        )
        continue
      }
      if (!id || bundles.length === 0) bundles.push({ text: id ? undefined : field, lines: new Map() })
      if (!id) continue
      const { lines } = bundles[bundles.length - 1]
      const earlier = lines.get(id)
      lines.set(id, earlier ? { ...earlier, value: `${earlier.value} ${field.value}` } : field)
    }
    if (bundles.length === 0)
      return this.omissions.add(first, 'a record with no words is left out', 'se omite un registro sin palabras')
    this.hasSentences = true
    const isTooLong = ({ value }: Field): boolean => splitAtSpaces(value).length > 3 * LIMITS.sentenceWords
    if (fields.length > LIMITS.sentenceWords || fields.some(isTooLong))
      return this.context.reject(first, ...TOO_MANY_WORDS)
    const tokens = bundles.map((bundle) => this.tokensOf(bundle))
    if (tokens.every((some) => some !== undefined)) this.context.accept({ ...sentence, tokens: tokens.flat() }, first)
  }

  private tokensOf({ text: textField, lines }: Bundle): Token[] | undefined {
    const morphemeLine = lines.get(MORPHEMES)?.value
    const grouped = textField ? undefined : cellsByHyphens(splitAtSpaces(morphemeLine ?? ''))
    const text =
      textField?.value ?? grouped?.map((cell) => cell.join('').replace(/(?<=.)[-=~]+(?=.)/g, '')).join(' ') ?? ''
    const cells = morphemeLine === undefined ? undefined : (grouped ?? cellsUnderWords(text, morphemeLine))
    const morphemes = cells && { line: morphemeLine ?? '', cells }
    let tokens = splitAtSpaces(text).map((form): Token => ({ form, after: ' ' }))
    // The morphemes come first, since a fault in their line is the cause of any other.
    for (const [id, { marker, value, line }] of [...lines].sort(
      ([a], [b]) => +(b === MORPHEMES) - +(a === MORPHEMES),
    )) {
      const values = id === MORPHEMES ? cells?.map((cell) => joinMorphemes(cell)) : valuesOf(value, text, morphemes)
      if (!values || tokens.length === 0) {
        const [name, above] = [excerpt(marker), this.layout.text]
        this.context.reject(
          line,
          `\\${name} does not line up with the ${tokens.length} words of \\${above}, by columns or by hyphens`,
          `\\${name} no se alinea con las ${tokens.length} palabras de \\${above}, ni por columnas ni por guiones`,
        )
        return
      }
      if (cells && splitAtSpaces(value).length > Math.max(cells.flat().length, tokens.length)) {
        this.omissions.add(
          line,
          `\\${excerpt(marker)} has more items than there are morphemes, so some are joined`,
          `\\${excerpt(marker)} tiene más elementos que morfemas hay, así que se unen algunos`,
        )
      }
      tokens = tokens.map((token, word) =>
        values[word] ? withField(token, id, this.context.decide(values[word])) : token,
      )
    }
    return tokens
  }
}

export const readToolbox = (context: ReadContext): LineReader => new ToolboxReader(context)
