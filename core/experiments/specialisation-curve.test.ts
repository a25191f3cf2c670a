import { expect, test } from 'vitest'
import { approvedOf, EMPTY_SETUP } from '../pipeline/testing'
import { specialisationCurves } from './specialisation-curve'

test('the score rises once the telling word is specialised, and the curve ends with the words', () => {
  const sentences = Array(20).fill(['to/P run/V', 'at/P run/N'].map(approvedOf)).flat()
  const { points, seen } = specialisationCurves({
    task: 'tag',
    setup: EMPTY_SETUP,
    sentences,
    design: { kind: 'heldOut', percent: 10, shuffle: false },
    choice: { method: 'hmm' },
    criteria: ['frequent'],
    limits: [1, 2, 3, 50, 100],
  })
  expect(points.map(({ words, score }) => [words.join(' '), score.value])).toEqual([
    ['', 75],
    ['run', 75],
    ['run to', 100],
    ['run to at', 100],
  ])
  expect(seen).toBe(4)
})
