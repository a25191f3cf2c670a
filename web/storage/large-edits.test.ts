import { expect, test } from 'vitest'
import { unpackSentences } from '../../core/corpus/packing'
import { sentenceOf } from '../../core/corpus/testing'
import { writeChanges } from './changes'
import { database } from './database'
import { listLargeEdits, MAX_LARGE_EDITS } from './large-edits'

const corpus = [...'abc'].map((id) => sentenceOf('owls/N', { id, position: id }))
const sentences = corpus.map((before) => ({ before, after: { ...before, ...sentenceOf('owls/V'), id: before.id } }))
const change = (name, rest = {}, how = 'done') => ({
  edit: { label: { en: name, es: name }, sentences, ...rest },
  how,
  at: 1,
})
const names = async (id, annotator = '') => (await listLargeEdits(id, annotator)).map(({ label }) => label.en)

async function opened(id) {
  await database.projects.put({ id, project: { id, layers: [{ id: 'tags' }] }, savedAt: 0, revision: 0, sentences: 3, approved: 0 })
  return { project: id, annotator: '', revision: 0 }
}

test('a large edit is kept for its own version, and small edits and undos are not', async () => {
  const small = change('small', { sentences: sentences.slice(2) })
  await writeChanges(await opened('kept'), [change('large'), small, change('undo', {}, 'undone')])
  expect([await names('kept'), await names('kept', 'second')]).toEqual([['large'], []])
  expect((await listLargeEdits('kept', ''))[0].blocks.flatMap(unpackSentences)).toEqual(corpus)
})

test('an edit that fails to be written leaves no record', async () => {
  const place = await opened('failed')
  const fail = () => {
    throw new Error('No room')
  }
  database.history.hook('creating', fail)
  await expect(writeChanges(place, [change('large')])).rejects.toThrow()
  database.history.hook('creating').unsubscribe(fail)
  expect(await names('failed')).toEqual([])
})

test('only the latest are kept, and edits of the tagset alone push out no edit of sentences', async () => {
  const many = (kind, rest) => Array.from({ length: 35 }, (_, index) => change(`${kind} ${index}`, rest))
  await writeChanges(await opened('many'), [
    ...many('bulk', {}),
    ...many('tagset', { sentences: [], recoverable: true }),
  ])
  const latest = (kind, length) => Array.from({ length }, (_, index) => `${kind} ${34 - index}`)
  expect(await names('many')).toEqual([
    ...latest('tagset', MAX_LARGE_EDITS.tagset),
    ...latest('bulk', MAX_LARGE_EDITS.sentences),
  ])
})
