import { expect, test } from 'vitest'
import { relationsFor } from './relations'

test('a UD file gets the 37 universal relations and its own subtypes, and a SUD file only its own relations', () => {
  expect(relationsFor(['nsubj', 'nsubj:pass', 'obl:mod'])).toHaveLength(39)
  expect(relationsFor(['comp:obj', 'det'])).toEqual([{ name: 'comp:obj' }, { name: 'det' }])
})
