import type { Trained } from '../../ml/method'

export interface TagCandidate {
  readonly tag: string
  readonly probability: number
}

/** For each word: its pinned tag, the only tags that it may take, or nothing. A pin may be a tag new to the model. */
export type TagPins = readonly (string | readonly string[] | undefined)[]

export interface Tagging {
  readonly tags: string[]
  /**
   * For each word, its tags from likeliest down, given the pins. Negligible tags may be left out. A pinned word gets the
   * distribution that it would have if only its own pin were removed.
   */
  readonly candidates: TagCandidate[][]
}

export interface Tagger extends Trained {
  /** The best tags under the pins, or empty strings if the model knows no tags. Faster than `analyse`. */
  tag(words: readonly string[], pins?: TagPins): string[]
  analyse(words: readonly string[], pins?: TagPins): Tagging
}
