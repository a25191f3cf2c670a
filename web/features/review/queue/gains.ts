import { create } from 'zustand'
import { Random } from '../../../../core/base/random'
import { isApproved } from '../../../../core/corpus/sentence'
import { suggestedLayers } from '../../../../core/pipeline/slots'
import { type Assessed, formFrequencies, orderByGain } from '../../../../core/review/queue'
import { formatNumber } from '../../../lib/i18n/numbers'
import { certaintiesInBatches } from '../../../models/assess'
import { rerunOnModelChange, rotated } from '../../../models/background-pass'
import { currentProject, useCorpus } from '../../../project/corpus'
import type { SentenceMeasure } from '../../../workspace/plugin'
import { t } from './messages'

/** After each model update, the top of the queue is reranked together with a rotating sample of other sentences. */
const [TOP_COUNT, SAMPLE_SIZE] = [100, 900]
/** Enough sentences to tell common words from rare ones. */
const MAX_COUNTED = 5000

const store = create<{ values: ReadonlyMap<string, number> }>(() => ({ values: new Map() }))

function keepGainsUpdated(): () => void {
  let top = new Set<string>()
  let offset = 0
  let frequencies: Map<string, number> | undefined
  const stop = rerunOnModelChange(async (shouldContinue) => {
    const all = new Random(1).shuffled(useCorpus.getState().sentences)
    frequencies ??= formFrequencies(all.slice(0, MAX_COUNTED))
    const layers = suggestedLayers(currentProject())
    const open = rotated(all, offset).filter((sentence) => layers.some((id) => !isApproved(sentence, id)))
    const others = open.filter(({ id }) => !top.has(id)).slice(0, SAMPLE_SIZE)
    const assessed: Assessed[] = []
    for await (const step of certaintiesInBatches([...open.filter(({ id }) => top.has(id)), ...others])) {
      for (const [sentence, { doubts, layers: known }] of step) {
        if (Object.keys(known).length > 0) assessed.push({ sentence, doubts })
        // A model that has learned nothing yet doubts every word.
        else if (!isApproved(sentence, layers[0])) assessed.push({ sentence, doubts: doubts.map(() => 1) })
      }
      // An edit interrupts the pass. The sentences assessed so far are still ranked.
      if (!(await shouldContinue())) break
    }
    if (assessed.length < top.size / 2) return
    offset += Math.max(0, assessed.length - top.size)
    const order = orderByGain(assessed, frequencies, TOP_COUNT).slice(0, TOP_COUNT)
    top = new Set(order.map(({ sentence }) => sentence.id))
    store.setState({ values: new Map(order.map(({ sentence, gain }) => [sentence.id, gain])) })
  })
  return () => {
    stop()
    store.setState({ values: new Map() })
  }
}

/** How much the model would learn from a sentence, for each word read. Only the top of the queue has a value. */
export const GAIN: SentenceMeasure = {
  id: 'gain',
  title: t.both('gain'),
  store,
  format: (gain) => formatNumber(gain, 2),
  service: keepGainsUpdated,
}
