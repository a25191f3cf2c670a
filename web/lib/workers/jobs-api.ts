import { type PackedSentences, unpackSentences } from '../../../core/corpus/packing'
import type { Sentence } from '../../../core/corpus/sentence'
import type { Progress } from '../../../core/ml/method'
import type { Job } from './job'

const REPORT_EVERY_MS = 80

type JobLoaders = Readonly<Record<string, () => Promise<{ default: Job<never, unknown> }>>>

export interface JobsApi {
  receive(block: PackedSentences): void
  run(name: string, input: unknown, report: Progress): Promise<unknown>
}

export function jobsApi(jobs: JobLoaders, heartbeat: () => void): JobsApi {
  const sentences: Sentence[] = []
  return {
    receive(block: PackedSentences): void {
      for (const sentence of unpackSentences(block)) sentences.push(sentence)
    },

    async run(name: string, input: unknown, report: Progress): Promise<unknown> {
      const { default: job } = await jobs[name]()
      let reportedAt = 0
      const progress = (fraction: number): void => {
        if (performance.now() - reportedAt < REPORT_EVERY_MS) return
        reportedAt = performance.now()
        heartbeat()
        report(fraction)
      }
      return job(input as never, { sentences, progress })
    },
  }
}
