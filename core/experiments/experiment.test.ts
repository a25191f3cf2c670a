import fc from 'fast-check'
import { expect, test } from 'vitest'
import { goldFor } from '../corpus/gold'
import { inferTagset } from '../corpus/tagsets'
import { readCorpus } from '../io/formats/read'
import { loadTrainingSummary, saveTrainingSummary, summariseTraining } from '../metrics/training-summary'
import { splitsOf } from '../ml/splits'
import { TASKS } from '../pipeline/components'
import { approvedOf, EMPTY_SETUP, TRAINING_SENTENCES } from '../pipeline/testing'
import { runExperiment } from './experiment'
import { learningCurves } from './learning-curve'
import { trainForExperiment } from './predict'

const crf = { method: 'crf' }
const base = { task: 'tag', setup: EMPTY_SETUP, sentences: TRAINING_SENTENCES, design: { kind: 'given', testFrom: 5 } }
const outputOf = (sentences) => ({ output: { file: 'out', sentences, lines: sentences.map((_, index) => index + 1) } })

test('folds test every sentence once, and never on one that they trained on', () => {
  const sizes = [fc.integer({ min: 10, max: 60 }), fc.integer({ min: 2, max: 10 }), fc.boolean()]
  const check = (size, count, shuffle) => {
    const splits = splitsOf({ kind: 'folds', count, shuffle }, size)
    const all = [...Array(size).keys()]
    expect(splits.flatMap((split) => split.test).sort((a, b) => a - b)).toEqual(all)
    for (const split of splits) expect([...split.train, ...split.test].sort((a, b) => a - b)).toEqual(all)
  }
  fc.assert(fc.property(...sizes, check), { seed: 1, numRuns: 30 })
  expect(splitsOf({ kind: 'heldOut', percent: 5, shuffle: false }, 3)).toEqual([{ train: [0, 1], test: [2] }])
  expect(() => splitsOf({ kind: 'folds', count: 5, shuffle: false }, 3)).toThrow('at least 5 sentences')
})

test('a method sees neither the test sentences nor their answers', () => {
  const sentences = ['a/A', 'b/B', 'c/C', 'd/D'].map(approvedOf)
  const design = { kind: 'folds', count: 4, shuffle: true }
  const [{ evaluation, seen }] = runExperiment({ ...base, sentences, design, entrants: [{ choice: crf }] }).outcomes
  expect(evaluation.tags).toMatchObject({ total: 4, correct: 0, words: { unknown: { total: 4 } } })
  expect(seen).toBe(0)
})

const TREES = readCorpus(
  '(S (NP (DT the) (NN owl)) (VP (VBZ hunts)))\n(S (NP (DT a) (NN fox)) (VP (VBZ hides)))\n'.repeat(6),
  { file: 'trees.mrg' },
).sentences

test.each(['tag', 'chunk', 'parse'].flatMap((task) => TASKS[task].methods.map(({ name }) => [task, name])))(
  'the task %s can be tested with the method %s',
  (task, method) => {
    const sentences = goldFor(TASKS[task].layer, TREES)
    const request = { task, setup: { language: 'en', tagset: inferTagset(sentences) }, sentences, steps: 2 }
    const curves = learningCurves({ ...request, design: { kind: 'given', testFrom: 10 }, choices: [{ method }] })
    expect(curves).toMatchObject({ seen: 2, points: [{ words: 15 }, { words: 30 }] })
    expect(curves.points[1].scores[0].value).toBeGreaterThan(50)
  },
)

test('a trained model’s own sentences are counted, and can be left out', () => {
  const training = TRAINING_SENTENCES.slice(0, 6)
  const exposure = loadTrainingSummary(saveTrainingSummary(summariseTraining(training)))
  const model = trainForExperiment(base, crf, training)
  const entrants = [{ model, exposure }, { model }]
  expect(runExperiment({ ...base, entrants }).outcomes.map(({ seen }) => seen)).toEqual([1, undefined])
  expect(runExperiment({ ...base, entrants, onlyUnseen: true }).test).toEqual([6])
  expect(() => runExperiment({ ...base, sentences: training, entrants, onlyUnseen: true })).toThrow(
    'no sentence is left',
  )
})

test('from the words, a chunker is tested on a tagger’s tags', () => {
  const sentences = ['[NP a/A] [VP b/B]', '[NP a/X] [VP b/B]'].map(approvedOf)
  const experiment = {
    ...base,
    task: 'chunk',
    sentences,
    design: { kind: 'given', testFrom: 1 },
    entrants: [{ choice: crf }],
  }
  const accuracy = (fromWords) => runExperiment({ ...experiment, fromWords }).outcomes[0].evaluation.tags.accuracy
  expect([accuracy(false), accuracy(true)]).toEqual([100, 50])
})

test('a record of training saved in version 1 still loads, and a damaged one is ignored', () => {
  const saved = Uint8Array.from(
    atob(
      'q1YqSy0qzszPU7Iy1FEqy09OTCrNSSyqVLKKjlbKL88pVtKJVvLzC1aKjQUyMkrzSkACYU4BQIFYHaW0zLz01KKCosy8kmKgFiNzA0sTYwsjA0NDAwMDI+PYWgA=',
    ),
    (letter) => letter.charCodeAt(0),
  )
  expect(loadTrainingSummary(saved)).toEqual(summariseTraining([approvedOf('owls/NNS hunt/VBP')]))
  expect(loadTrainingSummary(saved.slice(0, 20))).toBeUndefined()
})

test('a tool’s output may hold the test part, the whole corpus, or any sentences that include the test part', () => {
  const entrants = [TRAINING_SENTENCES.slice(5), TRAINING_SENTENCES, TRAINING_SENTENCES.slice(2).reverse()].map(
    outputOf,
  )
  const { outcomes } = runExperiment({ ...base, entrants })
  expect(outcomes.map(({ evaluation }) => evaluation.tags.accuracy)).toEqual([100, 100, 100])
  const using = (sentences) => () => runExperiment({ ...base, entrants: [outputOf(sentences)] })
  expect(using(TRAINING_SENTENCES.slice(0, 6))).toThrow('out: it lacks the test sentence “voles fear the fox .”')
  expect(using([TRAINING_SENTENCES[5], TRAINING_SENTENCES[1]])).toThrow('out:2: sentence 2: word 1 is “a”')
  expect(using([approvedOf('owls')])).toThrow('out: it has no tags to score')
})
