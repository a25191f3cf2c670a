import type { Smoothing } from '../../ml/automata/ngram-model'

export interface NgramOptions {
  readonly smoothing: Smoothing
  /** A word seen fewer times in training is the unknown word. */
  readonly leastCount: number
  /** How many word classes to induce, where any are needed. */
  readonly classes: number
}

export const DEFAULT_OPTIONS: NgramOptions = { smoothing: 'absolute', leastCount: 2, classes: 100 }

export const HIGHEST_ORDER = 5

/** What a grammar's terminals can be: tags, or the classes of either clustering. */
export const CATEGORIES = ['tags', 'exchange', 'brown'] as const
export type Categories = (typeof CATEGORIES)[number]
