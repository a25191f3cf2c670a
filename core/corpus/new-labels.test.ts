import { expect, test } from 'vitest'
import { editDistance, isClosed, nearestLabels, withListClosed } from './new-labels'
import { extendTagset, PENN, UPOS } from './tagsets'

test.each([
  ['kitten', 'sitting', 3],
  ['nuon', 'noun', 1],
  ['ca', 'abc', 3],
  ['', 'ab', 2],
])('%s is at a distance from %s of %i', (a, b, distance) => {
  expect([editDistance(a, b), editDistance(b, a)]).toEqual([distance, distance])
})

test('a misspelt name or meaning finds its label, and nonsense finds none that is likely', () => {
  expect(nearestLabels(UPOS.tags, 'nuon', 3)[0]).toMatchObject({ name: 'NOUN', isLikelyMeant: true })
  expect(nearestLabels(PENN.tags, 'interjectoin', 3)[0]).toMatchObject({ name: 'UH', isLikelyMeant: true })
  expect(nearestLabels(UPOS.tags, 'qqqqq', 3).map(({ isLikelyMeant }) => isLikelyMeant)).toEqual([false, false, false])
})

test('a list is closed by choice, and the universal tags always are', () => {
  const closed = withListClosed(PENN, 'chunks', true)
  expect([isClosed(closed, 'chunks'), isClosed(closed, 'tags')]).toEqual([true, false])
  expect(isClosed(withListClosed(closed, 'chunks', false), 'chunks')).toBe(false)
  const withStray = extendTagset(UPOS, [{ id: '1', tokens: [{ form: 'a', after: '', tag: { value: 'Z' } }] }])
  expect(isClosed(withListClosed(withStray, 'tags', false), 'tags')).toBe(true)
})
