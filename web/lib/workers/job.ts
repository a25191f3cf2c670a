import type { Sentence } from '../../../core/corpus/sentence'
import type { Progress } from '../../../core/ml/method'

export interface JobContext {
  /** The sentences that the caller passed beside the input. */
  readonly sentences: readonly Sentence[]
  readonly progress: Progress
}

/** Long work for a worker of its own. It is the default export of a file `NAME.job.ts` listed in `app/jobs.ts`. */
export type Job<Input, Output> = (input: Input, context: JobContext) => Output | Promise<Output>

/** `app/jobs.ts` adds `jobs`, the type of each job by name. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface JobRegistry {}

export type Jobs = JobRegistry['jobs']

export interface TaskControls {
  readonly progress: Progress
  readonly signal: AbortSignal
}
