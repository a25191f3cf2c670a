import { whenUserIdle } from '../lib/activity'
import { useCorpus } from '../project/corpus'
import { taggingModel } from './tagging-model'

const PAUSE_MS = 500

/** Waits for the user to pause, and says whether the pass is still wanted. */
export type ShouldContinue = () => Promise<boolean>

/** Runs a pass over the corpus, and starts it again whenever the model or the number of sentences changes. */
export function rerunOnModelChange(pass: (shouldContinue: ShouldContinue) => Promise<void>): () => void {
  let latestRun = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  function restart(): void {
    const thisRun = ++latestRun
    const shouldContinue: ShouldContinue = () => whenUserIdle().then(() => thisRun === latestRun)
    clearTimeout(timer)
    // A pass cut short by a crash or a swap starts again when the model is back.
    timer = setTimeout(
      () =>
        shouldContinue()
          .then((wanted) => (wanted ? pass(shouldContinue) : undefined))
          .catch(() => undefined),
      PAUSE_MS,
    )
  }
  const stops = [
    taggingModel.useStatus.subscribe((now, before) => now.version !== before.version && restart()),
    useCorpus.subscribe((now, before) => now.sentences.length !== before.sentences.length && restart()),
  ]
  if (taggingModel.useStatus.getState().phase === 'ready') restart()
  return () => {
    latestRun++
    clearTimeout(timer)
    stops.forEach((stop) => stop())
  }
}

/** The list rotated to begin at `start`. */
export function rotated<Item>(items: readonly Item[], start: number): Item[] {
  const at = start % Math.max(1, items.length)
  return items.slice(at).concat(items.slice(0, at))
}
