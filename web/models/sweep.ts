import { whenQuiet } from '../lib/activity'
import { useCorpus } from '../project/corpus'
import { taggingModel } from './tagging-model'

const PAUSE_MS = 500

/** Waits for the user to pause, and says whether the sweep is still wanted. */
export type GoOn = () => Promise<boolean>

/** Runs a pass over the corpus, and starts it again whenever the model or the number of sentences changes. */
export function keepSweeping(pass: (goOn: GoOn) => Promise<void>): () => void {
  let latest = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  function restart(): void {
    const mine = ++latest
    const goOn: GoOn = () => whenQuiet().then(() => mine === latest)
    clearTimeout(timer)
    // A pass cut short by a crash or a swap starts again when the model is back.
    timer = setTimeout(
      () =>
        goOn()
          .then((wanted) => (wanted ? pass(goOn) : undefined))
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
    latest++
    clearTimeout(timer)
    stops.forEach((stop) => stop())
  }
}

/** The list from `start` on, and then its beginning. */
export function inTurn<Item>(items: readonly Item[], start: number): Item[] {
  const at = start % Math.max(1, items.length)
  return items.slice(at).concat(items.slice(0, at))
}
