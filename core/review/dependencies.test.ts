import { expect, test } from 'vitest'
import { withoutLayers } from '../corpus/approval'
import { arcOf, mapArcs } from '../corpus/layers/dependency'
import { spansOf, withSpans } from '../corpus/layers/spans'
import { fieldValues, mapField } from '../corpus/layers/word-field'
import { UPOS } from '../corpus/tagsets'
import { sentenceOf } from '../corpus/testing'
import { Learner } from '../pipeline/learner'
import { parsedSentence, toyTreebank } from '../tasks/dependency/testing'
import { observe } from './calibration'
import { certaintyOf } from './certainty'
import { fix, isOpen } from './fix'
import { findSuspects } from './proofread'
import { describeValue, dismiss } from './suspect'

const setup = { language: 'en', tagset: UPOS, layers: [{ id: 'tags' }, { id: 'dependencies' }] }
const treebank = toyTreebank(24)
const changed = (sentence, word, change) => mapArcs(sentence, (arc, at) => (at === word ? { ...arc, ...change } : arc))
const arcsIn = ({ tokens }) => tokens.map(arcOf).map(({ head, relation }) => [head, relation])

test('a wrong head and a wrong relation lead the suspects, and their fixes restore the trees', () => {
  const corpus = treebank
    .with(1, changed(treebank[1], 4, { head: 3 }))
    .with(6, changed(treebank[6], 3, { relation: 'obl' }))
  const suspects = findSuspects(setup, corpus, { layers: ['dependencies'] }).slice(0, 2)
  expect(suspects.map(({ sentence }) => sentence).sort()).toEqual([1, 6])
  for (const suspect of suspects) {
    const [before, gold] = [corpus[suspect.sentence], treebank[suspect.sentence]]
    const after = fix(before, suspect, setup)
    expect([arcsIn(after), after.approved]).toEqual([arcsIn(gold), gold.approved])
    expect([before, after, dismiss(before, suspect)].map((one) => isOpen(one, suspect))).toEqual([true, false, false])
  }
})

test('a suspect closes once its fix would make a cycle', () => {
  const sentence = parsedSentence('eat/VERB/0/root voles/NOUN/1/obj mice/NOUN/1/obj')
  const suspect = {
    layer: 'dependencies',
    start: 1,
    end: 2,
    given: 'obj',
    suggested: 'conj',
    heads: { given: 1, suggested: 3 },
  }
  expect(describeValue(sentence, suspect, 'suggested')).toBe('conj ← mice')
  expect([sentence, changed(sentence, 2, { head: 2 })].map((one) => isOpen(one, suspect))).toEqual([true, false])
})

test('a wrong feature is found and fixed', () => {
  const layered = { ...setup, layers: [{ id: 'tags' }, { id: 'word:feats', values: 'features' }] }
  const withNumber = (sentence, value) => ({
    ...mapField(sentence, 'word:feats', (_, at) =>
      sentence.tokens[at].tag.value === 'NOUN' ? { value, origin: 'imported' } : undefined,
    ),
    approved: { tags: 'imported', 'word:feats': 'imported' },
  })
  const corpus = treebank.map((sentence, at) => withNumber(sentence, at === 4 ? 'Number=Plur' : 'Number=Sing'))
  const [first] = findSuspects(layered, corpus, { layers: ['word:feats'] })
  expect(fieldValues(fix(corpus[first.sentence], first, layered), 'word:feats')).toEqual(['', 'Number=Sing', '', ''])
})

test('doubt counts the arcs that are not pinned, and calibration sees wrong arcs', () => {
  const learner = new Learner(setup, undefined, treebank)
  const { sentence } = learner.suggest(withoutLayers(treebank[1], ['dependencies']))
  const { layers, doubts } = certaintyOf(learner.suggest(changed(sentence, 0, { origin: 'person' })))
  expect(layers.dependencies.doubts.map((doubt) => doubt > 0)).toEqual([false, true, true, true, true, true, true])
  expect(doubts).toEqual(layers.dependencies.doubts)
  const observed = observe(learner, changed(treebank[0], 0, { head: 3 })).dependencies
  expect(observed.map(({ isWrong }) => isWrong)).toEqual([true, false, false, false])
})

test('a fix that shortens a flat span leaves the other words outside', () => {
  const sentence = withSpans(
    sentenceOf('the Bank opens'),
    'spans:NER',
    [{ start: 0, end: 3, label: 'ORG' }],
    'imported',
  )
  const fixed = fix(sentence, { layer: 'spans:NER', start: 1, end: 2, suggested: 'ORG' }, setup)
  expect(spansOf(fixed, 'spans:NER')).toMatchObject([{ start: 1, end: 2, label: 'ORG' }])
})
