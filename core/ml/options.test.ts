import { expect, test } from 'vitest'
import { findMethod } from '../pipeline/components'
import { checkOptions } from './options'

const method = {
  name: 'toy',
  options: [
    { name: 'order', default: 2, min: 1, max: 3, integer: true },
    { name: 'beam', default: false },
    { name: 'smoothing', default: 'katz', choices: ['katz', 'flat'] },
    { name: 'words', default: 'none', choices: ['none'], open: true },
  ],
}

test('options given as text get their types, and the rest their defaults', () => {
  expect(checkOptions(method, { order: '3', beam: 'true', words: 'que' })).toEqual({
    order: 3,
    beam: true,
    smoothing: 'katz',
    words: 'que',
  })
})

test.each([
  [{ order: '4' }, 'order must be a whole number from 1 to 3, not “4”'],
  [{ order: 1.5 }, 'a whole number'],
  [{ order: '' }, 'a whole number'],
  [{ beam: 'maybe' }, 'true or false'],
  [{ smoothing: 'rough' }, 'one of katz, flat'],
  [{ constructor: 1 }, 'its options are order, beam, smoothing, words'],
])('%o is refused with what is valid', (given, message) => {
  expect(() => checkOptions(method, given)).toThrow(message)
})

test('an unknown method is refused with the known ones', () => {
  expect(() => findMethod('tag', 'oracle')).toThrow(/the methods are crf/)
})
