import { create } from 'zustand'
import { isApproved } from '../../core/corpus/sentence'
import { useCorpus } from '../project/corpus'
import { useCursor } from '../project/cursor'
import { assess } from './assess'
import { inTurn, keepSweeping } from './sweep'

/** How much the model doubts each unapproved sentence, by id. */
export const useDoubts = create<{ values: ReadonlyMap<string, number> }>(() => ({ values: new Map() }))

const PUBLISH_EVERY_MS = 2500
/** Each change of model refreshes this many sentences, taking turns, besides those that have no figure yet. */
const REFRESHED = 1000

export function keepDoubtsFresh(): () => void {
  const values = new Map<string, number>()
  let turn = useCursor.getState().sentence
  const publish = (): void => useDoubts.setState({ values: new Map(values) })
  const stop = keepSweeping(async (goOn) => {
    const open = inTurn(useCorpus.getState().sentences, turn).filter((sentence) => !isApproved(sentence, 'tags'))
    let publishedAt = -Infinity
    for await (const step of assess(open.filter(({ id }, place) => place < REFRESHED || !values.has(id)))) {
      for (const [{ id }, { doubt }] of step) values.set(id, doubt)
      turn += step.length
      if (!(await goOn())) return
      if (performance.now() - publishedAt < PUBLISH_EVERY_MS) continue
      publishedAt = performance.now()
      publish()
    }
    publish()
  })
  return () => {
    stop()
    useDoubts.setState({ values: new Map() })
  }
}
