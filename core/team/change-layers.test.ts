import fc from 'fast-check'
import { expect, test } from 'vitest'
import { summariseChange, summariseProjectChange } from '../corpus/large-edit'
import { defineLayer } from '../corpus/layers/define'
import { kindOf, layersIn } from '../corpus/layers/kinds'
import { labelsOf } from '../corpus/layers/project-layers'
import { EVERY_LAYER, layeredSentences } from '../corpus/layers/testing'
import { fieldValues } from '../corpus/layers/word-field'
import { UPOS } from '../corpus/tagsets'
import { sentenceOf } from '../corpus/testing'
import { withCurrentLabels } from '../pipeline/relabelling/sentences'
import { takeBackWithLabels } from '../pipeline/relabelling/take-back'
import { addLayer, relabelList, removeLayer, whyNotRemovable, withLayerHidden } from './change-layers'

const project = { id: 'p', name: 'P', createdAt: 0, annotator: '', language: 'und', tagset: UPOS, layers: EVERY_LAYER }
const corpusOf = (...sentences) => ({ project, sentences, others: new Map() })
const idsOf = ({ layers }) => layers.map(({ id }) => id)
const RUNS = { seed: 1, numRuns: 15 }

test.each(EVERY_LAYER.slice(1))('removing $id blanks it in every version, and can be taken back', ({ id }) => {
  const check = (sentence) => {
    const edit = removeLayer(corpusOf(sentence), id)
    const blank = edit.sentences[0]?.after ?? sentence
    const { after } = edit.project
    expect(layersIn(blank)).toEqual(layersIn(sentence).filter((other) => other !== id))
    expect(withCurrentLabels([sentence], undefined, after.tagset)).toEqual([blank])

    const later = { ...after, layers: [...after.layers, { id: 'sentence:later' }] }
    const summary = { changes: edit.sentences.map(summariseChange), projectChange: summariseProjectChange(edit) }
    const back = takeBackWithLabels(summary, [sentence], later, [blank])
    expect(back.sentences[0]?.after ?? blank).toEqual(sentence)
    expect(idsOf(back.project.after)).toEqual([...idsOf(project), 'sentence:later'])
    expect(withCurrentLabels([sentence], undefined, back.project.after.tagset)).toEqual([sentence])
  }
  fc.assert(fc.property(layeredSentences(), check), RUNS)
})

test.each(['word:Class', 'spans:Names', 'dependencies'])('merging labels of %s reaches every version', (list) => {
  const check = (sentence) => {
    const edit = relabelList(corpusOf(sentence), { list, from: 'A', to: 'B' })
    const merged = edit.sentences[0]?.after ?? sentence
    const labelsIn = (one) => kindOf(list).labelsIn(one, list)
    expect(labelsIn(merged)).toEqual(labelsIn(sentence).map((label) => (label === 'A' ? 'B' : label)))
    expect(labelsOf(edit.project.after, list)).toEqual([{ name: 'B' }, { name: 'C' }])
    expect(withCurrentLabels([sentence], undefined, edit.project.after.tagset)).toEqual([merged])
  }
  fc.assert(fc.property(layeredSentences(), check), RUNS)
})

const plain = sentenceOf('owls/NOUN')
const withMisc = { ...plain, tokens: [{ ...plain.tokens[0], columns: { misc: 'Chunk=B-NP|Tone=H' } }] }

test('a key of MISC becomes a word field, with its labels', () => {
  const edit = addLayer(project, [withMisc], { id: 'word:Tone' })
  expect(fieldValues(edit.sentences[0].after, 'word:Tone')).toEqual(['H'])
  expect(labelsOf(edit.project.after, 'word:Tone')).toEqual([{ name: 'H' }])
})

test('removing a layer clears its raw copy in MISC', () => {
  const corpus = { ...corpusOf(withMisc), project: { ...project, layers: [...EVERY_LAYER, { id: 'word:Tone' }] } }
  const miscAfter = (id) => removeLayer(corpus, id).sentences[0].after.tokens[0].columns.misc
  expect(miscAfter('word:Tone')).toBe('Chunk=B-NP')
  expect(miscAfter('chunks')).toBe('Tone=H')
})

test('lemmas follow the tags, and chunks need them', () => {
  const hidden = withLayerHidden(project, 'tags', true).filter(({ hidden }) => hidden)
  expect(idsOf({ layers: hidden })).toEqual(['tags', 'lemmas'])
  expect(whyNotRemovable(project, 'tags').refused.en).toContain('built on the tags')
  const entities = { ...project, layers: [{ id: 'spans:NER' }] }
  expect(whyNotRemovable(entities, 'spans:NER').refused.en).toContain('at least one')
  expect(idsOf(addLayer(entities, [], { id: 'chunks' }).project.after)).toEqual(['spans:NER', 'tags', 'chunks'])
})

test('a title gives a name that files can hold, unless the name is taken', () => {
  const define = (kind, title) => defineLayer(EVERY_LAYER, { kind, title })
  expect(define('text', ' Free | note ')).toEqual({ id: 'word:Free_note', title: 'Free | note', values: 'text' })
  for (const taken of [define('spans', 'Gloss'), define('list', 'lemma'), define('sentence', 'text')])
    expect(taken.refused.en).toContain('is taken')
})
