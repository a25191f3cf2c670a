import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withChunks } from '../corpus/layers/spans'
import { tagsOf } from '../corpus/sentence'
import { invariantsBrokenBy, lineOf, sentenceOf } from '../corpus/testing'
import { simulate } from '../experiments/simulate'
import { Learner } from './learner'
import { loadModel, saveModel } from './model'
import { retrain } from './retrain'
import { approvedOf, EMPTY_SETUP, TRAINING_SENTENCES } from './testing'

const starter = () => retrain(EMPTY_SETUP, undefined, TRAINING_SENTENCES)
const taught = () => new Learner(EMPTY_SETUP, starter())
const suggested = (learner, line) => lineOf(learner.suggest(sentenceOf(line)).sentence)

test('it tags and chunks a new sentence, by the fast path and the slow alike', () => {
  const wanted = '[NP a/DT vole/NN] [VP sees/VBZ] [NP the/DT fox/NN] ./.'
  expect(suggested(taught(), 'a vole sees the fox .')).toBe(wanted)
  expect(lineOf(taught().annotate(sentenceOf('a vole sees the fox .')))).toBe(wanted)
})

test('with no model and no tags it suggests nothing, until it has seen a sentence', () => {
  const learner = new Learner(EMPTY_SETUP)
  expect(learner.suggest(sentenceOf('the owl'))).toMatchObject({ layers: { tags: { candidates: [[], []] } }, doubt: 1 })
  expect(suggested(learner, 'the owl')).toBe('the owl')
  learner.learn(TRAINING_SENTENCES[0])
  expect(suggested(learner, 'the owl hunts .')).toBe('[NP the/DT owl/NN] [VP hunts/VBZ] ./.')
})

test('a project with no chunk labels is not chunked, and chunks that nobody approved teach nothing', () => {
  const learner = new Learner(EMPTY_SETUP)
  learner.learn({ ...TRAINING_SENTENCES[0], approved: { tags: 'read' } })
  expect(suggested(learner, 'the owl')).toBe('the/DT owl/NN')
})

test('a correction spreads to the chunks', () => {
  expect(suggested(taught(), 'owls hunt/VBP! .')).toBe('[NP owls/NNS] [VP hunt/VBP!] ./.')
  expect(suggested(taught(), 'old hunt/NN! .')).toBe('[NP old/JJ hunt/NN!] ./.')
})

test('a pinned word still gets the model’s own opinion, and an imported tag that it disputes raises the doubt', () => {
  const suggest = (line) => taught().suggest(sentenceOf(line), ['tags'])
  expect(suggest('the/NN? owl hunts .').layers.tags.candidates[0][0].tag).toBe('DT')
  expect(suggest('the/NN? owl hunts .').doubt).toBeGreaterThan(suggest('the/DT? owl hunts .').doubt)
  expect(suggest('the/NN! owl/NN!').doubt).toBe(0)
})

test('an approved sentence comes back untouched, and so does one that needs no change', () => {
  const odd = approvedOf('[VP the/VBZ] owl/DT')
  expect(taught().suggest(odd).sentence).toBe(odd)
  const done = taught().annotate(sentenceOf('the owl hunts .'))
  expect(taught().suggest(done).sentence).toBe(done)
})

test('pins of any kind survive, known to the model or not, and suggesting teaches it nothing', () => {
  const learner = taught()
  const before = saveModel(learner.model)
  const piece = fc.constantFrom(
    'the',
    'owl/VBZ!',
    'constructor/NEW?',
    '~fox',
    '[VP! the owl]',
    '[NEW! __proto__]',
    '[NP? . a hunt]',
    '[VP a/NN]',
  )
  const pinsOf = ({ tokens, chunks = [] }) => [
    tokens.map(({ tag }) => (tag?.origin === 'model' ? undefined : tag)),
    chunks.filter(({ origin }) => origin !== 'model'),
  ]
  const holds = (pieces) => {
    const given = sentenceOf(pieces.join(' '))
    const { sentence, layers, doubt } = learner.suggest(given)
    for (const result of [sentence, learner.annotate(given)]) {
      expect(invariantsBrokenBy(result)).toEqual([])
      expect(pinsOf(result)).toEqual(pinsOf(given))
    }
    expect(layers.chunks.probabilities.map((share) => share > 0 && share <= 1)).toEqual(
      sentence.chunks.map(({ origin }) => origin === 'model'),
    )
    expect(doubt >= 0 && doubt <= 1).toBe(true)
  }
  fc.assert(fc.property(fc.array(piece, { minLength: 1, maxLength: 8 }), holds), { seed: 1 })
  expect(saveModel(learner.model)).toEqual(before)
})

