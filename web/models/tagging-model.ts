import type { Sentence } from '../../core/corpus/sentence'
import type { TaskControls } from '../lib/workers/job'
import { LiveModel } from './live-model'
import { starterFile } from './starter-file'

/** The open project's tagger and chunker. */
export const taggingModel = new LiveModel(['tags', 'chunks'], starterFile)

const BATCH = 100

/** The sentences as the annotation screen would show them now. */
export async function withSuggestions(
  sentences: readonly Sentence[],
  { progress, signal }: TaskControls,
): Promise<Sentence[]> {
  const result: Sentence[] = []
  while (result.length < sentences.length) {
    signal.throwIfAborted()
    const batch = sentences.slice(result.length, result.length + BATCH)
    result.push(...(await taggingModel.call((api, layers) => api.annotate(batch, layers))))
    progress(result.length / sentences.length)
  }
  return result
}
