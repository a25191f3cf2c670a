// A run of sentences as columns of numbers. A query then tests each distinct value once, however often it occurs.
import { normalised } from '../base/combining-marks'
import { arcOf } from '../corpus/layers/dependency'
import { type KindName, kindNameOf, type LayerId } from '../corpus/layers/layer'
import { sentenceFieldOf } from '../corpus/layers/sentence-field'
import { spansOf } from '../corpus/layers/spans'
import { fieldOf } from '../corpus/layers/word-field'
import { type Sentence, wordsOf } from '../corpus/sentence'

/** A span layer has two more columns, for the spans that open and that close at each word. `head` reads the word's head. */
export type ColumnName = 'word' | LayerId | `${'opens' | 'closes'} ${LayerId}` | `head ${'word' | LayerId}`

export interface SearchColumns {
  /** Where each sentence starts, and then where the last ends. */
  readonly starts: Int32Array
  readonly cells: Readonly<Record<string, Int32Array>>
}

/** Gives each distinct string an id. The empty string, which stands for no value, is 0. */
export class StringTable {
  readonly values = ['']
  private readonly numbers = new Map([['', 0]])

  numberOf(value = ''): number {
    let number = this.numbers.get(value)
    if (number === undefined) this.numbers.set(value, (number = this.values.push(normalised(value)) - 1))
    return number
  }
}

type Values = readonly (string | undefined)[]

/** Spans may nest, so a cell has a line for each span: its length, a space and its label. */
function spanCells(sentence: Sentence, id: LayerId, part?: string): Values {
  const cells = sentence.tokens.map(() => '')
  for (const { label, start, end } of spansOf(sentence, id) ?? []) {
    const [from, to] = [part === 'closes' ? end - 1 : start, part === 'opens' ? start + 1 : end]
    for (let word = from; word < to; word++) cells[word] += `${end - start} ${label}\n`
  }
  return cells
}

export function spansInCell(cell: string): { length: number; label: string }[] {
  return [...cell.matchAll(/(\d+) ([^\n]*)\n/g)].map(([, length, label]) => ({ length: Number(length), label }))
}

/** A word with no full tag is found by its tag. */
export function searchedValues({ tokens }: Sentence, id: LayerId): Values {
  return tokens.map((token) => (fieldOf(token, id) ?? (id === 'fullTags' ? token.tag : undefined))?.value)
}

const CELLS: Record<KindName, (sentence: Sentence, id: LayerId) => Values> = {
  word: searchedValues,
  spans: spanCells,
  constituency: () => [],
  dependency: ({ tokens }) => tokens.map(({ columns }) => columns?.deprel),
  sentence: (sentence, id) => Array<string | undefined>(sentence.tokens.length).fill(sentenceFieldOf(sentence, id)),
}

function readerOf(name: ColumnName): (sentence: Sentence) => Values {
  if (name === 'word') return wordsOf
  if (name.startsWith('head ')) {
    const read = readerOf(name.slice('head '.length) as ColumnName)
    return (sentence) => {
      const values = read(sentence)
      return sentence.tokens.map((token) => values[(arcOf(token)?.head ?? 0) - 1])
    }
  }
  const [, part, layer] = /^(opens|closes) (.*)/.exec(name) ?? []
  if (part) return (sentence) => spanCells(sentence, layer as LayerId, part)
  const read = CELLS[kindNameOf(name as LayerId)]
  return (sentence) => read(sentence, name as LayerId)
}

/** The named columns, beside those that are built already. The sentences are read only if a column is missing. */
export function withColumns(
  built: SearchColumns | undefined,
  names: Iterable<ColumnName>,
  readSentences: () => readonly Sentence[],
  vocabulary: StringTable,
): SearchColumns {
  const missing = [...names].filter((name) => !built?.cells[name])
  if (built && missing.length === 0) return built
  const sentences = readSentences()
  const starts = new Int32Array(sentences.length + 1)
  sentences.forEach(({ tokens }, index) => (starts[index + 1] = starts[index] + tokens.length))
  const cells = { ...built?.cells }
  for (const name of missing) {
    const [read, column] = [readerOf(name), (cells[name] = new Int32Array(starts[sentences.length]))]
    sentences.forEach((sentence, index) => {
      let at = starts[index]
      for (const value of read(sentence)) column[at++] = vocabulary.numberOf(value)
    })
  }
  return { starts, cells }
}
