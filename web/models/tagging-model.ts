import type { Sentence } from '../../core/corpus/sentence'
import { suggestedLayers } from '../../core/pipeline/slots'
import type { TaskControls } from '../lib/workers/job'
import { LiveModel } from './live-model'
import { starterFile } from './starter-file'

/** The open project's model for every shown layer but trees. It keeps the name that release 0.1.0 stored it under. */
export const taggingModel = new LiveModel('tags+chunks', suggestedLayers, starterFile)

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
