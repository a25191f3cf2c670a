// From sentences to rows of cells, for the formats whose columns are named once, at the top.
import type { Sentence } from '../../../corpus/sentence'
import { labelsFromChunks } from '../chunk-labels'
import type { Content } from '../content'

/** The keys, such as `column4` or `column4:entity`, of the columns that the words came with. */
export function extraColumnsOf({ tokens }: Sentence): string[] {
  const names = new Set<string>()
  for (const { columns } of tokens) for (const name in columns) if (name.startsWith('column')) names.add(name)
  return [...names]
}

export function inColumnOrder(keys: Iterable<string>): string[] {
  const columnNumber = (key: string): number => parseInt(key.slice('column'.length))
  return [...keys].sort((a, b) => columnNumber(a) - columnNumber(b))
}

interface Column {
  readonly name: string
  cellsOf(sentence: Sentence): readonly (string | undefined)[]
}

const LAYERS: readonly Column[] = [
  { name: 'tag', cellsOf: ({ tokens }) => tokens.map(({ tag }) => tag?.value) },
  { name: 'lemma', cellsOf: ({ tokens }) => tokens.map(({ lemma }) => lemma?.value) },
  { name: 'chunk', cellsOf: ({ tokens, chunks }) => (chunks ? labelsFromChunks(chunks, tokens.length) : []) },
  { name: 'full_tag', cellsOf: ({ tokens }) => tokens.map(({ fullTag }) => fullTag?.value) },
]

export const KEPT_IN_ROWS = [
  'tags',
  'lemmas',
  'chunks',
  'fullTags',
  'numberedColumns',
  'documents',
  'innerSpaces',
  'slashesInTags',
] as const

export class RowWriter {
  readonly header: readonly string[]
  private readonly columns: readonly Column[]
  private readonly extras: ReadonlySet<string>
  private missedExtras = false

  /** A layer that the sample lacks gets a column all the same, unless the sample is the whole corpus. */
  constructor(sample: readonly Sentence[], whole: boolean) {
    const isUsed = ({ name, cellsOf }: Column): boolean =>
      !whole || name === 'tag' || sample.some((sentence) => cellsOf(sentence).some(Boolean))
    this.extras = new Set(inColumnOrder(new Set(sample.flatMap(extraColumnsOf))))
    this.columns = [
      { name: 'word', cellsOf: ({ tokens }) => tokens.map(({ form }) => form) },
      ...LAYERS.filter(isUsed),
      ...[...this.extras].map((key): Column => ({
        name: key.slice(key.indexOf(':') + 1),
        cellsOf: ({ tokens }) => tokens.map(({ columns }) => columns?.[key]),
      })),
    ]
    this.header = this.columns.map(({ name }) => name)
  }

  rowsOf(sentence: Sentence, missing: string): string[][] {
    this.missedExtras ||= extraColumnsOf(sentence).some((key) => !this.extras.has(key))
    const columns = this.columns.map(({ cellsOf }) => cellsOf(sentence))
    return sentence.tokens.map((_, index) => columns.map((cells) => cells[index] ?? missing))
  }

  readonly missed = (): Content[] => (this.missedExtras ? ['numberedColumns'] : [])
}
