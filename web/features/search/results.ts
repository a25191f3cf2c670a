import { create } from 'zustand'
import { type Fault, InputError } from '../../../core/base/errors'
import type { Layer, Sentence } from '../../../core/corpus/sentence'
import { readCql } from '../../../core/search/cql-syntax'
import { describeError } from '../../lib/i18n/errors'
import { taggingModel } from '../../models/tagging-model'
import { currentProject, useCorpus } from '../../project/corpus'
import type { Query } from './search.worker'
import { Searcher, type SentenceHit } from './searcher'

export interface SearchResults {
  readonly found: readonly SentenceHit[]
  readonly count: number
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
  // A failure here comes again, and is shown, with the first query.
  current.prepare(sentences, signal).catch(() => undefined)
}

/** The layers that the query reads and the model can fill. */
function layersOf({ language, text }: Query): Layer[] {
  if (language !== 'cql') return []
  const { columns } = readCql(text)
  const reads = (...names: Parameters<typeof columns.has>[0][]): boolean => names.some((name) => columns.has(name))
  const [tags, chunks] = [reads('tag', 'fulltag', 'lemma'), reads('chunk', 'opens', 'closes')]
  return (['tags', 'chunks'] as const).filter((layer) => ({ tags, chunks })[layer])
}

export async function runSearch(query: Query, withSuggestions: boolean): Promise<void> {
  const [current, signal] = restart()
  useResults.setState({ ...NONE, progress: 0 }, true)
  try {
    const layers = layersOf(query).filter(() => withSuggestions && taggingModel.useStatus.getState().phase === 'ready')
    const found: SentenceHit[] = []
    let [count, drawnAt, drawn] = [0, performance.now(), 0]
    for await (const step of current.search(query, useCorpus.getState().sentences, layers, signal)) {
      for (const hit of step.found) found.push(hit)
      count += step.count
      if (performance.now() - drawnAt < REDRAW_EVERY_MS && (drawn > 0 || count === 0)) continue
      useResults.setState({ found: [...found], count, progress: step.fraction })
      drawnAt = performance.now()
      drawn = count
    }
    if (!signal.aborted) useResults.setState({ found, count, outcome: 'complete' }, true)
  } catch (error) {
    if (signal.aborted) return
    if (error instanceof InputError) return useResults.setState({ ...NONE, fault: error.faults[0] }, true)
    closeSearcher()
    useResults.setState({ ...NONE, error: describeError(error) }, true)
  }
}
