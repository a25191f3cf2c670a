import { useEffect, useState } from 'react'
import type { TaskControls } from '../../lib/workers/job'
import { type BackgroundTask, useTask } from '../../lib/workers/use-task'

/** Runs `work` afresh whenever it changes, so memoise it. The last result stays on show meanwhile. */
export function useLiveResult<Result>(
  work: (controls: TaskControls) => Promise<Result>,
): [Result | undefined, BackgroundTask] {
  const task = useTask()
  const { start } = task
  const [result, setResult] = useState<Result>()
  useEffect(() => {
    void start(work).then((fresh) => fresh !== undefined && setResult(fresh))
  }, [start, work])
  return [result, task]
}

const BATCH = 50
const SLICE_MS = 30

/** Visits the items in batches, yielding to the event loop between batches. */
export async function inBatches<Item>(
  items: readonly Item[],
  { progress, signal }: TaskControls,
  visit: (batch: readonly Item[]) => void | Promise<void>,
): Promise<void> {
  let since = performance.now()
  for (let start = 0; start < items.length; start += BATCH) {
    await visit(items.slice(start, start + BATCH))
    if (performance.now() - since > SLICE_MS) {
      progress(start / items.length)
      await new Promise((resume) => setTimeout(resume))
      since = performance.now()
    }
    signal.throwIfAborted()
  }
}
