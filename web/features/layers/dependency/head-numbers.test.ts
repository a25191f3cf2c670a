import { expect, test } from 'vitest'
import { headNumber } from './head-numbers'

test.each([9, 10, 45, 100, 359])('among %i words, each head has a number of its own, of at most two keys', (count) => {
  const numbers = Array.from({ length: count + 1 }, (_, head) => headNumber(head, count))
  expect(new Set(numbers).size).toBe(count + 1)
  expect(new Set(numbers.map(({ length }) => length))).toEqual(new Set([count < 10 ? 1 : 2]))
})
