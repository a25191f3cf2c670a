// The scores of an experiment's task.
import { arcOf } from '../corpus/layers/dependency'
import { viewAsTags } from '../corpus/layers/views'
import { mapField } from '../corpus/layers/word-field'
import type { Sentence } from '../corpus/sentence'
import type { Tagset } from '../corpus/tagset'
import type { LabelledSpan } from '../corpus/values'
import { evaluate, type Evaluation, type MainScore, mainScoreOf, spanScoreOf } from '../metrics/evaluate'
import { type LabelScore, scoreSpans } from '../metrics/spans'
import type { AmbiguityClasses } from '../metrics/tags'
import { type ExperimentTask, isLayerTask, scoredAs } from './task'

export interface TaskScores {
  /** A word field's scores are under `tags`. */
  readonly evaluation: Evaluation
  /** Accuracy, F or LAS. */
  readonly score: MainScore
  readonly byLabel: readonly LabelScore[]
}

const NO_VALUE = { value: '_', origin: 'imported' } as const

/** For a word field's task, the sentence with that field as its tags. Having no value can be right or wrong too. */
export function viewFor(task: ExperimentTask, sentence: Sentence): Sentence {
  if (!isLayerTask(task) || task === 'dependencies') return sentence
  return mapField(viewAsTags(sentence, task), 'tags', (decision) => (decision?.value ? decision : NO_VALUE))
}

/** LAS ignores subtypes. */
export const withoutSubtype = (relation: string): string => relation.split(':')[0]

/** As spans from the word to its head, so that an arc is right only if both its head and its relation are. */
function arcSpansOf({ tokens }: Sentence): LabelledSpan[] {
  return tokens
    .map(arcOf)
    .flatMap((arc, start) => (arc ? { start, end: arc.head, label: withoutSubtype(arc.relation) } : []))
}

export function scoreTask(
  task: ExperimentTask,
  gold: readonly Sentence[],
  predicted: readonly Sentence[],
  tagset: Tagset,
  classes?: AmbiguityClasses,
): TaskScores {
  const [wanted, given] = [gold, predicted].map((corpus) => corpus.map((sentence) => viewFor(task, sentence)))
  const evaluation = evaluate(wanted, given, undefined, classes, { tagset, includeUnseen: true })
  const layer = scoredAs(task)
  if (layer !== 'dependencies') {
    const byLabel = layer === 'tags' ? evaluation.tags?.byTag : spanScoreOf(evaluation, layer)?.byLabel
    return { evaluation, score: mainScoreOf(evaluation, layer), byLabel: byLabel ?? [] }
  }
  // The interval is taken over sentences, since one sentence's arcs go wrong together.
  const { byLabel, interval } = scoreSpans(gold.map(arcSpansOf), predicted.map(arcSpansOf))
  const score = { value: evaluation.attachment?.las.accuracy ?? 0, ...interval }
  return { evaluation, score, byLabel: byLabel.toSorted((a, b) => b.gold - a.gold) }
}
