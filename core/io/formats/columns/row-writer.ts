// From sentences to rows of cells, for the formats with a word to a row.
import { layersIn } from '../../../corpus/layers/kinds'
import { isBuiltIn, type KindName, kindNameOf, type LayerId, layerName } from '../../../corpus/layers/layer'
import { sentenceFieldOf } from '../../../corpus/layers/sentence-field'
import { spansOf } from '../../../corpus/layers/spans'
import { fieldValues } from '../../../corpus/layers/word-field'
import type { Sentence } from '../../../corpus/sentence'
import { headingOf, inColumnOrder, nameFromHeading, tableColumnsOf } from '../../raw-columns'
import type { ChunkScheme } from '../chunk-labels'
import type { Content } from '../content'
import type { WriteOptions } from '../format'
import { labelsFromSpans } from '../span-labels'
import { rolesInHeader } from './roles'

type Cells = readonly (string | undefined)[]

const CELLS: Record<KindName, (sentence: Sentence, id: LayerId, scheme?: ChunkScheme) => Cells> = {
  word: fieldValues,
  spans(sentence, id, scheme) {
    const spans = spansOf(sentence, id)
    return spans ? labelsFromSpans(spans, sentence.tokens.length, scheme) : []
  },
  constituency: () => [],
  dependency: () => [],
  // On every row, so that it survives sorting and filtering in a spreadsheet.
  sentence: (sentence, id) => Array<string | undefined>(sentence.tokens.length).fill(sentenceFieldOf(sentence, id)),
}

export const cellsOf = (sentence: Sentence, id: LayerId, scheme?: ChunkScheme): Cells =>
  CELLS[kindNameOf(id)](sentence, id, scheme)

export const isWordOrSpanLayer = (id: LayerId): boolean => /^(?:word|spans):/.test(id)

const HEADINGS = new Map<LayerId, string>([
  ['tags', 'tag'],
  ['lemmas', 'lemma'],
  ['chunks', 'chunk'],
  ['fullTags', 'full_tag'],
])

export const KEPT_IN_ROWS: readonly Content[] = [
  'tags',
  'lemmas',
  'chunks',
  'fullTags',
  'numberedColumns',
  'documents',
  'innerSpaces',
  'slashesInTags',
]

interface Column {
  readonly name: string
  cellsOf(sentence: Sentence): Cells
}

export class RowWriter {
  readonly header: readonly string[]
  private readonly columns: readonly Column[]
  private readonly known: ReadonlySet<string>
  private missedExtras = false

  /** A layer that the sample lacks gets a column all the same, unless the sample is the whole corpus. */
  constructor(
    sample: readonly Sentence[],
    whole: boolean,
    { layers }: WriteOptions,
    sentenceFields: readonly LayerId[] = [],
  ) {
    const listed = layers?.map(({ id }) => id)
    const own = [...new Set(listed ?? sample.flatMap(layersIn))].filter(isWordOrSpanLayer)
    const isUsed = (id: LayerId): boolean =>
      !whole || id === 'tags' || sample.some((sentence) => cellsOf(sentence, id).some(Boolean))
    const ids = [
      ...[...HEADINGS.keys()].filter((id) => !listed || listed.includes(id)),
      ...own,
      ...sentenceFields,
    ].filter(isUsed)
    const extras = inColumnOrder(new Set(sample.flatMap(tableColumnsOf)))
    const before = ['word', ...ids.flatMap((id) => HEADINGS.get(id) ?? [])]

    /** The id itself heads a column whose plain name would be read as something else. */
    function headingFor(id: LayerId): string {
      const title = layers?.find((layer) => layer.id === id)?.title
      const name = title && nameFromHeading(title) === layerName(id) ? title : layerName(id)
      const isShared = ids.some((other) => other !== id && !isBuiltIn(other) && layerName(other) === layerName(id))
      const roles = rolesInHeader(['sentence', ...before, name])
      const takesRole = roles?.at(-1) !== 'other'
      return HEADINGS.get(id) ?? (isShared || takesRole ? id : name)
    }

    this.known = new Set([...extras, ...own])
    this.columns = [
      { name: 'word', cellsOf: ({ tokens }) => tokens.map(({ form }) => form) },
      ...ids.map((id): Column => ({ name: headingFor(id), cellsOf: (sentence) => cellsOf(sentence, id) })),
      ...extras.map((key): Column => ({
        name: headingOf(key),
        cellsOf: ({ tokens }) => tokens.map(({ columns }) => columns?.[key]),
      })),
    ]
    this.header = this.columns.map(({ name }) => name)
  }

  rowsOf(sentence: Sentence, missing: string): string[][] {
    const needed = [...tableColumnsOf(sentence), ...layersIn(sentence).filter(isWordOrSpanLayer)]
    this.missedExtras ||= needed.some((key) => !this.known.has(key))
    const columns = this.columns.map((column) => column.cellsOf(sentence))
    return sentence.tokens.map((_, index) => columns.map((cells) => cells[index] || missing))
  }

  readonly missed = (): Content[] => (this.missedExtras ? ['numberedColumns'] : [])
}
