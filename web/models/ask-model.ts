// Every change to a resource replaces the model's worker, which cancels pending calls. These calls retry.
import { hasLayer } from '../../core/corpus/layers/kinds'
import type { Sentence } from '../../core/corpus/sentence'
import type { Reading } from '../../core/tasks/morphology/analyser'
import { isCancellation } from '../lib/workers/connection'
import { taggingModel } from './tagging-model'

const RETRY_MS = 100

async function retryWhileReloading<Result>(ask: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
  for (;;) {
    signal.throwIfAborted()
    try {
      if (taggingModel.useStatus.getState().phase !== 'loading') return await ask()
    } catch (error) {
      if (!isCancellation(error)) throw error
    }
    await new Promise((resume) => setTimeout(resume, RETRY_MS))
  }
}

/** The sentences, with the model's tags on those that lack any. */
export async function withTags(sentences: readonly Sentence[], signal: AbortSignal): Promise<Sentence[]> {
  const untagged = sentences.filter((sentence) => !hasLayer(sentence, 'tags'))
  const tagged =
    untagged.length > 0
      ? await retryWhileReloading(() => taggingModel.call((api) => api.annotate(untagged, ['tags'])), signal)
      : []
  return sentences.map((sentence) => tagged[untagged.indexOf(sentence)] ?? sentence)
}

/** The readings that rules start from, for each word of each sentence. */
export function fetchReadings(sentences: readonly (readonly string[])[], signal: AbortSignal): Promise<Reading[][][]> {
  return retryWhileReloading(() => taggingModel.call((api) => api.readingsForRules(sentences)), signal)
}
