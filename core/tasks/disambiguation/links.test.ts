import { expect, test } from 'vitest'
import { readConstraints } from './constraint-syntax'
import { applyConstraints } from './constraints'

test.each([
  ['N', ['V']],
  ['X', ['N', 'V']],
])('a long chain of ** links that ends in %s is settled', (last, left) => {
  const grammar = readConstraints(`SECTION REMOVE (N) IF (${'**1 (*) LINK '.repeat(15)} 0 (${last})) ;`)
  const readings = ['N', 'V'].map((tag) => ({ lemma: 'a', tag }))
  const cohorts = Array.from({ length: 60 }, () => ({ form: 'a', readings, firings: [] }))
  applyConstraints(grammar, cohorts, (tag) => new Set([tag]))
  expect(cohorts[0].readings.map(({ tag }) => tag)).toEqual(left)
})
