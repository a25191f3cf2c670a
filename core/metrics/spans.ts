// Precision, recall and F over labelled spans, as in CoNLL-2000 (Tjong Kim Sang and Buchholz, 2000).
import { percent } from '../base/percent'
import type { LabelledSpan } from '../corpus/values'
import { type Interval, ratioInterval, type Tally } from './intervals'

export interface PrecisionRecall {
  readonly gold: number
  readonly predicted: number
  readonly correct: number
  /** These three are percentages. */
  readonly precision: number
  readonly recall: number
  readonly f1: number
}

export interface PlacedSpan extends LabelledSpan {
  /** Counted from 0. */
  readonly sentence: number
}

export interface LabelScore extends PrecisionRecall {
  readonly label: string
}

export interface SpanScore extends PrecisionRecall {
  /** The confidence interval of F. */
  readonly interval: Interval
  readonly byLabel: readonly LabelScore[]
  /** Gold spans that were not predicted. */
  readonly missed: readonly PlacedSpan[]
  /** Predicted spans that are not gold. */
  readonly wrong: readonly PlacedSpan[]
}

type SpansBySentence = readonly (readonly LabelledSpan[])[]

export function precisionRecall(correct: number, missed: number, wrong: number): PrecisionRecall {
  const [gold, predicted] = [correct + missed, correct + wrong]
  const [precision, recall] = [percent(correct, predicted), percent(correct, gold)]
  return { gold, predicted, correct, precision, recall, f1: percent(2 * correct, gold + predicted) }
}

/** Matches one sentence's spans one to one, on start, end and label. */
export function matchSpans(
  gold: readonly LabelledSpan[],
  predicted: readonly LabelledSpan[],
): Record<'right' | 'missed' | 'wrong', LabelledSpan[]> {
  const [right, missed, wrong]: LabelledSpan[][] = [[], [...gold], []]
  for (const span of predicted) {
    const match = missed.findIndex(
      ({ label, start, end }) => span.start === start && span.end === end && span.label === label,
    )
    if (match >= 0) missed.splice(match, 1)
    ;(match >= 0 ? right : wrong).push(span)
  }
  return { right, missed, wrong }
}

/** Pools the counts over all the sentences. */
export function scoreSpans(gold: SpansBySentence, predicted: SpansBySentence): SpanScore {
  const all: Record<keyof ReturnType<typeof matchSpans>, PlacedSpan[]> = { right: [], missed: [], wrong: [] }
  const tallies = gold.map((spans, sentence): Tally => {
    const matched = matchSpans(spans, predicted[sentence])
    for (const kind of ['right', 'missed', 'wrong'] as const)
      for (const { label, start, end } of matched[kind]) all[kind].push({ sentence, label, start, end })
    return { correct: matched.right.length, size: (spans.length + predicted[sentence].length) / 2 }
  })
  const { right, missed, wrong } = all
  const labels = [...new Set([...right, ...missed, ...wrong].map(({ label }) => label))].sort()
  const byLabel = labels.map((label) => {
    const count = (spans: PlacedSpan[]): number => spans.filter((span) => span.label === label).length
    return { label, ...precisionRecall(count(right), count(missed), count(wrong)) }
  })
  const overall = precisionRecall(right.length, missed.length, wrong.length)
  return { ...overall, interval: ratioInterval(tallies), byLabel, missed, wrong }
}
