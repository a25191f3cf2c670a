import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withoutLayers } from '../corpus/approval'
import { kindOf, layersIn } from '../corpus/layers/kinds'
import { outsideOf, spansOf, withSpans } from '../corpus/layers/spans'
import { removeSpan, setSpan } from '../corpus/span-edits'
import { lineOf, sentenceOf } from '../corpus/testing'
import { Learner } from './learner'
import { loadModel, saveModel } from './model'
import { packModelFile, unpackModelFile } from './model-file'
import { predictorFor } from './predictor'
import { retrain } from './retrain'
import { inRunningOrder, slotsFor } from './slots'
import { EMPTY_SETUP, TRAINING_SENTENCES } from './testing'

const NAMES = { id: 'spans:Names', labels: [{ name: 'ORG' }, { name: 'LOC' }], nested: true }
const setupWith = (...layers) => ({ ...EMPTY_SETUP, layers: layers.map((one) => (one.id ? one : { id: one })) })
const SETUP = setupWith(NAMES)
const wordsOf = (text) => ({ id: text, tokens: text.split(' ').map((form) => ({ form, after: ' ' })) })

function gold(sentence, spans, id = NAMES.id) {
  const labelled = spans.map(([label, start, end]) => ({ label, start, end }))
  return { ...withSpans(sentence, id, labelled, 'person'), approved: { ...sentence.approved, [id]: 'read' } }
}

const listed = (sentence, id = NAMES.id) => spansOf(sentence, id)?.map(({ label, start, end }) => [label, start, end])
const BANK = [
  ['ORG', 1, 4],
  ['LOC', 3, 4],
]
const CORPUS = ['Lugo', 'Soria', 'Leeds', 'York'].flatMap((place) => [
  gold(wordsOf(`the Bank of ${place} closed`), BANK),
  gold(wordsOf(`owls nest in ${place} now`), [['LOC', 3, 4]]),
])
const model = retrain(SETUP, undefined, CORPUS)

test('components run after those that give what they need', () => {
  const slot = (task, needs, gives) => ({ task, key: task, needs, gives })
  const slots = [
    slot('arcs', ['tags', 'encoder'], ['dependencies']),
    slot('tag', ['encoder'], ['tags']),
    slot('encoder', [], []),
  ]
  expect(inRunningOrder(slots).map(({ key }) => key)).toEqual(['encoder', 'tag', 'arcs'])
  expect(() => inRunningOrder([slot('a', ['b'], []), slot('b', ['a'], [])])).toThrow('need each other')
})

test('a project has components for its shown layers alone', () => {
  const keysOf = (...layers) => slotsFor(setupWith(...layers)).map(({ key }) => key)
  expect(keysOf(NAMES, 'spans:Other', 'tags')).toEqual(['tag', 'morphology', 'spans:Names', 'spans:Other'])
  expect(keysOf({ ...NAMES, hidden: true }, 'chunks', 'sentence:text_en')).toEqual(['chunks'])
})

test.each([
  [['tags'], ['tags']],
  [
    ['tags', 'lemmas', { id: 'chunks', hidden: true }],
    ['tags', 'lemmas'],
  ],
  [
    ['tags', 'chunks'],
    ['tags', 'chunks'],
  ],
])('a starter suggests only the layers of the project: %j', (layers, wanted) => {
  const lemmatised = TRAINING_SENTENCES.map((one) => ({
    ...one,
    tokens: one.tokens.map((token) => ({ ...token, lemma: { value: token.form, origin: 'person' } })),
  }))
  const learner = new Learner(setupWith(...layers), retrain(EMPTY_SETUP, undefined, lemmatised))
  const { sentence } = learner.suggest(wordsOf('the owl hunts .'))
  expect(layersIn(sentence)).toEqual(wanted)
  expect(learner.annotate(wordsOf('the owl hunts .'), ['tags', 'chunks'])).toEqual(sentence)
  expect(learner.suggest(sentence).sentence).toBe(sentence)
})

test('nested spans are learned at each approval, from words alone', () => {
  const learner = new Learner(SETUP)
  const given = wordsOf('the Bank of Vigo closed')
  expect(learner.suggest(given).sentence).toBe(given)
  for (const sentence of CORPUS) learner.learn(sentence)
  const { sentence, layers, doubt } = learner.suggest(given)
  expect(listed(sentence)).toEqual(BANK)
  expect(layersIn(sentence)).toEqual([NAMES.id])
  expect(layers[NAMES.id].probabilities.map((chance) => chance > 0.5 && chance < 1)).toEqual([true, true])
  expect(doubt).toBeGreaterThan(0)
  expect(learner.annotate(given)).toEqual(sentence)
})

