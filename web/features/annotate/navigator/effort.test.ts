import { expect, test } from 'vitest'
import { effortCurve } from './effort'

const approved = (approvedAt, corrections) => ({ id: '', tokens: Array(50), effort: { approvedAt, corrections } })

test('the rate follows the order of approval, over the last hundred words', () => {
  const sentences = [approved(3, 0), { id: '', tokens: Array(9) }, approved(1, 10), approved(2, 4)]
  expect(effortCurve(sentences, 'tags', true)).toEqual([
    { words: 50, rate: 20 },
    { words: 100, rate: 14 },
    { words: 150, rate: 4 },
  ])
  expect(effortCurve([], 'tags', true)).toEqual([])
})

test('each layer has its own curve', () => {
  const effort = { approvedAt: 2, corrections: 6, byLayer: { tags: 1, 'word:Gloss': 5 } }
  const sentences = [approved(1, 10), { id: '', tokens: Array(50), effort }]
  expect(effortCurve(sentences, 'word:Gloss', false)).toEqual([{ words: 50, rate: 10 }])
  expect(effortCurve(sentences, 'tags', true).at(-1)).toEqual({ words: 100, rate: 11 })
  expect(effortCurve(sentences, 'tree', false)).toEqual([])
})
