// Active learning: orders sentences by uncertainty per word, weighted by word frequency and discounted for repeats.
// Plain sentence uncertainty would favour long sentences, and would pick every copy of a hard sentence.
import type { Sentence } from '../corpus/sentence'

export interface Assessed {
  readonly sentence: Sentence
  /** For each word, the chance that a value suggested for it is wrong. */
  readonly doubts: readonly number[]
}

/** The work of opening a sentence, in words. It keeps lone words from heading the queue. */
const SENTENCE_COST = 3
/** A word's gain is multiplied by this for each of its occurrences earlier in the queue. */
const REPEAT_DISCOUNT = 0.3

export function formFrequencies(sentences: readonly Sentence[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const { tokens } of sentences) for (const { form } of tokens) counts.set(form, (counts.get(form) ?? 0) + 1)
  return counts
}

/**
 * The sentences with their gain, in the order in which to annotate them. A doubtful word is worth more the more often
 * it recurs in the text. Only the first `count` are discounted for repeats.
 */
export function orderByGain(
  assessed: readonly Assessed[],
  frequencies: ReadonlyMap<string, number>,
  count: number,
): { sentence: Sentence; gain: number }[] {
  const queued = new Map<string, number>()
  const gainOf = ({ sentence, doubts }: Assessed): number => {
    const worth = new Map<string, number>()
    sentence.tokens.forEach(({ form }, word) => worth.set(form, Math.max(worth.get(form) ?? 0, doubts[word])))
    let sum = 0
    for (const [form, doubt] of worth)
      sum += doubt * Math.log2(1 + (frequencies.get(form) ?? 1)) * REPEAT_DISCOUNT ** (queued.get(form) ?? 0)
    return sum / (doubts.length + SENTENCE_COST)
  }
  // Lazy greedy selection: gains only fall, so a sentence that still leads after rescoring is the best.
  const waiting = assessed.map((entry) => ({ ...entry, gain: gainOf(entry) })).sort((a, b) => a.gain - b.gain)
  const order: typeof waiting = []
  for (let best; order.length < count && (best = waiting.pop());) {
    const gain = (best.gain = gainOf(best))
    const place = waiting.findLastIndex((other) => other.gain <= gain) + 1
    if (place < waiting.length) waiting.splice(place, 0, best)
    else {
      order.push(best)
      for (const { form } of best.sentence.tokens) queued.set(form, (queued.get(form) ?? 0) + 1)
    }
  }
  return [...order, ...waiting.reverse()].map(({ sentence, gain }) => ({ sentence, gain }))
}
