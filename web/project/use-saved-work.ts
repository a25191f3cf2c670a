import { useEffect, useState } from 'react'
import type { TaskControls } from '../lib/workers/job'
import { type BackgroundTask, useTask } from '../lib/workers/use-task'
import { saveAll, useSaving } from './saving'

/** Call before a job that reads the database. Throws if the edits cannot be saved. */
export async function requireSaved(): Promise<void> {
  if (!(await saveAll())) throw useSaving.getState().error
}

/** The result of long work on the saved project. It runs again whenever `work` changes. */
export function useSavedWork<Result>(work: (controls: TaskControls) => Promise<Result>): {
  result?: Result
  task: BackgroundTask
} {
  const task = useTask()
  const [result, setResult] = useState<Result>()
  const { start } = task
  useEffect(() => {
    void start(async (controls) => {
      await requireSaved()
      const answer = await work(controls)
      if (!controls.signal.aborted) setResult(answer)
    })
  }, [start, work])
  return { result, task }
}
