import type { Sentence } from '../../../../core/corpus/sentence'
import type { Predictions, SystemComparison } from '../../../../core/experiments/compare'
import type { SystemResult } from '../../../../core/experiments/experiment'
import type { ScoredAs } from '../../../../core/experiments/task'

export interface SystemReport extends Omit<SystemResult, 'predicted'> {
  readonly name: string
  readonly answers: Predictions
  /** The system's predictions as JSON Lines, for `glosa eval`. */
  readonly output: Blob
  /** A paired comparison with each earlier system, in which the earlier system is `first`. */
  readonly comparisons: readonly SystemComparison[]
}

export interface ComparisonReport {
  readonly id: string
  readonly layer: ScoredAs
  /** Describes the test data to the user. */
  readonly summary: string
  readonly sentences: readonly Sentence[]
  readonly inProject: boolean
  readonly gold: Predictions
  readonly goldFile: Blob
  readonly results: readonly SystemReport[]
}
