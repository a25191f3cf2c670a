import type { MethodChoice } from '../../../../core/corpus/project'
import type { Sentence } from '../../../../core/corpus/sentence'
import { learnsFromText } from '../../../../core/experiments/predict'
import type { ExperimentTask } from '../../../../core/experiments/task'

/** A job takes one list of sentences, so gold sentences go first, and `goldCount` says where unannotated text starts. */
export interface GoldCount {
  readonly goldCount: number
}

/** The corpus's unannotated sentences, if any of the methods can use them. */
export function unannotatedFor(
  task: ExperimentTask,
  choices: readonly MethodChoice[],
  corpus: { others(): Sentence[] },
): Sentence[] {
  return choices.some((choice) => learnsFromText(task, choice)) ? corpus.others() : []
}

export function splitGoldAndText(
  all: readonly Sentence[],
  { goldCount }: GoldCount,
): { sentences: Sentence[]; text: Sentence[] } {
  return { sentences: all.slice(0, goldCount), text: all.slice(goldCount) }
}
