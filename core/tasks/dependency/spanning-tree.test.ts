import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bestTree, headProbabilities } from './spanning-tree'
import { isTree } from './testing'

const SETTINGS = { seed: 1, numRuns: 150 }

const treesOfLength = [0, 1, 2, 3, 4, 5].map((words) => {
  let all = [[0]]
  for (let word = 1; word <= words; word++)
    all = all.flatMap((heads) => Array.from({ length: words + 1 }, (_, head) => [...heads, head]))
  return all.filter((heads) => isTree(heads.slice(1)))
})

const problems = fc.integer({ min: 1, max: 5 }).chain((words) => {
  const exactly = { minLength: words + 1, maxLength: words + 1 }
  const row = fc.array(fc.integer({ min: -60, max: 0 }), exactly).map((own) => Float64Array.from(own, (x) => x / 4))
  const pins = fc.array(fc.option(fc.integer({ min: 0, max: words }), { nil: undefined, freq: 2 }), exactly)
  return fc.record({ scores: fc.array(row, exactly), pins: pins.map((own) => own.with(0, undefined)) })
})

const scoreOf = (scores: Float64Array[], heads: number[]) =>
  heads.reduce((sum, head, word) => (word ? sum + scores[word][head] : 0), 0)
const pinsKept = (pins: (number | undefined)[], heads: number[]) =>
  pins.filter((pin, word) => pin === heads[word]).length

test('brute force finds as many trees as Cayley’s formula says', () => {
  expect(treesOfLength.slice(1).map((trees) => trees.length)).toEqual([1, 2, 9, 64, 625])
})

test('the decoder finds the best of the one-rooted trees that keep the most pins', () => {
  fc.assert(
    fc.property(problems, fc.boolean(), ({ scores, pins: given }, isPinned) => {
      const pins = isPinned ? given : []
      const trees = treesOfLength[scores.length - 1]
      const most = Math.max(...trees.map((heads) => pinsKept(pins, heads)))
      const allowed = trees.filter((heads) => pinsKept(pins, heads) === most)
      const found = [...bestTree(scores, pins)]
      expect(allowed).toContainEqual(found)
      expect(scoreOf(scores, found)).toBe(Math.max(...allowed.map((heads) => scoreOf(scores, heads))))
    }),
    { ...SETTINGS, numRuns: 400 },
  )
})

test('an arc’s probability is its share of the trees that keep the other words’ pins', () => {
  fc.assert(
    fc.property(problems, ({ scores, pins: given }) => {
      const tree = bestTree(scores, given)
      const pins = given.map((pin, word) => (pin === tree[word] ? pin : undefined))
      const probabilities = headProbabilities(scores, pins)
      for (let word = 1; word < scores.length; word++) {
        const sums = scores.map(() => 0)
        for (const heads of treesOfLength[scores.length - 1])
          if (pins.every((pin, other) => other === word || pin === undefined || pin === heads[other]))
            sums[heads[word]] += Math.exp(scoreOf(scores, heads))
        const total = sums.reduce((a, b) => a + b)
        sums.forEach((sum, head) => expect(probabilities[word][head]).toBeCloseTo(sum / total, 4))
      }
    }),
    SETTINGS,
  )
})
