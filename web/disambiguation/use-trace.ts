import { useCallback } from 'react'
import { type Sentence, wordsOf } from '../../core/corpus/sentence'
import type { Disambiguation } from '../../core/disambiguation/disambiguator'
import type { Reading } from '../../core/morphology/analyser'
import { useLiveResult } from '../editor/use-live-result'
import { taggingModel } from '../models/tagging-model'
import { fetchReadings } from '../pipeline/ask-model'
import { runRules } from '../pipeline/run-rules'
import { useProject } from '../state/corpus'
import type { TaskControls } from '../worker/use-task'
import { ruleSetupOf } from './rule-setup'

export interface Trace extends Disambiguation {
  /** Each word's, before any rule or correction. */
  readonly readings: readonly (readonly Reading[])[]
}

/** What the rules do to a sentence. It gives no trace until the model has answered for those words. */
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
