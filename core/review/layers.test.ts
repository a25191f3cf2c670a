import { expect, test } from 'vitest'
import { withSpans } from '../corpus/layers/spans'
import { fieldValues, mapField } from '../corpus/layers/word-field'
import { accepted, sentenceOf } from '../corpus/testing'
import { Learner } from '../pipeline/learner'
import { acceptUnseen } from './accept-unseen'
import { calibrate } from './calibration'
import { certaintyOf } from './certainty'
import { fix, isOpen } from './fix'
import { findSuspects } from './proofread'
import { dismiss } from './suspect'

const [GLOSS, NAMES] = ['word:Gloss', 'spans:Names']
const SETUP = {
  language: 'und',
  tagset: { name: 'None', tags: [], chunks: [], phrases: [], roles: [] },
  layers: [
    { id: GLOSS, values: 'text' },
    { id: NAMES, nested: true, labels: [{ name: 'ORG' }, { name: 'LOC' }] },
  ],
}
const [BANK, LIMA] = [
  { start: 0, end: 3, label: 'ORG' },
  { start: 2, end: 3, label: 'LOC' },
]
const RAW = sentenceOf('Banco de Lima abre')

function annotated(id, glosses = 'bank of Lima opens', spans = [BANK, LIMA]) {
  const glossed = mapField(RAW, GLOSS, (_, word) => ({ value: glosses.split(' ')[word], origin: 'person' }))
  return { ...withSpans(glossed, NAMES, spans, 'person'), id, approved: { [GLOSS]: 'read', [NAMES]: 'read' } }
}
const corpusOf = (length) => Array.from({ length }, (_, at) => annotated(String(at)))

test.each([
  [annotated('x', 'bench of Lima opens'), { layer: GLOSS, start: 0, given: 'bench', suggested: 'bank' }],
  [annotated('x', 'bank  Lima opens'), { layer: GLOSS, start: 1, given: '', suggested: 'of' }],
  [annotated('x', undefined, [BANK]), { layer: NAMES, start: 2, end: 3, suggested: 'LOC' }],
])('with no tags, an error is found, and closed by its fix or dismissal: %#', (wrong, expected) => {
  const [first] = findSuspects(SETUP, [...corpusOf(15), wrong])
  expect(first).toMatchObject({ sentence: 15, ...expected })
  const fixed = accepted(fix(wrong, first, SETUP))
  expect(fixed).toEqual(annotated('x'))
  expect([wrong, fixed, dismiss(wrong, first)].map((one) => isOpen(one, first))).toEqual([true, false, false])
})

test('lemmas are proofread when asked for', () => {
  const lemmatised = (lemmas) => ({
    ...mapField(sentenceOf('owls/N hunt/V'), 'lemmas', (_, word) => ({ value: lemmas[word], origin: 'person' })),
    approved: { tags: 'read' },
  })
  const corpus = [...Array(9).fill(lemmatised(['owl', 'hunt'])), lemmatised(['owls', 'hunt'])]
  const setup = { ...SETUP, layers: [{ id: 'tags' }, { id: 'lemmas', values: 'text' }] }
  const [first] = findSuspects(setup, corpus, { layers: ['lemmas'] })
  expect(fieldValues(fix(corpus[first.sentence], first, setup), 'lemmas')).toEqual(['owl', 'hunt'])
  expect(first.sentence).toBe(9)
})

test('only shown layers that the model has learned are accepted unseen', () => {
  const acceptedBy = (learned, setup) => {
    const suggestion = new Learner(SETUP, undefined, learned).suggest(RAW)
    return acceptUnseen(setup, suggestion.sentence, certaintyOf(suggestion), ['tags', GLOSS, NAMES]).approved
  }
  expect(acceptedBy(corpusOf(3), SETUP)).toEqual({ [GLOSS]: 'unseen', [NAMES]: 'unseen' })
  expect(acceptedBy(corpusOf(3), { ...SETUP, layers: [SETUP.layers[0]] })).toEqual({ [GLOSS]: 'unseen' })
  expect(acceptedBy([], SETUP)).toBeUndefined()
})

test('a missing span is doubted, and each layer is calibrated on its words', () => {
  const { doubts } = certaintyOf({ sentence: withSpans(RAW, NAMES, [], 'model'), layers: { [NAMES]: { doubt: 0.4 } } })
  expect(doubts).toEqual([0.1, 0.1, 0.1, 0.1])
  expect(calibrate(SETUP, undefined, corpusOf(51))).toMatchObject({
    [GLOSS]: { observations: 204 },
    [NAMES]: { observations: 204 },
  })
})
