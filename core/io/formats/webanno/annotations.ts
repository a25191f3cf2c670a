// Puts the annotations in the columns of WebAnno TSV into a sentence's layers.
import { excerpt } from '../../../base/errors'
import { mapArcs } from '../../../corpus/layers/dependency'
import { kindNameOf, type LayerId, layerName } from '../../../corpus/layers/layer'
import { withSentenceField } from '../../../corpus/layers/sentence-field'
import { withSpans } from '../../../corpus/layers/spans'
import { mapField } from '../../../corpus/layers/word-field'
import type { Sentence } from '../../../corpus/sentence'
import type { LabelledSpan } from '../../../corpus/values'
import { onOneLine } from '../../lines'
import { fitSpans } from '../fit-spans'
import type { ReadContext, Writable } from '../format'
import type { Omissions } from '../omissions'
import { type Column, shortName, TYPES } from './columns'
import type { Annotation } from './escapes'

export interface Row {
  readonly line: number
  /** The numbers of the sentence and the word: `3-12`. */
  readonly id: string
  readonly cells: readonly (readonly Annotation[])[]
}

const labelOf = (value = ''): string => onOneLine(value).trim()

export class AnnotationReader {
  /** The ids in the sentence before, by column, to notice a span that goes on. */
  private readonly earlierIds = new Map<number, Set<string>>()

  /** `used` holds the columns that have had a value. In those, a sentence with no span is known to have none. */
  constructor(
    private readonly context: ReadContext,
    private readonly omissions: Omissions,
    private readonly columns: readonly Column[],
    private readonly used: Set<number>,
  ) {}

  /** `parts` are the rows for parts of words. */
  annotate(given: Sentence, rows: readonly Row[], parts: readonly Row[]): Sentence {
    let sentence = this.withSeparateFeatures(given, rows)
    this.columns.forEach(({ type, layer }, at) => {
      const first = rows.find(({ cells }) => cells[at].length > 0)
      if (layer && kindNameOf(layer) === 'spans') sentence = this.withSpanLayer(sentence, layer, at, rows, parts)
      else if (!first) return
      else if (layer && kindNameOf(layer) === 'word') sentence = this.withWordField(sentence, layer, at, rows)
      else if (layer) sentence = withSentenceField(sentence, layer, first.cells[at][0].value)
      else if (type !== TYPES.dependency && type !== TYPES.features && this.columns[at + 1]?.type !== type)
        this.nameLinks(first.line, type)
      else if (this.columns[at].feature.startsWith('ROLE_') && this.columns[at + 2]?.type === type)
        this.nameLinks(first.line, type)
    })
    return this.withDependencies(sentence, rows)
  }

  private nameLinks(line: number, type: string): void {
    const name = excerpt(shortName(type))
    this.omissions.add(
      line,
      `the relations, chains or slots of “${name}” are left out`,
      `se omiten las relaciones, cadenas o argumentos de «${name}»`,
    )
  }

  private withWordField(sentence: Sentence, id: LayerId, at: number, rows: readonly Row[]): Sentence {
    return mapField(sentence, id, (had, word) => {
      const values = rows[word].cells[at].map(({ value }) => labelOf(value)).filter(Boolean)
      if (new Set(values).size > 1) {
        this.omissions.add(
          rows[word].line,
          `a word has several values of “${layerName(id)}”, and only the first is kept`,
          `una palabra tiene varios valores de «${layerName(id)}» y solo se conserva el primero`,
        )
      }
      return values.length > 0 ? this.context.decide(values[0]) : had
    })
  }

  /** Features may each have a column, as well as or instead of `value`, which then replaces them. */
  private withSeparateFeatures(sentence: Sentence, rows: readonly Row[]): Sentence {
    const own = [...this.columns.entries()].filter(([, { type, layer }]) => type === TYPES.features && !layer)
    return mapField(sentence, 'word:feats', (_, word) => {
      const pairs = own.flatMap(([at, { feature }]) => {
        const value = labelOf(rows[word].cells[at].at(0)?.value)
        return value ? `${feature.charAt(0).toUpperCase()}${feature.slice(1)}=${value}` : []
      })
      return pairs.length > 0 ? this.context.decide(pairs.sort().join('|')) : undefined
    })
  }

  private withSpanLayer(
    sentence: Sentence,
    id: LayerId,
    at: number,
    rows: readonly Row[],
    parts: readonly Row[],
  ): Sentence {
    const name = layerName(id)
    const inParts = new Set(parts.flatMap(({ cells }) => cells[at].flatMap((annotation) => annotation.id ?? [])))
    const byId = new Map<string, Writable<LabelledSpan>>()
    const spans: LabelledSpan[] = []
    rows.forEach(({ cells, line }, word) => {
      for (const { value, id: shared } of cells[at]) {
        const label = labelOf(value) || (this.columns[at].isMain ? name : '')
        if (!label || (shared && inParts.has(shared))) continue
        const begun = shared === undefined ? undefined : byId.get(shared)
        if (begun && begun.end >= word) {
          begun.end = word + 1
          continue
        }
        const span = { label, start: word, end: word + 1 }
        spans.push(span)
        if (!shared) continue
        byId.set(shared, span)
        if (word > 0 || !this.earlierIds.get(at)?.has(shared)) continue
        this.omissions.add(
          line,
          `a span of “${name}” runs over the end of a sentence, and is cut in two`,
          `un tramo de «${name}» rebasa el final de una oración y se corta en dos`,
        )
      }
    })
    this.earlierIds.set(at, new Set(byId.keys()))
    if (spans.length > 0) this.used.add(at)
    const fitted = fitSpans(spans, id !== 'chunks')
    const kept = new Set(fitted)
    for (const { start } of spans.filter((span) => !kept.has(span))) {
      this.omissions.add(
        rows[start].line,
        `a span of “${name}” that crosses another, or covers the same words, is left out`,
        `se omite un tramo de «${name}» que cruza otro o abarca las mismas palabras`,
      )
    }
    return this.used.has(at) ? withSpans(sentence, id, fitted, this.context.origin) : sentence
  }

  /** An arc stands in the row of its dependent. The root is its own head. */
  private withDependencies(sentence: Sentence, rows: readonly Row[]): Sentence {
    const [relations, flavours, heads] = ['DependencyType', 'flavor', 'BT_'].map((name) =>
      this.columns.findIndex(({ type, feature }) => type === TYPES.dependency && feature.startsWith(name)),
    )
    if (heads < 0) return sentence
    const numbers = new Map(rows.map(({ id }, word) => [id, word + 1]))
    return mapArcs(sentence, (_, word) => {
      const { cells, line } = rows[word]
      const arcs = cells[heads].flatMap(({ value }, at) => {
        const head = numbers.get(value)
        if (!head || cells[flavours]?.[at]?.value === 'enhanced') return []
        const relation = labelOf(cells[relations]?.[at]?.value)
        return { head: head === word + 1 ? 0 : head, relation, origin: this.context.origin }
      })
      if (cells[heads].length > Math.min(arcs.length, 1)) {
        this.omissions.add(
          line,
          'enhanced dependencies, second heads and heads that are not words of the sentence are left out',
          'se omiten las dependencias enriquecidas, los segundos núcleos y los núcleos que no son palabras de la oración',
        )
      }
      return arcs.at(0)
    })
  }
}
