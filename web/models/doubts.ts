import { create } from 'zustand'
import { isApprovedIn } from '../../core/corpus/approval'
import { suggestedLayers } from '../../core/pipeline/slots'
import { currentProject, useCorpus } from '../project/corpus'
import { useCursor } from '../project/cursor'
import { certaintiesInBatches } from './assess'
import { rerunOnModelChange, rotated } from './background-pass'

/** The model's uncertainty ("Doubt" on screen) about each unapproved sentence, by id. */
export const useDoubts = create<{ values: ReadonlyMap<string, number> }>(() => ({ values: new Map() }))

const PUBLISH_EVERY_MS = 2500
/** Each change of model rescores this many sentences, round robin, plus all that have no score yet. */
const MAX_RESCORED = 1000

export function keepDoubtsFresh(): () => void {
  const values = new Map<string, number>()
  let scoredLayers = ''
  let offset = useCursor.getState().sentence
  const publish = (): void => useDoubts.setState({ values: new Map(values) })
  const stop = rerunOnModelChange(async (shouldContinue) => {
    const layers = suggestedLayers(currentProject())
    if (layers.join() !== scoredLayers) values.clear()
    scoredLayers = layers.join()
    const unapproved = rotated(useCorpus.getState().sentences, offset).filter(
      (sentence) => !isApprovedIn(sentence, layers),
    )
    let publishedAt = -Infinity
    for await (const batch of certaintiesInBatches(
      unapproved.filter(({ id }, index) => index < MAX_RESCORED || !values.has(id)),
    )) {
      for (const [{ id }, { doubt }] of batch) values.set(id, doubt)
      offset += batch.length
      if (!(await shouldContinue())) return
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
