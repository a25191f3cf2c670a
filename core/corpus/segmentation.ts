import type { Sentence } from './sentence'

/** The user's choices on how plain text is split. */
export interface SegmentationChoices {
  /** Whose rules apply. Left out, those of the project's or the text's language. */
  readonly language?: string
  /** Words end at white space and nowhere else. */
  readonly spacesOnly?: boolean
  /** Sentences end at line ends and nowhere else. */
  readonly sentencePerLine?: boolean
  /** Characters that count as letters, such as `'` or `-`. */
  readonly letters?: string
  /** Words that keep their full stop, which then ends no sentence. */
  readonly abbreviations?: readonly string[]
  /** How Spanish is split. Left out, as in AnCora. */
  readonly spanish?: 'ancora' | 'ud'
}

/**
 * Cuts text into sentences that spell it exactly, white space included, with ids that count from 1. The text may hold
 * blank lines, each of which ends a sentence.
 */
export type SplitText = (text: string) => Sentence[]
