import { create } from 'zustand'
import { describeError } from '../../../lib/i18n/errors'
import type { BackgroundTask } from '../../../lib/workers/use-task'
import { onProjectChange } from './lab-state'

/** Makes a hook like `useTask` whose work goes on when its page is left, until the project closes. */
export function createBackgroundTask(): () => BackgroundTask {
  let running: AbortController | undefined
  const useBackgroundTask = create<BackgroundTask>((set) => ({
    cancel() {
      running?.abort()
      set({ progress: undefined, error: undefined })
    },
    async start(work) {
      running?.abort()
      const { signal } = (running = new AbortController())
      const update = (progress?: number, error?: string): void =>
        signal.aborted ? undefined : set({ progress, error })
      update(0)
      try {
        const result = await work({ signal, progress: (fraction) => update(fraction) })
        update()
        return signal.aborted ? undefined : result
      } catch (error) {
        update(undefined, describeError(error))
        return undefined
      }
    },
  }))
  onProjectChange(() => useBackgroundTask.getState().cancel())
  return useBackgroundTask
}
