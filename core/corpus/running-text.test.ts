import { expect, test } from 'vitest'
import { paragraphsOf, sentencesBeside, writtenTokens } from './running-text'

const sentence = (text, after = ' ', more = {}) => ({
  id: text,
  tokens: text.split(' ').map((form, at, all) => ({ form, after: at === all.length - 1 ? after : ' ' })),
  ...more,
})

test('a multiword token is written once, and punctuation keeps its spacing', () => {
  const tokens = [['pain', ' '], ['de', ' '], ['le', ' '], ['jour', ''], ['.', '']].map(([form, after]) => ({ form, after }))
  expect(writtenTokens({ id: '', tokens, multiwords: [{ start: 1, end: 3, form: 'du' }] })).toEqual([
    { start: 0, end: 1, text: 'pain', spaceAfter: true },
    { start: 1, end: 3, text: 'du', spaceAfter: true },
    { start: 3, end: 4, text: 'jour', spaceAfter: false },
    { start: 4, end: 5, text: '.', spaceAfter: true },
  ])
})

const TEXT = [
  sentence('a b'),
  sentence('c d', '\n\n'),
  sentence('e'),
  sentence('f', '\n', { comments: ['# newpar'] }),
  sentence('g'),
  sentence('h', ' ', { document: 'other' }),
]

test('a paragraph ends at a blank line, at newpar, with its document, or when it is long', () => {
  expect(paragraphsOf(TEXT, [...TEXT.keys()])).toEqual([[0, 1], [2], [3, 4], [5]])
  expect(paragraphsOf(TEXT, [0, 1], 2)).toEqual([[0], [1]])
})

test('only as many neighbours are taken as the words need', () => {
  expect(sentencesBeside(TEXT, 3, -1, 3)).toEqual([1, 2])
  expect(sentencesBeside(TEXT, 3, 1, 99)).toEqual([4, 5])
  expect(sentencesBeside(TEXT, 3, 1, 0)).toEqual([])
})
