// The open project's parser. Its worker starts, and its starter is fetched, only when a tree is first asked for.
import type { Project } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import { parserFileOf, STARTERS } from '../../core/pipeline/starters'
import type { TreeAnalysis } from '../../core/tasks/constituency/parser'
import { isCancellation } from '../lib/workers/connection'
import { LiveModel } from './live-model'
import type { ModelFile } from './model-file'
import { fetchModelFile, starterFile } from './starter-file'

export type { TreeAnalysis }

/** How long a cancelled parse may go on holding up the worker before the worker is replaced. */
const CANCEL_TIMEOUT_MS = 3000

export async function parserStarter(project: Project): Promise<ModelFile | undefined> {
  const starter = STARTERS.find(({ name }) => name === project.starter)
  if (!starter) return starterFile(project)
  return starter.parser && fetchModelFile(parserFileOf(starter))
}

export const treeModel = new LiveModel('tree', () => ['tree'], parserStarter)

/** Its phase is `off` until the first analysis. Its version rises whenever earlier analyses become stale. */
export const useParserStatus = treeModel.useStatus

let stop: (() => void) | undefined
/** The worker is given one sentence at a time, so a request that is cancelled while it waits costs nothing. */
let queue: Promise<unknown> = Promise.resolve()

export function closeParser(): void {
  stop?.()
  stop = undefined
}

function whenLoaded(): Promise<void> {
  return new Promise((resolve) => {
    if (useParserStatus.getState().phase !== 'loading') return resolve()
    const unsubscribe = useParserStatus.subscribe(({ phase }) => {
      if (phase === 'loading') return
      unsubscribe()
      resolve()
    })
  })
}

async function requestParse(sentence: Sentence, count: number, signal: AbortSignal): Promise<TreeAnalysis[]> {
  await whenLoaded()
  signal.throwIfAborted()
  if (!stop) throw new DOMException('Cancelled', 'AbortError')
  let timer: ReturnType<typeof setTimeout> | undefined
  const replaceWorker = (): void => void (timer = setTimeout(() => void treeModel.load(), CANCEL_TIMEOUT_MS))
  signal.addEventListener('abort', replaceWorker)
  try {
    return await treeModel.call((api) => api.analyseTree(sentence, count))
  } catch (error) {
    if (!isCancellation(error)) throw error
  } finally {
    signal.removeEventListener('abort', replaceWorker)
    clearTimeout(timer)
  }
  // A retrained model took the worker's place before it could answer.
  return requestParse(sentence, count, signal)
}

/**
 * Up to `count` trees that respect the pins, best first, and always at least one: for an approved tree, or before
 * the parser knows any tree, the forest that the sentence already shows. Pass the sentence with its suggested tags.
 * Aborting rejects at once.
 */
export function analyseTree(sentence: Sentence, count: number, signal: AbortSignal): Promise<TreeAnalysis[]> {
  if (signal.aborted) return Promise.reject(signal.reason)
  stop ??= treeModel.open()
  const answer = queue.then(() => requestParse(sentence, count, signal))
  queue = answer.catch(() => undefined)
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(signal.reason)
    signal.addEventListener('abort', cancel)
    void answer.then(resolve, reject).finally(() => signal.removeEventListener('abort', cancel))
  })
}
