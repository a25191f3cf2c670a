import { useCallback, useEffect, useRef, useState } from 'react'
import { describeError } from '../i18n/errors'
import type { TaskControls } from './job'

export interface BackgroundTask {
  /** From 0 to 1 while the task runs. */
  readonly progress?: number
  readonly error?: string
  /** Cancels any earlier run. Resolves to undefined if the work fails or is cancelled. */
  start<Result>(work: (controls: TaskControls) => Promise<Result>): Promise<Result | undefined>
  cancel(): void
}

/** The progress, error and cancelling of a component's long work. Unmounting cancels it. */
export function useTask(): BackgroundTask {
  const [state, setState] = useState<Pick<BackgroundTask, 'progress' | 'error'>>({})
  const running = useRef<AbortController>(null)

  const cancel = useCallback(() => {
    running.current?.abort()
    setState({})
  }, [])

  const start = useCallback(async <Result>(work: (controls: TaskControls) => Promise<Result>) => {
    running.current?.abort()
    const { signal } = (running.current = new AbortController())
    const update = (next: typeof state): void => (signal.aborted ? undefined : setState(next))
    update({ progress: 0 })
    try {
      const result = await work({ signal, progress: (progress) => update({ progress }) })
      update({})
      return signal.aborted ? undefined : result
    } catch (error) {
      update({ error: describeError(error) })
      return undefined
    }
  }, [])

  useEffect(() => () => running.current?.abort(), [])
  return { ...state, start, cancel }
}
