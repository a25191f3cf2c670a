import { expect, test } from 'vitest'
import { kindOf } from '../corpus/layers/kinds'
import { withSpans } from '../corpus/layers/spans'
import { mapField } from '../corpus/layers/word-field'
import { relabelSetup } from '../corpus/tagset-edits'
import { UPOS } from '../corpus/tagsets'
import { Learner } from './learner'
import { retrain } from './retrain'

const raw = { id: 's', tokens: ['Ada', 'sleeps'].map((form) => ({ form, after: ' ' })) }
const ANNOTATED = {
  'word:Class': mapField(raw, 'word:Class', (_, word) => ({ value: 'AB'[word], origin: 'person' })),
  'spans:Names': withSpans(raw, 'spans:Names', [{ label: 'A', start: 0, end: 1 }], 'person'),
}

test.each(Object.keys(ANNOTATED))('a starter for %s answers under a label’s new name', (id) => {
  const setup = {
    language: 'und',
    tagset: UPOS,
    layers: [{ id, labels: [{ name: 'A' }, { name: 'B' }], closed: true }],
  }
  const gold = Array(5).fill({ ...ANNOTATED[id], approved: { [id]: 'read' } })
  const starter = retrain(setup, undefined, gold)
  const { setup: renamed, sentences } = relabelSetup(setup, gold, { list: id, from: 'A', to: 'Z' })
  const retrained = retrain(
    renamed,
    starter,
    sentences.map(({ after }) => after),
  )
  for (const model of [starter, retrained])
    expect(kindOf(id).labelsIn(new Learner(renamed, model).suggest(raw).sentence, id)[0]).toBe('Z')
})
