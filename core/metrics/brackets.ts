// Labelled brackets as EVALB scores them with COLLINS.prm (Sekine and Collins, 1997), but for two things: a wrapping
// root earns no match, and a sentence with no tree counts against recall instead of being skipped.
import { percent } from '../base/percent'
import { spansOfPhrases } from '../corpus/reindex'
import type { Sentence } from '../corpus/sentence'
import type { Tagset } from '../corpus/tagset'
import { categoryOf, wrapperOf } from '../corpus/tree'
import type { LabelledSpan } from '../corpus/values'
import { type IsPunctuation, punctuationIn } from './punctuation'
import { scoreSpans, type SpanScore } from './spans'

/** The usual limit on length. As in EVALB, it counts punctuation. */
export const SHORT_SENTENCE = 40

/** The offsets in `missed` and `wrong` count every word, and leave out the punctuation at a bracket's edges. */
export interface BracketScore extends SpanScore {
  readonly sentences: number
  /** The percentage of sentences with no bracket missed or wrong. */
  readonly exact: number
}

export interface TreeScores {
  readonly all: BracketScore
  /** Sentences of at most `SHORT_SENTENCE` words. */
  readonly short: BracketScore
}

/** The brackets of a sentence that count. The gold sentence's tags say which words are punctuation. */
export function scoredBrackets({ tree }: Sentence, gold: Sentence, isPunctuation: IsPunctuation): LabelledSpan[] {
  const forest = tree?.forest ?? []
  const ignored = gold.tokens.map(({ tag }) => isPunctuation(tag?.value ?? ''))
  const brackets: LabelledSpan[] = []
  for (const [phrase, span] of spansOfPhrases(wrapperOf(forest)?.children ?? forest)) {
    let { start, end } = span
    while (start < end && ignored[start]) start++
    while (start < end && ignored[end - 1]) end--
    const label = categoryOf(phrase.label)
    if (start < end) brackets.push({ label: label === 'PRT' ? 'ADVP' : label, start, end })
  }
  return brackets
}

/** Scores the sentences that have a gold tree. The two corpora must have the same words. */
export function scoreBrackets(gold: readonly Sentence[], predicted: readonly Sentence[], tagset?: Tagset): TreeScores {
  const isPunctuation = punctuationIn(gold, tagset)
  const scoreUpTo = (maxLength: number): BracketScore => {
    const isScored = gold.map(({ tree, tokens }) => tree !== undefined && tokens.length <= maxLength)
    const bracketsIn = (corpus: readonly Sentence[]): LabelledSpan[][] =>
      gold.map((wanted, index) => (isScored[index] ? scoredBrackets(corpus[index], wanted, isPunctuation) : []))
    const score = scoreSpans(bracketsIn(gold), bracketsIn(predicted))
    const sentences = isScored.filter(Boolean).length
    const flawed = new Set([...score.missed, ...score.wrong].map(({ sentence }) => sentence))
    return { ...score, sentences, exact: percent(sentences - flawed.size, sentences) }
  }
  return { all: scoreUpTo(Infinity), short: scoreUpTo(SHORT_SENTENCE) }
}
