import type { Span } from '../corpus/values'

/** The words that a query found. An empty element has none. */
export interface Hit extends Span {
  /** The sentence's index among those that were searched. */
  readonly sentence: number
  /** The word that the query marks with `@`. */
  readonly marked?: number
  /** The words that a Grew pattern matched, with the names of their nodes. */
  readonly nodes?: readonly { readonly name: string; readonly word: number }[]
  /** The phrase that a tree query found, as its id in the tree's outline. */
  readonly phrase?: number
}

/** The words that matched, in order. A Grew pattern may skip some between its first and its last. */
export function matchedWords({ start, end, nodes }: Omit<Hit, 'sentence'>): number[] {
  const all = Array.from({ length: end - start }, (_, offset) => start + offset)
  return nodes ? all.filter((word) => nodes.some((node) => node.word === word)) : all
}

export function nodeNamesIn(hits: readonly Hit[]): string[] {
  const names = new Set<string>()
  for (const { nodes = [] } of hits) for (const { name } of nodes) names.add(name)
  return [...names]
}
