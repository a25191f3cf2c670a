// What the training text says of each form, in lower case.
import * as v from 'valibot'
import { hashText } from '../../base/hash'
import { getOrInsert, tally } from '../../base/maps'

/** The words of a written token, in lower case: `WHOLE`, or joined by `IN_MULTIWORD` or by `SEPARATE`. */
export type Analysis = string
export const WHOLE: Analysis = ''
export const IN_MULTIWORD = '\n'
/** Joins words that become tokens of their own. */
export const SEPARATE = '\t'

export const wordsIn = (analysis: Analysis): string[] => analysis.split(/[\n\t]/)

export interface Occurrence {
  readonly form: string
  readonly analysis: Analysis
  /** Absent at the start of a sentence, where a capital says nothing. */
  readonly isCapitalised?: boolean
}

const count = v.pipe(v.number(), v.integer(), v.minValue(1))
const Counts = v.array(v.tuple([v.string(), count]))
export const SavedLexicon = v.object({
  tokens: v.array(v.tuple([v.string(), Counts])),
  lowerCase: Counts,
  capitalised: Counts,
})

/** Small integers make the fastest keys. */
const keyOf = (hash: number): number => hash >> 2

function adjust<Key>(counts: Map<Key, number>, key: Key, amount: number): void {
  tally(counts, key, amount)
  if (counts.get(key) === 0) counts.delete(key)
}

export class Lexicon {
  /** How often each written token had each analysis. */
  readonly tokens = new Map<string, Map<Analysis, number>>()
  /** By hash, so that a stretch of text is looked up without being copied. */
  private readonly words = new Map<number, number>()
  readonly lowerCase: Map<string, number>
  readonly capitalised: Map<string, number>

  constructor(saved?: v.InferOutput<typeof SavedLexicon>) {
    this.lowerCase = new Map(saved?.lowerCase)
    this.capitalised = new Map(saved?.capitalised)
    for (const [form, analyses] of saved?.tokens ?? [])
      for (const [analysis, times] of analyses) this.add({ form, analysis }, times)
  }

  /** A negative amount takes occurrences out again. */
  add({ form, analysis, isCapitalised }: Occurrence, amount: number): void {
    const analyses = getOrInsert(this.tokens, form, () => new Map<Analysis, number>())
    adjust(analyses, analysis, amount)
    if (analyses.size === 0) this.tokens.delete(form)
    for (const word of analysis === WHOLE ? [form] : wordsIn(analysis))
      adjust(this.words, keyOf(hashText(word)), amount)
    if (isCapitalised !== undefined) adjust(isCapitalised ? this.capitalised : this.lowerCase, form, amount)
  }

  /** How often the word with this `hashText` occurred. */
  countOf(hash: number): number {
    return this.words.get(keyOf(hash)) ?? 0
  }

  save(): v.InferOutput<typeof SavedLexicon> {
    const tokens = Array.from(this.tokens, ([form, analyses]): [string, [string, number][]] => [form, [...analyses]])
    return { tokens, lowerCase: [...this.lowerCase], capitalised: [...this.capitalised] }
  }
}
