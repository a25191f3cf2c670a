import type { Layer, Sentence } from '../../../core/corpus/sentence'
import type { Answers, Comparison } from '../../../core/experiments/compare'
import type { Outcome } from '../../../core/experiments/experiment'

export interface Result extends Omit<Outcome, 'predicted'> {
  readonly name: string
  readonly answers: Answers
  /** The system's predictions as JSON Lines, for `glosa eval`. */
  readonly output: Blob
  /** A paired comparison with each earlier system, in which the earlier system is `first`. */
  readonly comparisons: readonly Comparison[]
}

export interface Report {
  readonly id: string
  readonly layer: Layer
  /** Describes the test data to the user. */
  readonly summary: string
  readonly sentences: readonly Sentence[]
  readonly inProject: boolean
  readonly gold: Answers
  readonly goldFile: Blob
  readonly results: readonly Result[]
}
