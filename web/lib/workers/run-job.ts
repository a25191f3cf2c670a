import { proxy } from 'comlink'
import { packInBlocks } from '../../../core/corpus/packing'
import type { Sentence } from '../../../core/corpus/sentence'
import type { Progress } from '../../../core/ml/method'
import { WorkerConnection } from './connection'
import type { Jobs } from './job'
import type { JobsApi } from './jobs-api'

export interface JobOptions {
  /** Sent in small batches, so that a large corpus does not freeze the page. */
  readonly sentences?: readonly Sentence[]
  readonly progress?: Progress
  /** Aborting ends the worker, so any job can be cancelled at any point. */
  readonly signal?: AbortSignal
}

const WORDS_PER_BATCH = 2000
/** Some steps report no progress, and take minutes on a large corpus. The user can cancel sooner. */
const SILENCE_TIMEOUT_MS = 600_000

let startWorker: () => Worker

/** The app says how to start a worker that has all its jobs. */
export function setJobWorker(start: () => Worker): void {
  startWorker = start
}

/** Runs a job in a fresh worker. */
export async function runJob<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  { sentences = [], progress, signal }: JobOptions = {},
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  signal?.throwIfAborted()
  const worker = new WorkerConnection<JobsApi>(startWorker())
  const cancel = (): void => worker.close()
  signal?.addEventListener('abort', cancel)
  try {
    for (const block of packInBlocks(sentences, WORDS_PER_BATCH)) await worker.call((api) => api.receive(block))
    let running = true
    // Reports travel on a channel of their own, so a report can arrive after the result.
    const report = proxy((fraction: number) => void (running && !signal?.aborted && progress?.(fraction)))
    const result = await worker
      .call((api) => api.run(name, input, report), SILENCE_TIMEOUT_MS)
      .finally(() => (running = false))
    return result as Awaited<ReturnType<Jobs[Name]>>
  } finally {
    signal?.removeEventListener('abort', cancel)
    worker.close()
  }
}
