import { useCallback } from 'react'
import { type Sentence, wordsOf } from '../../../../core/corpus/sentence'
import type { Disambiguation } from '../../../../core/tasks/disambiguation/disambiguator'
import type { Reading } from '../../../../core/tasks/morphology/analyser'
import type { TaskControls } from '../../../lib/workers/job'
import { fetchReadings } from '../../../models/ask-model'
import { runRules } from '../../../models/run-rules'
import { taggingModel } from '../../../models/tagging-model'
import { useProject } from '../../../project/corpus'
import { useLiveResult } from '../../../ui/editor/use-live-result'
import { ruleSetupOf } from './rule-setup'

export interface Trace extends Disambiguation {
  /** Each word's readings, before any rule or correction. */
  readonly readings: readonly (readonly Reading[])[]
}

/** What the rules do to a sentence. There is no trace until the model has answered for those words. */
export function useTrace(sentence: Sentence | undefined): { trace?: Trace; error?: string } {
  const project = useProject()
  const version = taggingModel.useStatus((status) => status.version)
  const words = JSON.stringify(sentence ? wordsOf(sentence) : [])
  const [answer] = useLiveResult(
    useCallback(
      async ({ signal }: TaskControls) => {
        const [readings] = await fetchReadings([JSON.parse(words) as string[]], signal)
        return { words, version, readings }
      },
      [words, version],
    ),
  )
  const [traced, { error }] = useLiveResult(
    useCallback(async () => {
      if (!sentence || answer?.words !== words) return undefined
      const { readings } = answer
      const run = await runRules((api) => api.disambiguate(ruleSetupOf(project), sentence, readings))
      return { words, trace: { readings, ...run } }
    }, [sentence, answer, words, project]),
  )
  return error ? { error } : { trace: traced?.words === words ? traced.trace : undefined }
}