test('one approval teaches a new tag and a new chunk label', () => {
  const learner = taught()
  learner.learn(approvedOf('[NP the/DT owl/NN] [VP hunts/VBZ] [ADVP nightly/RB] ./.'))
  expect(suggested(learner, 'a fox hunts nightly .')).toBe('[NP a/DT fox/NN] [VP hunts/VBZ] [ADVP nightly/RB] ./.')
})

test('a space in a word is the same as an underscore', () => {
  const opinion = (form) => taught().suggest({ id: '1', tokens: [{ form, after: '' }] }).layers.tags.candidates
  expect(opinion('old owl')).toEqual(opinion('old_owl'))
})

test('replaying lessons on a snapshot gives the same model, byte for byte', () => {
  const live = new Learner(EMPTY_SETUP)
  TRAINING_SENTENCES.slice(0, 3).forEach((lesson) => live.learn(lesson))
  const reloaded = new Learner(
    EMPTY_SETUP,
    loadModel(saveModel(live.model), 'snapshot'),
    TRAINING_SENTENCES.slice(0, 3),
  )
  for (const lesson of [
    ...TRAINING_SENTENCES.slice(3),
    { ...approvedOf('[NP the/DT owl/NNP]'), id: TRAINING_SENTENCES[0].id },
  ]) {
    live.suggest(sentenceOf('the owl sleeps'))
    live.learn(lesson)
    reloaded.learn(lesson)
  }
  expect(saveModel(reloaded.model)).toEqual(saveModel(live.model))
  expect(reloaded.suggest(sentenceOf('the owl'))).toEqual(live.suggest(sentenceOf('the owl')))
})

test('an earlier version of a sentence is no longer rehearsed', () => {
  const after = (learned) => {
    const learner = new Learner(EMPTY_SETUP, starter(), learned)
    learner.learn(TRAINING_SENTENCES[0])
    return saveModel(learner.model)
  }
  const old = approvedOf('[VP the/VBZ owl/VBZ]')
  expect(after([{ ...old, id: TRAINING_SENTENCES[0].id }])).toEqual(after([]))
  expect(after([old])).not.toEqual(after([]))
})

test('retraining adds the approved sentences to the starter, forgets nothing, and leaves the starter alone', () => {
  const model = starter()
  const before = saveModel(model)
  const approved = [
    approvedOf('[NP a/DT fox/NN] [VP hunts/VBZ] nightly/RB ./.'),
    withChunks(sentenceOf('owls/XX'), [], 'model'),
  ]
  const learner = new Learner(EMPTY_SETUP, retrain(EMPTY_SETUP, model, approved), approved)
  expect(tagsOf(learner.annotate(sentenceOf('old owls sleep nightly .')))).toEqual(['JJ', 'NNS', 'VBP', 'RB', '.'])
  expect(saveModel(model)).toEqual(before)
  expect(saveModel(retrain(EMPTY_SETUP, model, []))).toEqual(before)
})

test('a simulated linguist corrects less when the model learns, and corrects each word once when it knows nothing', () => {
  const gold = [...TRAINING_SENTENCES, ...TRAINING_SENTENCES]
  const [never, late, always] = [0, 7, 1].map((every) => simulate(EMPTY_SETUP, gold, { every }))
  expect(never).toMatchObject({ tokens: 68, corrections: 68, untouched: 0 })
  expect(late.corrections).toBeLessThan(never.corrections)
  expect(always.corrections).toBeLessThan(late.corrections)
  expect(always.curve.at(-1)).toEqual({ tokens: 68, corrections: always.corrections })
})