test('relabelling an inner span keeps the suggested span around it', () => {
  const learner = new Learner(SETUP, model)
  const edited = setSpan(learner.annotate(wordsOf('the Bank of Vigo closed')), NAMES, { start: 3, end: 4 }, 'PER')
  const { sentence, layers } = learner.suggest(edited)
  expect(listed(sentence)).toEqual([BANK[0], ['PER', 3, 4]])
  expect(layers[NAMES.id].probabilities).toEqual([expect.any(Number), undefined])
})

test.each([true, false])('suggestions keep every pin and never cross (nested: %s)', (nested) => {
  const layer = { ...NAMES, nested }
  const learner = new Learner(setupWith(layer), retrain(setupWith(layer), undefined, CORPUS))
  const words = fc.array(fc.constantFrom('the', 'Bank of Lugo', 'in York', 'Bank', 'now'), {
    minLength: 1,
    maxLength: 5,
  })
  const edits = fc.array(fc.tuple(fc.nat(20), fc.nat(4), fc.constantFrom('ORG', 'LOC', 'NEW', '')), { maxLength: 5 })
  const pinsOf = (sentence) => [
    spansOf(sentence, layer.id).filter(({ origin }) => origin !== 'model'),
    outsideOf(sentence, layer.id),
  ]
  fc.assert(
    fc.property(words, edits, (forms, steps) => {
      let sentence = learner.annotate(wordsOf(forms.join(' ')))
      for (const [at, extra, label] of steps) {
        const start = at % sentence.tokens.length
        const end = Math.min(sentence.tokens.length, start + 1 + extra)
        const edited = label ? setSpan(sentence, layer, { start, end }, label) : removeSpan(sentence, layer, extra)
        if (edited.refused) continue
        const suggestion = learner.suggest(edited)
        sentence = suggestion.sentence
        expect(pinsOf(sentence)).toEqual(pinsOf(edited))
        expect(kindOf(layer.id).isSound(sentence, layer.id)).toBe(true)
        const outside = outsideOf(sentence, layer.id)
        expect(spansOf(sentence, layer.id).some((span) => outside.slice(span.start, span.end).some(Boolean))).toBe(
          false,
        )
        expect(suggestion.doubt >= 0 && suggestion.doubt <= 1).toBe(true)
      }
    }),
    { seed: 1, numRuns: 100 },
  )
})

test('span layers stand side by side, and use tags only where the project shows them', () => {
  const [noun, verb] = ['x/N', 'x/V'].map((line) => sentenceOf(line, { id: line, approved: { tags: 'read' } }))
  const corpus = [
    gold(gold(noun, [['A', 0, 1]]), [], 'spans:Other'),
    gold(gold(verb, []), [['B', 0, 1]], 'spans:Other'),
  ]
  const found = (tags) => {
    const setup = setupWith(tags, NAMES, 'spans:Other')
    const learner = new Learner(setup, retrain(setup, undefined, Array(10).fill(corpus).flat()))
    return [noun, verb].map((one) => learner.annotate(one)).map((one) => [listed(one), listed(one, 'spans:Other')])
  }
  expect(found('tags')).toEqual([
    [[['A', 0, 1]], []],
    [[], [['B', 0, 1]]],
  ])
  const [first, second] = found({ id: 'tags', hidden: true })
  expect(first).toEqual(second)
})

test('chunks are learned in a project without tags, and its model file gives them', () => {
  const untagged = TRAINING_SENTENCES.map((one) => withoutLayers(one, ['tags']))
  const saved = loadModel(saveModel(retrain(setupWith('chunks'), undefined, untagged)), 'saved')
  expect(lineOf(predictorFor(saved, {})(wordsOf('the fox sees a vole .')))).toBe('[NP the fox] [VP sees] [NP a vole] .')
})

test('a model file is of version 2 only if it defines a layer', () => {
  const bytes = saveModel(model)
  expect([saveModel(retrain(EMPTY_SETUP, undefined, TRAINING_SENTENCES))[8], bytes[8]]).toEqual([1, 2])
  expect(saveModel(loadModel(bytes, 'saved'))).toEqual(bytes)
  const contents = unpackModelFile(bytes, '')
  contents.json.parts[0].layer.id = 'tree'
  expect(() => loadModel(packModelFile(contents), 'saved')).toThrow('damaged')
})

test('a file of version 2 still opens, and gives the probabilities that it gave when it was saved', () => {
  const saved = loadModel(readFileSync(new URL('samples/version-2.model', import.meta.url)), 'version-2.model')
  expect(saved.parts[NAMES.id].serves.layer).toEqual(NAMES)
  const { sentence, doubt } = new Learner(SETUP, saved).suggest(wordsOf('the Bank of Vigo closed'))
  expect(listed(sentence)).toEqual(BANK)
  expect(doubt.toFixed(5)).toMatchInlineSnapshot(`"0.02288"`)
})
