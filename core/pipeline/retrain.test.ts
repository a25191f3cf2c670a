import { expect, test } from 'vitest'
import { fieldValues, mapField } from '../corpus/layers/word-field'
import { sentenceOf } from '../corpus/testing'
import { Learner } from './learner'
import { retrain } from './retrain'

const GLOSS = 'word:Gloss'
const tagset = { name: 'None', tags: [], chunks: [], phrases: [], roles: [] }
const setup = { language: 'und', tagset, layers: [{ id: GLOSS, values: 'text' }] }
const glossed = (word, value) =>
  mapField(sentenceOf(word, { id: word, approved: { [GLOSS]: 'read' } }), GLOSS, () => ({ value, origin: 'person' }))

test.each([
  [2, ['bird', 'water']],
  [1, ['', 'water']],
])('with room for %i words, a word field learns from the latest sentences', (mostWordsForSlowTasks, glosses) => {
  const approved = [glossed('waso', 'bird'), glossed('telo', 'water')]
  const model = retrain(setup, undefined, approved, undefined, undefined, { mostWordsForSlowTasks })
  expect(fieldValues(new Learner(setup, model).annotate(sentenceOf('waso telo')), GLOSS)).toEqual(glosses)
})
