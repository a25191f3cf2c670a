import { tally } from '../../base/maps'

/** A sentence as word ids. */
export type WordIds = readonly number[]

/** The number of every word outside the vocabulary. Number 0 is the automata's `BOUNDARY`. */
export const UNKNOWN = 1
export const SENTENCE_START = '<s>'
const RESERVED = ['</s>', '<unk>']

/** ARPA files separate fields with white space, so no word may contain any. */
const withoutSpaces = (form: string): string => form.replace(/\s/g, '_')

/** The words seen at least `leastCount` times. Rarer words become `<unk>`, which gives that symbol training counts. */
export class NgramVocabulary {
  /** By number. */
  readonly names: readonly string[]
  private readonly ids: ReadonlyMap<string, number>

  constructor(text: readonly (readonly string[])[], leastCount: number) {
    const counts = new Map<string, number>()
    for (const sentence of text) for (const form of sentence) tally(counts, withoutSpaces(form))
    for (const name of [...RESERVED, SENTENCE_START, '']) counts.delete(name)
    const words = [...counts].flatMap(([word, count]) => (count >= leastCount ? word : []))
    this.names = [...RESERVED, ...words]
    this.ids = new Map(words.map((word, at) => [word, at + RESERVED.length]))
  }

  /** With the end of a sentence and the unknown word. */
  get size(): number {
    return this.names.length
  }

  encode(forms: readonly string[]): WordIds {
    return forms.map((form) => this.ids.get(withoutSpaces(form)) ?? UNKNOWN)
  }
}
