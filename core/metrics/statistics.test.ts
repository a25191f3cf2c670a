import { expect, test } from 'vitest'
import { Random } from '../base/random'
import { proportionOf } from './accuracy'
import { proportionInterval, ratioInterval, sumTallies } from './intervals'
import { pairedTest } from './significance'

const ratioOf = (tallies) => sumTallies(tallies).correct / sumTallies(tallies).size

test('288 errors in 7,911 words give the interval that Beltrán reports', () => {
  const { accuracy, interval } = proportionOf(7911 - 288, 7911)
  expect([accuracy, interval.low, interval.high].map((value) => value.toFixed(2))).toEqual(['96.36', '95.95', '96.77'])
})

test('a perfect score on a few words still has room for doubt', () => {
  expect(proportionInterval(20, 20).low).toBeCloseTo((100 * 20) / (20 + 1.96 ** 2), 2)
  expect(proportionInterval(20, 20).high).toBeCloseTo(100)
  expect(proportionInterval(0, 0)).toEqual({ low: 0, high: 100 })
})

test('the interval of F is that of a bootstrap over sentences', () => {
  const random = new Random(3)
  const tallies = Array.from({ length: 300 }, () => {
    const size = 1 + random.below(20)
    return { size, correct: random.next() < 0.7 ? size : random.below(size) }
  })
  const resampled = Array.from({ length: 2000 }, () => 100 * ratioOf(tallies.map(() => tallies[random.below(300)])))
  resampled.sort((a, b) => a - b)
  const { low, high } = ratioInterval(tallies)
  expect(Math.abs(low - resampled[50])).toBeLessThan(0.4)
  expect(Math.abs(high - resampled[1949])).toBeLessThan(0.4)
})

/** Two systems on sentences of one word, of which each gets some right that the other gets wrong. */
function duel(firstWins, secondWins) {
  const wins = Array.from({ length: firstWins + secondWins }, (_, index) => index < firstWins)
  return [true, false].map((side) => wins.map((win) => ({ correct: Number(win === side), size: 1 })))
}

test('on sentences of one word, the paired test is the sign test', () => {
  expect(pairedTest(...duel(9, 1))).toBe(22 / 1024)
  expect(pairedTest(...duel(15, 5))).toBeCloseTo(0.0414, 2)
  expect(pairedTest(...duel(10, 10))).toBe(1)
  expect(pairedTest(...duel(0, 0))).toBe(1)
  expect(pairedTest(...duel(200, 0))).toBe(0.0001)
})

test('for F, it agrees with trying every swap', () => {
  const random = new Random(5)
  const [first, second] = [0, 1].map(() =>
    Array.from({ length: 9 }, () => ({ correct: random.below(4), size: 4 + random.below(4) / 2 })),
  )
  const gaps = Array.from({ length: 512 }, (_, way) => {
    const mix = (own, other) => own.map((tally, index) => ((way >> index) & 1 ? other[index] : tally))
    return Math.abs(ratioOf(mix(first, second)) - ratioOf(mix(second, first)))
  })
  expect(pairedTest(first, second)).toBe(gaps.filter((gap) => gap >= gaps[0] - 1e-12).length / 512)
})
