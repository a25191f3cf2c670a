import { arrayOf, type ModelData } from '../../../ml/method'
import type { SpanWord } from './features'

/**
 * How often each word was written in lower case outside every span. A capitalised word that is common in lower case is
 * seldom a name, and a lower-case word that is new may well be one.
 */
export class CommonWords {
  private readonly counts = new Map<number, number>()

  static load(data: ModelData): CommonWords {
    const words = arrayOf(data, 'commonWords', Int32Array)
    const counts = arrayOf(data, 'commonCounts', Int32Array, words.length)
    const result = new CommonWords()
    words.forEach((word, at) => result.counts.set(word, counts[at]))
    return result
  }

  /** `states` is 0 for the words outside every span. */
  add(words: readonly SpanWord[], states: readonly number[]): void {
    words.forEach(({ folded, isLower }, at) => {
      if (isLower && !states[at]) this.counts.set(folded, (this.counts.get(folded) ?? 0) + 1)
    })
  }

  /** 0 for never, 1 for rarely, 2 for often. A training sentence passes its `states`, so that a word does not count itself. */
  frequenciesOf(words: readonly SpanWord[], states?: readonly number[]): number[] {
    return words.map(({ folded, isLower }, at) => {
      const count = (this.counts.get(folded) ?? 0) - Number(isLower && states?.[at] === 0)
      return count <= 0 ? 0 : count < 4 ? 1 : 2
    })
  }

  save(): NonNullable<ModelData['arrays']> {
    return { commonWords: Int32Array.from(this.counts.keys()), commonCounts: Int32Array.from(this.counts.values()) }
  }
}
