import { expect, test } from 'vitest'
import { effortCurve } from './effort'

const approved = (approvedAt, corrections) => ({ id: '', tokens: Array(50), effort: { approvedAt, corrections } })

test('the rate follows the order of approval, over the last hundred words', () => {
  const sentences = [approved(3, 0), { id: '', tokens: Array(9) }, approved(1, 10), approved(2, 4)]
  expect(effortCurve(sentences)).toEqual([
    { words: 50, rate: 20 },
    { words: 100, rate: 14 },
    { words: 150, rate: 4 },
  ])
  expect(effortCurve([])).toEqual([])
})
