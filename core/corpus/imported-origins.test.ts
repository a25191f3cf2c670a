import { expect, test } from 'vitest'
import { withImportedOrigins } from './imported-origins'

const gold = (how, ...origins) => ({
  id: 's',
  approved: { tags: how },
  tokens: origins.map((origin) => ({
    form: 'a',
    after: ' ',
    tag: { value: 'N', origin },
    lemma: { value: 'a', origin },
  })),
})

test('gold that release 0.1.0 imported gets the origin imported', () => {
  expect(withImportedOrigins(gold('imported', 'person', 'person'))).toEqual(gold('imported', 'imported', 'imported'))
})

test('corrections, and tags set by hand, stay a person’s', () => {
  for (const sentence of [gold('imported', 'imported', 'person'), gold('read', 'person', 'person')]) {
    expect(withImportedOrigins(sentence)).toBe(sentence)
  }
})
