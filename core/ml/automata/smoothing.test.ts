import { expect, test } from 'vitest'
import { sumOf } from '../../base/maps'
import { Random } from '../../base/random'
import { BOUNDARY } from './automaton'
import { goodTuringDiscount } from './discounts'
import { ECGI_SMOOTHINGS, ExtendedEcgi } from './extended-ecgi'
import { NgramCounts } from './ngram-counts'
import { NgramModel, SMOOTHINGS } from './ngram-model'
import { continuing, opening, OUTSIDE_ROLE, Substitution } from './substitution'
import { randomSequences, sumsOfStates, trainedOn } from './testing'

const SIZE = 7
const SYMBOLS = [1, 2, 3, 4, 5, 6]
const furthestFromOne = (sums: number[]) => Math.max(...sums.map((sum) => Math.abs(sum - 1)))

function countsOf(order: number, sequences: number[][]) {
  const counts = new NgramCounts(order)
  for (const sequence of sequences) counts.add(sequence)
  return counts
}

test.each(SMOOTHINGS)('%s gives every symbol some probability, adding up to 1', (smoothing) => {
  const random = new Random(1)
  for (const order of [1, 2, 3, 4])
    for (const [count, seen] of [
      [0, 2],
      [1, 3],
      [8, 5],
      [300, 5],
      [300, SIZE],
    ]) {
      const model = new NgramModel(countsOf(order, randomSequences(random, count, seen, 6)), SIZE, smoothing)
      const rows = [[], ...randomSequences(random, 20, SIZE, 3)].map((history) =>
        [BOUNDARY, ...SYMBOLS].map((symbol) => model.probability([BOUNDARY, ...history], symbol)),
      )
      expect(Math.min(...rows.flat())).toBeGreaterThan(0)
      expect(furthestFromOne(rows.map(sumOf))).toBeLessThan(1e-9)
    }
})

test('the smoothings follow their formulas', () => {
  // Five bigrams were seen once and two three times, out of eleven. After 1 come 2, 2, 2 and 3.
  const counts = countsOf(2, [[1, 2, 1, 2, 1, 2, 1, 3], [4]])
  const after1 = (smoothing, symbol, amount?) => new NgramModel(counts, 6, smoothing, amount).probability([1], symbol)
  expect(after1('none', 2)).toBeCloseTo(3 / 4)
  expect(after1('lidstone', 2, 1)).toBeCloseTo(4 / 10)
  expect(after1('lidstone', 5, 1)).toBeCloseTo(1 / 10)
  expect(after1('flat', 5, 0.2)).toBeCloseTo(0.2 / 4)
  expect(after1('linear', 2)).toBeCloseTo(((1 - 5 / 11) * 3) / 4)
  const twice = new NgramModel(countsOf(2, [[1, 2, 1, 2, 3]]), 6, 'absolute')
  expect(twice.probability([1], 2)).toBeCloseTo((2 - 4 / (4 + 2 * 1)) / 2)
})

test('Good-Turing frees as much as there are events seen once', () => {
  const counts = new NgramCounts(1)
  const events = [200, 70, 35, 20, 12, 8, 5].flatMap((many, index) => Array(many).fill(index + 1))
  events.forEach((count, symbol) => counts.addEvent([], symbol, count))
  const discount = goodTuringDiscount(counts.levels[0])
  expect(sumOf(events.map((count) => count * (1 - discount(count))))).toBeCloseTo(200)
})

test('interpolation trusts the history only where it helps', () => {
  const backoff = (sequences) => {
    const counts = countsOf(2, sequences)
    return new NgramModel(counts, SIZE, 'interpolation').distribution(counts.find([1])).backoff
  }
  expect(backoff(Array(50).fill([1, 2, 3]))).toBeLessThan(0.05)
  expect(backoff(randomSequences(new Random(2), 5, SIZE, 60))).toBeGreaterThan(0.5)
})

test.each(ECGI_SMOOTHINGS)('an automaton extended by %s adds up to 1 in every state', (ecgi) => {
  for (const count of [0, 1, 5, 80]) {
    const model = trainedOn('ecgi', randomSequences(new Random(count), count, SIZE - 1, 8))
    expect(furthestFromOne(sumsOfStates(model.automaton(SIZE, { ngrams: 'katz', ecgi }), SYMBOLS))).toBeLessThan(1e-9)
  }
})

test('back-off in ECGI discounts as in 4.4.2', () => {
  const model = trainedOn('ecgi', [[1], [1], [1], [2]])
  const first = (smoothing) =>
    new ExtendedEcgi(model.graph(), new NgramModel(model.counts, 4, 'katz'), smoothing).arcs(0, 1)[0].probability
  // Four visits, two arcs, one of them seen once: the reserve is 2/5, and C(k) is 4/5.
  expect(first('bdl')).toBeCloseTo((3 / 5) * (3 / 4))
  expect(first('bdfp')).toBeCloseTo((1 - 4 / 5 / 3) * (3 / 4))
})

test('substitution keeps every state adding up to 1', () => {
  const random = new Random(3)
  const automaton = (kind) =>
    trainedOn(kind, randomSequences(random, 6, 4, 3)).automaton(4, { ngrams: 'absolute', ecgi: 'ilc' })
  const whole = new Substitution(automaton('ecgi'), [
    { automaton: automaton('bigram'), symbol: 2 },
    { automaton: automaton('ecgi'), symbol: 3 },
  ])
  const roles = [opening(0), continuing(0), opening(1), continuing(1)]
  const inside = roles.flatMap((role) => [1, 2, 3].map((symbol) => whole.symbolFor(role, symbol)))
  expect(furthestFromOne(sumsOfStates(whole, [whole.symbolFor(OUTSIDE_ROLE, 1), ...inside]))).toBeLessThan(1e-9)
})

test('bigrams that back off to classes add up to 1, and borrow what follows the class', () => {
  const model = trainedOn('bigram', [
    [1, 3],
    [1, 3],
    [2, 4],
    [4, 4],
  ])
  const smoothing = { ngrams: 'absolute', ecgi: 'ilc' } as const
  const [plain, classed] = [undefined, (symbol) => (symbol === 2 ? 1 : symbol)].map((classOf) =>
    model.automaton(SIZE, smoothing, classOf),
  )
  expect(furthestFromOne(sumsOfStates(classed, SYMBOLS))).toBeLessThan(1e-9)
  const threeAfterTwo = (automaton) => automaton.arcs(automaton.arcs(0, 2)[0].to, 3)[0].probability
  expect(threeAfterTwo(classed)).toBeGreaterThan(1.5 * threeAfterTwo(plain))
})
