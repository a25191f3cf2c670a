// A run of sentences as columns of numbers. A query then tests each distinct value once, however often it occurs.
import { normalised } from '../base/combining-marks'
import type { Sentence } from '../corpus/sentence'

export const ATTRIBUTES = ['word', 'lemma', 'tag', 'fulltag', 'chunk'] as const

/** `opens` and `closes` hold the label of the chunk that starts or ends at a word. */
const NAMES = [...ATTRIBUTES, 'opens', 'closes'] as const
export type ColumnName = (typeof NAMES)[number]

export interface SearchColumns {
  /** Where each sentence starts, and then where the last ends. */
  readonly starts: Int32Array
  readonly cells: Readonly<Record<ColumnName, Int32Array>>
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

export function columnsOf(sentences: readonly Sentence[], vocabulary: StringTable): SearchColumns {
  const starts = new Int32Array(sentences.length + 1)
  sentences.forEach(({ tokens }, index) => (starts[index + 1] = starts[index] + tokens.length))
  const entries = NAMES.map((name) => [name, new Int32Array(starts[sentences.length])])
  const cells = Object.fromEntries(entries) as SearchColumns['cells']
  sentences.forEach(({ tokens, chunks = [] }, index) => {
    let at = starts[index]
    for (const { label, start, end } of chunks) {
      const number = vocabulary.numberOf(label)
      cells.chunk.fill(number, at + start, at + end)
      cells.opens[at + start] = cells.closes[at + end - 1] = number
    }
    for (const { form, lemma, tag, fullTag } of tokens) {
      cells.word[at] = vocabulary.numberOf(form)
      if (lemma) cells.lemma[at] = vocabulary.numberOf(lemma.value)
      if (tag) cells.tag[at] = vocabulary.numberOf(tag.value)
      cells.fulltag[at] = fullTag ? vocabulary.numberOf(fullTag.value) : cells.tag[at]
      at++
    }
  })
  return { starts, cells }
}
