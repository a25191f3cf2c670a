import { create } from 'zustand'
import { type Fault, InputError } from '../../../core/base/errors'
import { kindNameOf } from '../../../core/corpus/layers/layer'
import { mainLayer, shownLayers } from '../../../core/corpus/layers/project-layers'
import type { Setup } from '../../../core/corpus/project'
import type { Sentence } from '../../../core/corpus/sentence'
import { type CqlQuery, readCql } from '../../../core/search/cql-syntax'
import { readGrew } from '../../../core/search/grew-syntax'
import { describeError } from '../../lib/i18n/errors'
import { taggingModel } from '../../models/tagging-model'
import { currentProject, useCorpus } from '../../project/corpus'
import type { Query } from './search.worker'
import { Searcher, type SentenceHit } from './searcher'

export interface SearchResults {
  readonly found: readonly SentenceHit[]
  readonly count: number
  /** What a CQL or Grew query asks of each layer. */
  readonly searched?: CqlQuery['layers']
  /** While the search runs. */
  readonly progress?: number
  readonly outcome?: 'complete' | 'cancelled'
  readonly fault?: Fault
  readonly error?: string
}

const NONE: SearchResults = { found: [], count: 0 }
const REDRAW_EVERY_MS = 200

export const useResults = create<SearchResults>(() => NONE)

let searcher: Searcher | undefined
let running: AbortController | undefined
let preparedFor: string | undefined

function restart(): [Searcher, AbortSignal] {
  // A query may be stuck in a regular expression, which only the end of its worker stops.
  if (useResults.getState().progress !== undefined || preparedFor !== currentProject().id) closeSearcher()
  running?.abort()
  running = new AbortController()
  preparedFor = currentProject().id
  return [(searcher ??= new Searcher()), running.signal]
}

function closeSearcher(): void {
  running?.abort()
  searcher?.close()
  searcher = undefined
}

export function cancelSearch(): void {
  if (useResults.getState().progress === undefined) return
  closeSearcher()
  useResults.setState({ progress: undefined, outcome: 'cancelled' })
}

export function prepareSearch(sentences: readonly Sentence[]): void {
  const [current, signal] = restart()
  useResults.setState(NONE, true)
  const main = mainLayer(currentProject())
  // A failure here comes again, and is shown, with the first query.
  current.prepare(sentences, main ? ['word', main] : ['word'], signal).catch(() => undefined)
}

function layersSearched({ language, text }: Query, setup: Setup): SearchResults['searched'] {
  if (language === 'tregex') return undefined
  const layers = shownLayers(setup)
  if (language === 'cql') return readCql(text, layers, setup.tagset).layers
  return new Map([...readGrew(text, layers, setup.tagset).layers].map((id) => [id, []]))
}

export async function runSearch(query: Query, withSuggestions: boolean): Promise<void> {
  const [current, signal] = restart()
  useResults.setState({ ...NONE, progress: 0 }, true)
  try {
    const project = currentProject()
    const searched = layersSearched(query, project)
    const isSuggesting = withSuggestions && taggingModel.useStatus.getState().phase === 'ready'
    const suggested = [...(searched?.keys() ?? [])].filter(
      (id) => isSuggesting && ['word', 'spans', 'dependency'].includes(kindNameOf(id)),
    )
    const found: SentenceHit[] = []
    let [count, drawnAt, drawn] = [0, performance.now(), 0]
    for await (const step of current.search(query, project, useCorpus.getState().sentences, suggested, signal)) {
      for (const hit of step.found) found.push(hit)
      count += step.count
      if (performance.now() - drawnAt < REDRAW_EVERY_MS && (drawn > 0 || count === 0)) continue
      useResults.setState({ found: [...found], count, searched, progress: step.fraction })
      drawnAt = performance.now()
      drawn = count
    }
    if (!signal.aborted) useResults.setState({ found, count, searched, outcome: 'complete' }, true)
  } catch (error) {
    if (signal.aborted) return
    if (error instanceof InputError) return useResults.setState({ ...NONE, fault: error.faults[0] }, true)
    closeSearcher()
    useResults.setState({ ...NONE, error: describeError(error) }, true)
  }
}
