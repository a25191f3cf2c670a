// The paired randomisation test, with the sentence as its unit (Yeh, 2000). It suits accuracy and F alike.
import { Random } from '../base/random'
import { sumTallies, type Tally } from './intervals'

const SHUFFLES = 9999
/** With at most this many differing sentences, the test is exact: every permutation is tried. */
const MAX_EXACT = 13
const ROUNDING = 1e-12

/** The two-sided p-value: the chance of a difference at least as large if the two systems were equally good. */
export function pairedTest(first: readonly Tally[], second: readonly Tally[]): number {
  const deltas = first
    .map(({ correct, size }, index) => ({ correct: second[index].correct - correct, size: second[index].size - size }))
    .filter(({ correct, size }) => correct !== 0 || size !== 0)
  const [a, b] = [sumTallies(first), sumTallies(second)]
  const ratio = (correct: number, size: number): number => (size ? correct / size : 0)
  const differenceAfter = (isSwapped: (index: number) => boolean): number => {
    let [correct, size] = [0, 0]
    for (let index = 0; index < deltas.length; index++) {
      if (!isSwapped(index)) continue
      correct += deltas[index].correct
      size += deltas[index].size
    }
    return Math.abs(ratio(a.correct + correct, a.size + size) - ratio(b.correct - correct, b.size - size))
  }
  const observed = differenceAfter(() => false) - ROUNDING
  let atLeastAsLarge = 0
  if (deltas.length <= MAX_EXACT) {
    const ways = 2 ** deltas.length
    for (let way = 0; way < ways; way++)
      if (differenceAfter((index) => ((way >> index) & 1) === 1) >= observed) atLeastAsLarge++
    return atLeastAsLarge / ways
  }
  const random = new Random(1)
  const toss = (): boolean => random.next() < 0.5
  for (let shuffle = 0; shuffle < SHUFFLES; shuffle++) if (differenceAfter(toss) >= observed) atLeastAsLarge++
  return (atLeastAsLarge + 1) / (SHUFFLES + 1)
}
