import type { Span } from '../corpus/values'

/** The words that a query found. An empty element has none. */
export interface Hit extends Span {
  /** The sentence's index among those that were searched. */
  readonly sentence: number
  /** The word that the query marks with `@`. */
  readonly marked?: number
  /** The phrase that a tree query found, as its id in the tree's outline. */
  readonly phrase?: number
}
