import type { Sentence, Token } from '../../corpus/sentence'

export type TokenisedSentence = Pick<Sentence, 'tokens' | 'multiwords'>

/** What differs between languages in cutting text into sentences and words. */
export interface TokeniserRules {
  /** Cuts text that has no white space into written tokens, which spell it exactly. */
  readonly cut: (run: string) => string[]
  /** Capitalised words that are seldom names, so that an abbreviation before one ends its sentence. In lower case. */
  readonly openers: ReadonlySet<string>
  /** Abbreviations that never end a sentence, in lower case and with their full stop. */
  readonly titles: ReadonlySet<string>
  /** Whether a sentence may start in lower case after `?` or `!`. */
  readonly lowerCaseStarts: boolean
  /** Turns the written tokens of one sentence into its words. */
  readonly words: (tokens: Token[]) => TokenisedSentence
}

/** The words of a list that is written with white space between them. */
export function wordSet(list: string): Set<string> {
  return new Set(list.match(/\S+/g))
}
