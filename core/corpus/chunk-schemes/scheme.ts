import type { Token } from '../sentence'
import type { Phrase, TreeNode } from '../tree'

/** A phrase among its siblings. Empty elements have been pruned, and labels have lost their function tags. */
export interface PhraseContext {
  readonly phrase: Phrase
  readonly before: readonly TreeNode[]
  readonly after: readonly TreeNode[]
  readonly tokens: readonly Token[]
}

/** How the phrases of one treebank are flattened into chunks. */
export interface ChunkScheme {
  /** The chunk that each kind of phrase makes of its own words. */
  readonly chunks: ReadonlyMap<string, string>
  /** Whether the phrase, instead of making a chunk, continues the one with this label that is open above it. */
  readonly continues: (label: string, place: PhraseContext) => boolean
  /** Whether a word with this tag goes to the chunk above the one that it ends. */
  readonly movesUp?: (tag: string) => boolean
  /** Whether the phrase opens the chunk that its next sibling makes. */
  readonly leans?: (place: PhraseContext) => boolean
  /** Whether a word cannot stand at the edge of a chunk with this label. */
  readonly isLoose: (tag: string, label: string, edge: 'start' | 'end') => boolean
}

/** The label of a phrase, or the tag of a word. */
export function symbolOf(node: TreeNode | undefined, tokens: readonly Token[]): string {
  return node?.kind === 'phrase' ? node.label : node?.kind === 'word' ? (tokens[node.index].tag?.value ?? '') : ''
}

/** A map from phrases to chunks, written as the phrases that make each chunk. */
export function chunkTable(phrasesByChunk: Readonly<Record<string, string>>): Map<string, string> {
  const rows = Object.entries(phrasesByChunk)
  return new Map(rows.flatMap(([chunk, phrases]) => phrases.split(' ').map((phrase) => [phrase, chunk] as const)))
}
