import { expect, test } from 'vitest'
import { filterAndSort } from './filter-and-sort'

const sentence = (id, more) => ({ id, tokens: [{ form: id, after: '' }], ...more })
const SENTENCES = [
  sentence('uno', { approved: { tags: 'read' }, comments: ['# sent_id = s-17', '# text_en = A Café'] }),
  sentence('dos', { approved: { tags: 'read', tree: 'unseen' } }),
  { id: 'tres', tokens: [{ form: 'tres', after: '', fields: { 'word:Gloss': { value: 'three', origin: 'person' } } }] },
]
const list = (filter, layer, id = 'number') =>
  filterAndSort(SENTENCES, { filter, layer, sort: { id, desc: false }, doubts: new Map(), measures: new Map() })

test('statuses are those of the layer given', () => {
  expect(list({ status: 'open' }, 'tags')).toEqual([2])
  expect(list({ status: 'open' }, 'tree')).toEqual([0, 2])
  expect(list({ status: 'unseen' }, 'tree')).toEqual([1])
  expect(list({ status: 'edited' }, 'word:Gloss')).toEqual([2])
  expect(list({ status: 'edited' }, 'tags')).toEqual([])
  expect(list({}, 'tree', 'status')).toEqual([0, 2, 1])
})

test('the search finds the values of sentence fields, but not their names', () => {
  expect(list({ text: 's-17' }, 'tags')).toEqual([0])
  expect(list({ text: 'cafe' }, 'tags')).toEqual([0])
  expect(list({ text: 'sent_id' }, 'tags')).toEqual([])
})
