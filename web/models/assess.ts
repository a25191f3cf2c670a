import type { Sentence } from '../../core/corpus/sentence'
import type { Certainty } from '../../core/review/certainty'
import { taggingModel } from './tagging-model'

// The worker also serves the open sentence, so batches are small enough not to delay its suggestions.
const WORDS_PER_BATCH = 200

/** The model's certainty about each sentence, computed lazily in batches. */
export async function* certaintiesInBatches(sentences: readonly Sentence[]): AsyncGenerator<[Sentence, Certainty][]> {
  for (let next = 0; next < sentences.length;) {
    const batch: Sentence[] = []
    for (let words = 0; words < WORDS_PER_BATCH && next < sentences.length; words += sentences[next++].tokens.length)
      batch.push(sentences[next])
    const answers = await taggingModel.call((api, layers) => api.assess(JSON.stringify(batch), layers))
    yield batch.map((sentence, index) => [sentence, answers[index]])
  }
}
