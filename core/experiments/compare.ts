import { percent } from '../base/percent'
import type { Layer, Sentence } from '../corpus/sentence'
import type { Tagset } from '../corpus/tagset'
import type { LabelledSpan } from '../corpus/values'
import { scoredBrackets } from '../metrics/brackets'
import { sumTallies, type Tally } from '../metrics/intervals'
import { punctuationIn } from '../metrics/punctuation'
import { pairedTest } from '../metrics/significance'
import { matchSpans } from '../metrics/spans'

/** What one system said about one layer, sentence by sentence. */
export type Answers = readonly (readonly LabelledSpan[])[]

export interface Comparison {
  /** The second's accuracy or F, less the first's. */
  readonly difference: number
  /** The chance of a difference this large between two equally good systems. */
  readonly p: number
  /** The sentences on which they differ, counted from 0, by which of the two makes fewer mistakes there. */
  readonly firstBetter: readonly number[]
  readonly secondBetter: readonly number[]
  readonly tied: readonly number[]
}

/** The decisions that are scored, as spans. A tag is a span of one word, which makes F the same as accuracy. */
export function answersIn(
  layer: Layer,
  corpus: readonly Sentence[],
  gold: readonly Sentence[],
  tagset?: Tagset,
): Answers {
  const isPunctuation = punctuationIn(gold, tagset)
  return corpus.map((sentence, index) => {
    const wanted = gold[index]
    if (layer === 'tree') return wanted.tree ? scoredBrackets(sentence, wanted, isPunctuation) : []
    if (layer === 'chunks') return (wanted.chunks && sentence.chunks) ?? []
    const spans = sentence.tokens.map(({ tag }, start) => ({ label: tag?.value ?? '', start, end: start + 1 }))
    return spans.filter(({ start }) => wanted.tokens[start].tag)
  })
}

function talliesOf(gold: Answers, given: Answers): Tally[] {
  return gold.map((wanted, index) => ({
    correct: matchSpans(wanted, given[index]).right.length,
    size: (wanted.length + given[index].length) / 2,
  }))
}

export function compareAnswers(gold: Answers, first: Answers, second: Answers): Comparison {
  const [a, b] = [talliesOf(gold, first), talliesOf(gold, second)]
  const [firstBetter, secondBetter, tied]: number[][] = [[], [], []]
  gold.forEach((_, index) => {
    const { missed, wrong } = matchSpans(first[index], second[index])
    if (missed.length + wrong.length === 0) return
    const lead = b[index].size - b[index].correct - (a[index].size - a[index].correct)
    ;(lead > 0 ? firstBetter : lead < 0 ? secondBetter : tied).push(index)
  })
  const [before, after] = [a, b].map(sumTallies).map(({ correct, size }) => percent(correct, size))
  return { difference: after - before, p: pairedTest(a, b), firstBetter, secondBetter, tied }
}
