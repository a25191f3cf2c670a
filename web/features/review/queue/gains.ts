import { create } from 'zustand'
import { Random } from '../../../../core/base/random'
import { isApproved } from '../../../../core/corpus/sentence'
import { type Assessed, formFrequencies, orderByGain } from '../../../../core/review/queue'
import { formatNumber } from '../../../lib/i18n/numbers'
import { assess } from '../../../models/assess'
import { inTurn, keepSweeping } from '../../../models/sweep'
import { useCorpus } from '../../../project/corpus'
import type { Measure } from '../../../workspace/feature-record'
import { t } from './messages'

/** Each change of model ranks the head of the queue again, with this many other sentences taken in turn. */
const [HEAD, OTHERS] = [100, 900]
/** Enough to tell common words from rare ones. */
const MOST_COUNTED = 5000

const store = create<{ values: ReadonlyMap<string, number> }>(() => ({ values: new Map() }))

function keepGainsFresh(): () => void {
  let head = new Set<string>()
  let turn = 0
  let frequencies: Map<string, number> | undefined
  const stop = keepSweeping(async (goOn) => {
    const all = new Random(1).shuffled(useCorpus.getState().sentences)
    frequencies ??= formFrequencies(all.slice(0, MOST_COUNTED))
    const open = inTurn(all, turn).filter((sentence) => !isApproved(sentence, 'tags'))
    const others = open.filter(({ id }) => !head.has(id)).slice(0, OTHERS)
    const assessed: Assessed[] = []
    for await (const step of assess([...open.filter(({ id }) => head.has(id)), ...others])) {
      assessed.push(...step.map(([sentence, { doubts }]) => ({ sentence, doubts })))
      // A quick annotator ends each pass early, and what was seen by then is ranked all the same.
      if (!(await goOn())) break
    }
    if (assessed.length < head.size / 2) return
    turn += Math.max(0, assessed.length - head.size)
    const order = orderByGain(assessed, frequencies, HEAD).slice(0, HEAD)
    head = new Set(order.map(({ sentence }) => sentence.id))
    store.setState({ values: new Map(order.map(({ sentence, gain }) => [sentence.id, gain])) })
  })
  return () => {
    stop()
    store.setState({ values: new Map() })
  }
}

/** How much the model would learn from a sentence, for each word read. Only the head of the queue has a figure. */
export const GAIN: Measure = {
  id: 'gain',
  title: t.both('gain'),
  store,
  format: (gain) => formatNumber(gain, 2),
  service: keepGainsFresh,
}
