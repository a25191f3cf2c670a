import type { LayerId } from '../corpus/layers/layer'
import type { Span } from '../corpus/values'

/** One version's value at one site. */
export interface ProposedValue<Value> {
  readonly annotator: string
  readonly value: Value
  /** The value as it is shown. Opinions with the same text agree. */
  readonly text: string
}

export interface DifferenceSite extends Span {
  /** The layer, or `words` for the words and sentences themselves. */
  readonly kind: 'words' | LayerId
  /** Which sentence of the passage the span is in. */
  readonly sentence: number
}

export interface Difference extends DifferenceSite {
  readonly key: string
  readonly options: readonly { readonly text: string; readonly annotators: readonly string[] }[]
  /** The text of the option that was chosen. */
  readonly chosen?: string
}

/** The text that was chosen, by the key of the difference. */
export type AdjudicationChoices = ReadonlyMap<string, string>

/** Collects the sites at which versions differ, and resolves each to the chosen value, or else the first. */
export class DifferenceResolver {
  readonly found: Difference[] = []

  constructor(private readonly choices: AdjudicationChoices) {}

  /** Returns the winning value. `parse` makes a value from a choice that no version holds. */
  settle<Value>(
    point: DifferenceSite,
    opinions: readonly ProposedValue<Value>[],
    parse?: (text: string) => Value,
  ): ProposedValue<Value> {
    const texts = [...new Set(opinions.map(({ text }) => text))]
    if (texts.length === 1) return opinions[0]
    // Phrases in a unary chain share a span, so the options are part of the key.
    const place = JSON.stringify([point.kind, point.sentence, point.start, point.end, texts])
    const key = place + this.found.filter((other) => other.key.startsWith(place)).length
    const text = this.choices.get(key)
    const chosen =
      opinions.find((opinion) => opinion.text === text) ??
      (text !== undefined && parse ? { annotator: '', text, value: parse(text) } : undefined)
    const options = texts.map((one) => ({
      text: one,
      annotators: opinions.filter((opinion) => opinion.text === one).map(({ annotator }) => annotator),
    }))
    this.found.push({ ...point, key, options, chosen: chosen?.text })
    return chosen ?? opinions[0]
  }
}
