// Word clustering by Ney's exchange algorithm: section 5.6 of Guerrero, Calvache and Mejía (2004).
import type { Progress } from '../../ml/method'
import { type Bigrams, nLogN } from './bigrams'
import { ClassCounts } from './class-counts'

const MOST_ROUNDS = 20
/** Clustering stops once a round moves less than this share of the words. */
const MIN_MOVED_SHARE = 0.01
/** A word moves only for a gain that rounding cannot explain. */
const LEAST_GAIN = 1e-7

const nLogNGain = (old: number, more: number): number => nLogN(old + more) - nLogN(old)

/** How much the log-likelihood rises if the word last taken out joins the class. */
function gainOf({ pairs, totals, after, before, size }: ClassCounts, count: number, target: number): number {
  let gain = nLogNGain(pairs[target * size + target], after.counts[target] + before.counts[target] + after.itself)
  for (const other of after.classes)
    if (other !== target) gain += nLogNGain(pairs[target * size + other], after.counts[other])
  for (const other of before.classes)
    if (other !== target) gain += nLogNGain(pairs[other * size + target], before.counts[other])
  return gain - 2 * nLogNGain(totals[target], count)
}

/** Each word's class. The commonest words start in classes of their own, and all the others share the last. */
export function exchange(bigrams: Bigrams, classes: number, progress: Progress): Int32Array {
  const classOf = Int32Array.from(bigrams.counts, (_, word) => Math.min(word, classes - 1))
  const counts = new ClassCounts(bigrams, classOf, classes + 1)
  for (
    let round = 0, moved = Infinity;
    moved > MIN_MOVED_SHARE * bigrams.words.length && round < MOST_ROUNDS;
    round++
  ) {
    progress(round / MOST_ROUNDS)
    moved = 0
    for (let word = 0; word < bigrams.words.length; word++) {
      const [old, count] = [classOf[word], bigrams.counts[word]]
      // No class is left empty.
      if (counts.totals[old] === count) continue
      counts.takeOut(word)
      let [best, most] = [old, gainOf(counts, count, old) + LEAST_GAIN]
      for (let target = 0; target < classes; target++) {
        const gain = gainOf(counts, count, target)
        if (gain > most) [best, most] = [target, gain]
      }
      counts.putIn(word, best)
      if (best !== old) moved++
    }
  }
  return classOf
}
