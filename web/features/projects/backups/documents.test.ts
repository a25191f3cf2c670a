import { expect, test } from 'vitest'
import { applyChanges } from '../../../../core/corpus/edit'
import { appendSentences } from '../../../../core/corpus/position'
import { accepted, sentenceOf } from '../../../../core/corpus/testing'
import { listDocuments, putBackDocument, renameDocument } from './documents'

function append(existing, idPrefix: string, ...documents: string[]) {
  const read = documents.map((document) => sentenceOf('Owls hunt', { document }))
  return [...existing, ...appendSentences(read, { existing, idPrefix })]
}

const outline = (sentences) => sentences.map(({ id, document }) => `${id} ${document}`)
const corpus = append([], 'x', 'a', 'b', 'b')

test('renaming changes the document’s sentences and its CoNLL-U comment, and refuses a name in use', () => {
  const commented = corpus.with(1, { ...corpus[1], comments: ['# newdoc id = b', '# genre = b'] })
  const renamed = applyChanges(commented, accepted(renameDocument(commented, 'b', 'c')))
  expect(listDocuments(renamed).map(({ name, sentences }) => [name, sentences])).toEqual([
    ['a', 1],
    ['c', 2],
  ])
  expect(renamed.map(({ comments }) => comments)).toEqual([undefined, ['# newdoc id = c', '# genre = b'], undefined])
  expect(renameDocument(corpus, 'b', 'a')).toHaveProperty('refused')
})

test('a document is put back in its place', () => {
  const rest = corpus.slice(1)
  expect(applyChanges(rest, putBackDocument(rest, corpus.slice(0, 1)))).toEqual(corpus)
})

test('a document whose place and name were taken goes last, under another name', () => {
  const rest = append(corpus.slice(0, 1), 'y', 'b', 'b')
  const whole = applyChanges(rest, putBackDocument(rest, corpus.slice(1)))
  expect(outline(whole)).toEqual(['x-1 a', 'y-1 b', 'y-2 b', 'x-2 b (2)', 'x-3 b (2)'])
})
