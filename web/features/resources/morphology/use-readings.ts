import { useEffect, useState } from 'react'
import type { Reading } from '../../../../core/tasks/morphology/analyser'
import { taggingModel } from '../../../models/tagging-model'

/** Each word's readings, once the analyser has answered. `words` must keep its identity between renders. */
export function useReadings(words: readonly string[]): Reading[][] | undefined {
  const version = taggingModel.useStatus(({ phase, version }) => (phase === 'ready' ? version : undefined))
  const [answer, setAnswer] = useState<{ words: readonly string[]; readings: Reading[][] }>()
  useEffect(() => {
    if (version === undefined) return
    let isWanted = true
    taggingModel
      .call((api) => api.readings(words))
      .then(
        (readings) => isWanted && setAnswer({ words, readings }),
        // The model reports its own crash.
        () => {},
      )
    return () => void (isWanted = false)
  }, [words, version])
  return answer?.words === words ? answer.readings : undefined
}
