import type { LayerId } from '../../../core/corpus/layers/layer'
import { shownLayers } from '../../../core/corpus/layers/project-layers'
import { packInBlocks } from '../../../core/corpus/packing'
import type { Setup } from '../../../core/corpus/project'
import { isApproved, type Sentence } from '../../../core/corpus/sentence'
import type { ColumnName } from '../../../core/search/columns'
import type { Hit } from '../../../core/search/hit'
import { WorkerConnection } from '../../lib/workers/connection'
import { taggingModel, withSuggestions } from '../../models/tagging-model'
import type { Query, SearchApi } from './search.worker'

/** A hit, with its sentence as it was stored and as it was searched. `sentence` is its index in the project. */
export interface SentenceHit extends Hit {
  readonly stored: Sentence
  readonly shown: Sentence
}

export interface SearchProgress {
  readonly count: number
  readonly found: readonly SentenceHit[]
  readonly fraction: number
}

interface Block {
  readonly key: number
  readonly stored: readonly Sentence[]
  readonly shown: readonly Sentence[]
  /** The version of the model whose suggestions the block holds, if any. */
  readonly suggestedBy?: number
}

/** Hits beyond these are only counted. */
export const MOST_HITS = 100_000
const WORDS_PER_BLOCK = 15_000
const MOST_SENTENCES = 10_000
/** The model takes far longer than the search, so its blocks are small enough to show hits as they come. */
const MOST_SUGGESTED = 100

/** The page's side of the search worker. It sends only the blocks that have changed since the last query. */
export class Searcher {
  private readonly worker = new WorkerConnection<SearchApi>(
    new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' }),
  )
  /** The blocks that the worker has, by their first sentence. */
  private blocks = new Map<Sentence, Block>()
  private keys = 0

  close(): void {
    this.worker.close()
  }

  /** Sends the corpus ahead of the first query, and builds the columns that the query is likeliest to read. */
  async prepare(sentences: readonly Sentence[], columns: readonly ColumnName[], signal: AbortSignal): Promise<void> {
    for (let start = 0; start < sentences.length && !signal.aborted;) {
      const { key, stored } = await this.blockAt(sentences, start, [], signal)
      await this.worker.call((api) => api.index(key, columns))
      start += stored.length
    }
  }

  /** The model fills in `suggested` wherever those layers are not approved. */
  async *search(
    query: Query,
    setup: Setup,
    sentences: readonly Sentence[],
    suggested: readonly LayerId[],
    signal: AbortSignal,
  ): AsyncGenerator<SearchProgress> {
    await this.worker.call((api) => api.ask(query, shownLayers(setup), setup.tagset))
    const used: Block[] = []
    for (let start = 0, room = MOST_HITS; start < sentences.length; start += used[used.length - 1].stored.length) {
      const block = await this.blockAt(sentences, start, suggested, signal)
      const { count, hits } = await this.worker.call((api) => api.search(block.key, room))
      signal.throwIfAborted()
      used.push(block)
      room -= hits.length
      const found = hits.map(({ sentence, ...hit }) => ({
        ...hit,
        sentence: start + sentence,
        stored: block.stored[sentence],
        shown: block.shown[sentence],
      }))
      yield { count, found, fraction: (start + block.stored.length) / sentences.length }
    }
    this.blocks = new Map(used.map((block) => [block.stored[0], block]))
    await this.worker.call((api) => api.keepOnly(new Set(used.map(({ key }) => key))))
  }

  private async blockAt(
    sentences: readonly Sentence[],
    start: number,
    suggested: readonly LayerId[],
    signal: AbortSignal,
  ): Promise<Block> {
    const { version } = taggingModel.useStatus.getState()
    const isOpen = (sentence: Sentence): boolean => suggested.some((layer) => !isApproved(sentence, layer))
    const known = this.blocks.get(sentences[start])
    const isFresh = known?.suggestedBy === (known?.stored.some(isOpen) ? version : undefined)
    if (isFresh && known?.stored.every((sentence, index) => sentence === sentences[start + index])) return known

    const run = [sentences[start]]
    for (let open = +isOpen(run[0]); run.length < MOST_SENTENCES && open < MOST_SUGGESTED;) {
      const next = sentences.at(start + run.length)
      if (!next || this.blocks.has(next)) break
      run.push(next)
      open += +isOpen(next)
    }
    const answers = await withSuggestions(run.filter(isOpen), { signal, progress: () => undefined })
    let answered = 0
    const shown = run.map((sentence) => (isOpen(sentence) ? answers[answered++] : sentence))
    const [packed] = packInBlocks(shown, WORDS_PER_BLOCK)
    const stored = run.slice(0, packed.present.length)
    const block = { key: this.keys++, stored, shown, suggestedBy: stored.some(isOpen) ? version : undefined }
    await this.worker.call((api) => api.keep(block.key, packed))
    this.blocks.set(stored[0], block)
    return block
  }
}
