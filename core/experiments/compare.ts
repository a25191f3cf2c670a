// Compares two systems' predictions on one test set, with a paired significance test.
import { percent } from '../base/percent'
import { describeArc } from '../corpus/arc-text'
import { arcOf } from '../corpus/layers/dependency'
import { hasLayer } from '../corpus/layers/kinds'
import { kindNameOf, type LayerId } from '../corpus/layers/layer'
import { spansOf } from '../corpus/layers/spans'
import type { Sentence } from '../corpus/sentence'
import type { Tagset } from '../corpus/tagset'
import type { LabelledSpan } from '../corpus/values'
import { scoredBrackets } from '../metrics/brackets'
import { sumTallies, type Tally } from '../metrics/intervals'
import { punctuationIn } from '../metrics/punctuation'
import { pairedTest } from '../metrics/significance'
import { matchSpans } from '../metrics/spans'
import { withoutSubtype } from './scores'

/** One system's predictions for one layer, sentence by sentence. */
export type Predictions = readonly (readonly LabelledSpan[])[]

export interface SystemComparison {
  /** The second system's accuracy or F, minus the first's. */
  readonly difference: number
  /** The p-value: the chance of a difference this large between two equally good systems. */
  readonly p: number
  /** The sentences on which they differ, counted from 0, by which of the two makes fewer mistakes there. */
  readonly firstBetter: readonly number[]
  readonly secondBetter: readonly number[]
  readonly tied: readonly number[]
}

/** Each word's label is its relation, without the subtype, and then its head. */
function describedArcsOf(sentence: Sentence): LabelledSpan[] {
  return sentence.tokens.map(arcOf).map((arc, start) => {
    const label = arc ? describeArc(sentence, { head: arc.head, relation: withoutSubtype(arc.relation) }) : ''
    return { label, start, end: start + 1 }
  })
}

/** The decisions that are scored, as spans. A tag is a span of one word, which makes F the same as accuracy. */
export function predictionsIn(
  layer: LayerId,
  corpus: readonly Sentence[],
  gold: readonly Sentence[],
  tagset?: Tagset,
): Predictions {
  const isPunctuation = punctuationIn(gold, tagset)
  return corpus.map((sentence, index) => {
    const reference = gold[index]
    if (layer === 'tree') return reference.tree ? scoredBrackets(sentence, reference, isPunctuation) : []
    if (kindNameOf(layer) === 'spans') return (spansOf(reference, layer) && spansOf(sentence, layer)) ?? []
    if (layer === 'dependencies') return hasLayer(reference, layer) ? describedArcsOf(sentence) : []
    const spans = sentence.tokens.map(({ tag }, start) => ({ label: tag?.value ?? '', start, end: start + 1 }))
    return spans.filter(({ start }) => reference.tokens[start].tag)
  })
}

function talliesOf(gold: Predictions, predicted: Predictions): Tally[] {
  return gold.map((reference, index) => ({
    correct: matchSpans(reference, predicted[index]).right.length,
    size: (reference.length + predicted[index].length) / 2,
  }))
}

export function comparePredictions(gold: Predictions, first: Predictions, second: Predictions): SystemComparison {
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
