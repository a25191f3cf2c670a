import { expect, test } from 'vitest'
import { Random } from '../../../base/random'
import { maxMarginals } from './pruner'

const LENGTH = 6
const cellOf = (start, end) => start * (LENGTH + 1) + end

function binaryTrees(start, end) {
  if (end - start === 1) return [[]]
  const trees = []
  for (let split = start + 1; split < end; split++)
    for (const left of binaryTrees(start, split))
      for (const right of binaryTrees(split, end)) trees.push([cellOf(start, end), ...left, ...right])
  return trees
}

test('each span has the score of the best tree that holds it', () => {
  const random = new Random(3)
  const scores = Float64Array.from({ length: (LENGTH + 1) ** 2 }, () => random.below(20) - 10)
  scores[cellOf(1, 4)] = -Infinity
  const through = maxMarginals(scores, LENGTH)
  const trees = binaryTrees(0, LENGTH)
  for (const cell of new Set(trees.flat())) {
    const totals = trees
      .filter((tree) => tree.includes(cell))
      .map((tree) => tree.reduce((sum, at) => sum + scores[at], 0))
    expect(through[cell]).toBe(Math.max(...totals))
  }
})
