import type { LayerId } from '../../../../core/corpus/layers/layer'
import type { Sentence } from '../../../../core/corpus/sentence'

export interface EffortPoint {
  /** Words approved so far. */
  readonly words: number
  /** Corrections per 100 words in the window that ends here. */
  readonly rate: number
}

const MOST_POINTS = 60
/** A shorter window would show the noise of single sentences, not the trend. */
const MIN_WINDOW_WORDS = 100

/**
 * How the need for corrections in a layer has changed, in the order in which the sentences were approved. Corrections
 * that were not kept by layer count for the main layer.
 */
export function effortCurve(sentences: readonly Sentence[], layer: LayerId, isMain: boolean): EffortPoint[] {
  const steps = sentences
    .flatMap((sentence) => {
      const { effort } = sentence
      const corrections = effort?.byLayer ? effort.byLayer[layer] : isMain ? effort?.corrections : undefined
      return effort && corrections !== undefined ? { ...effort, corrections, words: sentence.tokens.length } : []
    })
    .sort((a, b) => a.approvedAt - b.approvedAt)
  const totals = [{ words: 0, corrections: 0 }]
  for (const [index, { words, corrections }] of steps.entries()) {
    totals.push({ words: totals[index].words + words, corrections: totals[index].corrections + corrections })
  }
  const windowWords = Math.max(MIN_WINDOW_WORDS, totals[steps.length].words / 8)
  const stride = Math.ceil(steps.length / MOST_POINTS)
  const points: EffortPoint[] = []
  for (let end = steps.length, start = end; end > 0; end -= stride) {
    while (start > 0 && totals[end].words - totals[start].words < windowWords) start--
    const rate =
      (100 * (totals[end].corrections - totals[start].corrections)) / (totals[end].words - totals[start].words)
    points.unshift({ words: totals[end].words, rate })
  }
  return points
}
