// What every kind of layer is made of.

/** A built-in layer, or a kind and the name that the layer has in files: `word:Gloss`, `sentence:text_en`. */
export type LayerId =
  'tags' | 'fullTags' | 'lemmas' | 'chunks' | 'tree' | 'dependencies' | `${'word' | 'spans' | 'sentence'}:${string}`

/**
 * Who gave a value. A model may replace only its own suggestions. `file` is a suggestion that was imported: it stays
 * until a person changes it or asks for the model's. `imported` came from a file as gold, or was approved before a
 * change of tag reopened its layer. `person` was set in the workbench. Release 0.1.0 stored imported gold as `person`.
 */
export const ORIGINS = ['model', 'file', 'imported', 'person'] as const
export type Origin = (typeof ORIGINS)[number]

/** Whether a person stands behind the value, here or in a gold file. */
export function isSettled(value: { readonly origin: Origin } | undefined): boolean {
  return value?.origin === 'person' || value?.origin === 'imported'
}

export interface Decision {
  readonly value: string
  readonly origin: Origin
  /** The tag that the word had when a person set this value, if the tag has changed since. */
  readonly setFor?: string
}

/** Words `start` to `end`, counted from 0, the end excluded. */
export interface Span {
  readonly start: number
  readonly end: number
}

export interface LabelledSpan extends Span {
  readonly label: string
}
