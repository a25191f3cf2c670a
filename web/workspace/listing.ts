// The navigator's order is also the order of work. It is not worked out again at each edit: that would cost a pass
// over the corpus per keystroke, and would pull the open sentence out of a filtered list while it is being corrected.
import { create } from 'zustand'
import { approvedWith, kindNameOf, type LayerId } from '../../core/corpus/layers/layer'
import { mainLayer } from '../../core/corpus/layers/project-layers'
import { isApproved } from '../../core/corpus/sentence'
import { defineMessages } from '../lib/i18n/messages'
import { formatPercent } from '../lib/i18n/numbers'
import { useDoubts } from '../models/doubts'
import { onEdit, useCorpus } from '../project/corpus'
import { layerInHand, useCursor, useLayerInHand } from '../project/cursor'
import { filterAndSort, foldedText, type ListOptions } from './filter-and-sort'
import type { SentenceMeasure } from './plugin'

const t = defineMessages('listing', {
  doubt: ['Doubt', 'Duda'],
})

export const DOUBT: SentenceMeasure = { id: 'doubt', title: t.both('doubt'), store: useDoubts, format: formatPercent }

export interface Listing extends Pick<ListOptions, 'filter' | 'sort'> {
  /** What the last column shows. */
  readonly measure: SentenceMeasure
  /** Indices into the project's sentences. */
  readonly order: readonly number[]
}

const INITIAL: Listing = { filter: {}, sort: { id: 'number', desc: false }, measure: DOUBT, order: [] }
const RELIST_DELAY_MS = 600
const CACHE_BATCH_SIZE = 100

export const useListing = create<Listing>(() => INITIAL)

function mainLayerNow(): LayerId | undefined {
  const { project } = useCorpus.getState()
  return project && mainLayer(project)
}

/** The layer whose approval stands for work on this layer. A sentence field has none of its own. */
function statusLayerOf(id: LayerId | undefined): LayerId | undefined {
  return id && kindNameOf(id) !== 'sentence' ? approvedWith(id) : mainLayerNow()
}

/** The layer that status marks, filters and progress are about. */
export function useStatusLayer(): LayerId | undefined {
  return statusLayerOf(useLayerInHand())
}

/** Changes the filter, the sorting or the measure, and lists the sentences again. */
export function relist(changes: Partial<Omit<Listing, 'order'>> = {}): void {
  const listing = { ...useListing.getState(), ...changes }
  const scores = { doubts: useDoubts.getState().values, measures: listing.measure.store.getState().values }
  const layers = { layer: statusLayerOf(layerInHand()), doubtLayer: mainLayerNow() }
  const order = filterAndSort(useCorpus.getState().sentences, { ...listing, ...scores, ...layers })
  useListing.setState({ ...listing, order })
}

function followMeasure({ store, service }: SentenceMeasure): () => void {
  const stopService = service?.()
  const unsubscribe = store.subscribe(() => {
    const { sort, filter } = useListing.getState()
    if (sort.id === 'measure' || filter.leastDoubt) relist()
  })
  return () => {
    unsubscribe()
    stopService?.()
  }
}

export function keepListing(): () => void {
  let relistTimer: ReturnType<typeof setTimeout> | undefined
  let cacheTimer: ReturnType<typeof setTimeout> | undefined
  // Caching the folded texts in the background makes the first search as quick as the rest.
  const cacheTexts = (start: number): void => {
    const batch = useCorpus.getState().sentences.slice(start, start + CACHE_BATCH_SIZE)
    batch.forEach(foldedText)
    if (batch.length > 0) cacheTimer = setTimeout(cacheTexts, 0, start + CACHE_BATCH_SIZE)
  }
  relist(INITIAL)
  cacheTimer = setTimeout(cacheTexts, RELIST_DELAY_MS, 0)
  let stopMeasure = followMeasure(DOUBT)
  const relistByStatusSoon = (): void => {
    const { filter, sort } = useListing.getState()
    clearTimeout(relistTimer)
    if (filter.status ?? sort.id === 'status') relistTimer = setTimeout(relist, RELIST_DELAY_MS)
  }
  const stops = [
    useCursor.subscribe((now, before) => {
      if (now.layer !== before.layer || now.region !== before.region) relistByStatusSoon()
    }),
    useListing.subscribe((now, before) => {
      if (now.measure === before.measure) return
      stopMeasure()
      stopMeasure = followMeasure(now.measure)
    }),
    onEdit(({ sentences }) => {
      if (sentences.length !== 1 || !sentences[0].before || !sentences[0].after) relist()
      else relistByStatusSoon()
    }),
  ]
  return () => {
    clearTimeout(relistTimer)
    clearTimeout(cacheTimer)
    for (const stop of [...stops, stopMeasure]) stop()
  }
}

/** Where the open sentence is in the list. If it is not listed, halfway between the rows that it would lie between. */
function cursorRow(): number {
  const { order, sort } = useListing.getState()
  const { sentence } = useCursor.getState()
  const row = order[sentence] === sentence ? sentence : order.indexOf(sentence)
  if (row >= 0) return row
  return sort.id === 'number' && !sort.desc ? order.findLastIndex((index) => index < sentence) + 0.5 : -0.5
}

export function neighbourSentence(step: 1 | -1): number | undefined {
  return useListing.getState().order[step > 0 ? Math.floor(cursorRow()) + 1 : Math.ceil(cursorRow()) - 1]
}

/** The next listed sentence whose layer nobody has checked. When sorted by a measure, the search starts at the top. */
export function nextUnapproved(wanted = layerInHand()): number | undefined {
  const layer = statusLayerOf(wanted)
  if (!layer) return undefined
  const { order, sort, filter } = useListing.getState()
  const { sentences } = useCorpus.getState()
  const from = sort.id === 'measure' ? 0 : Math.floor(cursorRow()) + 1
  for (let step = 0; step < order.length; step++) {
    const index = order[(from + step) % order.length]
    const sentence = sentences[index]
    if (!sentence || index === useCursor.getState().sentence) continue
    if (!isApproved(sentence, layer) || (filter.status === 'unseen' && sentence.approved?.[layer] === 'unseen'))
      return index
  }
}
