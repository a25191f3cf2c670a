import { type Bilingual, InputError } from '../../base/errors'
import { sumOf } from '../../base/maps'
import type { WordIds } from './vocabulary'

/** Returns the probability of each word given its history, and last that of the end of the sentence. */
export type LanguageModel = (words: WordIds) => readonly number[]

/** The inverse of the geometric mean of the probabilities. The end of each sentence counts as a word. */
export function perplexity(model: LanguageModel, text: readonly WordIds[]): number {
  const probabilities = text.flatMap((words) => model(words))
  return Math.exp(-sumOf(probabilities.map(Math.log)) / probabilities.length)
}

export function requireText(sentences: readonly unknown[], purpose: Bilingual): void {
  if (sentences.length > 0) return
  throw new InputError({ cause: { en: `there are no sentences ${purpose.en}`, es: `no hay oraciones ${purpose.es}` } })
}
