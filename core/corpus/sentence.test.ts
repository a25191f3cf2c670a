import { expect, test } from 'vitest'
import { hasLayer } from './layers/kinds'
import { withChunks } from './layers/spans'
import { isPinned, tagsOf, textOf } from './sentence'
import { lineOf, sentenceOf } from './testing'

test('the text has multiwords, surfaces and inner spacing as written', () => {
  const tokens = [
    { form: 'de', after: ' ' },
    { form: 'el', after: '\t' },
    { form: 'Río_Tajo', surface: 'Río Tajo', after: '' },
    { form: '.', after: '\n' },
  ]
  expect(textOf({ id: 's', before: ' ', tokens, multiwords: [{ start: 0, end: 2, form: 'del' }] })).toBe(
    'del\tRío Tajo.',
  )
})

test('tags are a layer only when every word has one, and chunks even when none was found', () => {
  const sentence = sentenceOf('a/X b', { chunks: [] })
  expect(tagsOf(sentence)).toEqual(['X', ''])
  expect(['tags', 'chunks', 'tree'].filter((layer) => hasLayer(sentence, layer))).toEqual(['chunks'])
})

test('a model’s value is pinned only by the approval of its own layer', () => {
  const sentence = sentenceOf('a/X b/X? c/X! d', { approved: { chunks: 'read' } })
  expect(sentence.tokens.map(({ tag }) => isPinned(sentence, 'tags', tag))).toEqual([false, true, true, false])
  expect(isPinned(sentence, 'chunks', { origin: 'model' })).toBe(true)
})

test('replacing the chunks pins the other words outside, unless a model does it', () => {
  const spans = [{ label: 'NP', start: 0, end: 1 }]
  expect(lineOf(withChunks(sentenceOf('~a b'), spans, 'person'))).toBe('[NP! a] ~b')
  expect(lineOf(withChunks(sentenceOf('a ~b'), spans, 'model'))).toBe('[NP a] b')
})
