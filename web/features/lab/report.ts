import type { Layer, Sentence } from '../../../core/corpus/sentence'
import type { Answers, Comparison } from '../../../core/experiments/compare'
import type { Outcome } from '../../../core/experiments/experiment'

export interface Result extends Omit<Outcome, 'predicted'> {
  readonly name: string
  readonly answers: Answers
  /** Its sentences as JSON Lines, for `glosa eval`. */
  readonly output: Blob
  /** With each earlier system, which is then the first of the two. */
  readonly comparisons: readonly Comparison[]
}

export interface Report {
  readonly id: string
  readonly layer: Layer
  /** What was tested on, in words. */
  readonly summary: string
  readonly sentences: readonly Sentence[]
  readonly inProject: boolean
  readonly gold: Answers
  readonly goldFile: Blob
  readonly results: readonly Result[]
}
