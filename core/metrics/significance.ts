// The paired randomisation test, with the sentence as its unit (Yeh, 2000). It suits accuracy and F alike.
import { Random } from '../base/random'
import { sumTallies, type Tally } from './intervals'

const SHUFFLES = 9999
/** Up to this many unequal sentences, every way of swapping them is tried. */
const MOST_ENUMERATED = 13
const ROUNDING = 1e-12

/** The chance of a difference at least as large, in either direction, if the two systems were equally good. */
export function pairedTest(first: readonly Tally[], second: readonly Tally[]): number {
  const moves = first
    .map(({ correct, size }, index) => ({ correct: second[index].correct - correct, size: second[index].size - size }))
    .filter(({ correct, size }) => correct !== 0 || size !== 0)
  const [a, b] = [sumTallies(first), sumTallies(second)]
  const ratio = (correct: number, size: number): number => (size ? correct / size : 0)
  const gapAfter = (isSwapped: (index: number) => boolean): number => {
    let [correct, size] = [0, 0]
    for (let index = 0; index < moves.length; index++) {
      if (!isSwapped(index)) continue
      correct += moves[index].correct
      size += moves[index].size
    }
    return Math.abs(ratio(a.correct + correct, a.size + size) - ratio(b.correct - correct, b.size - size))
  }
  const observed = gapAfter(() => false) - ROUNDING
  let reached = 0
  if (moves.length <= MOST_ENUMERATED) {
    const ways = 2 ** moves.length
    for (let way = 0; way < ways; way++) if (gapAfter((index) => ((way >> index) & 1) === 1) >= observed) reached++
    return reached / ways
  }
  const random = new Random(1)
  const toss = (): boolean => random.next() < 0.5
  for (let shuffle = 0; shuffle < SHUFFLES; shuffle++) if (gapAfter(toss) >= observed) reached++
  return (reached + 1) / (SHUFFLES + 1)
}
