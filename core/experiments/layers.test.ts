import { expect, test } from 'vitest'
import { mapArcs } from '../corpus/layers/dependency'
import { mapField } from '../corpus/layers/word-field'
import { UPOS } from '../corpus/tagsets'
import { loadModel, saveModel } from '../pipeline/model'
import { toyTreebank } from '../tasks/dependency/testing'
import { comparePredictions, predictionsIn } from './compare'
import { runExperiment } from './experiment'
import { learningCurves } from './learning-curve'
import { predict, trainForExperiment } from './predict'

const layers = [{ id: 'tags' }, { id: 'word:feats', values: 'features' }, { id: 'dependencies' }]
const setup = { language: 'en', tagset: UPOS, layers }
const SINGULAR = { value: 'Number=Sing', origin: 'imported' }
const sentences = toyTreebank(20).map((sentence) => ({
  ...mapField(sentence, 'word:feats', (_, at) => (sentence.tokens[at].tag.value === 'NOUN' ? SINGULAR : undefined)),
  approved: { ...sentence.approved, 'word:feats': 'imported' },
}))
const design = { kind: 'given', testFrom: 16 }
const scoreFile = (task, output) =>
  runExperiment({
    task,
    setup,
    sentences: [sentences[0]],
    design: { kind: 'given', testFrom: 0 },
    entrants: [{ output: { file: 'out', sentences: [output], lines: [1] } }],
  }).outcomes[0]

test('a wrong head costs UAS and LAS, a wrong relation LAS, and a subtype nothing', () => {
  const changes = [{ head: 3 }, { relation: 'obj' }, {}, { relation: 'punct:stop' }]
  const output = mapArcs(sentences[0], (arc, word) => ({ ...arc, ...changes[word] }))
  const { evaluation, score, byLabel } = scoreFile('dependencies', output)
  expect([evaluation.attachment.uas.accuracy, score.value]).toEqual([75, 50])
  expect(Object.fromEntries(byLabel.map(({ label, f1 }) => [label, f1]))).toEqual({
    det: 0,
    nsubj: 0,
    obj: 0,
    punct: 100,
    root: 100,
  })
  const [gold, given] = [sentences[0], output].map((one) => predictionsIn('dependencies', [one], [sentences[0]]))
  expect(comparePredictions(gold, gold, given).difference).toBe(-50)
})

test('features on a word that has none are an error', () => {
  expect(
    scoreFile(
      'word:feats',
      mapField(sentences[0], 'word:feats', () => SINGULAR),
    ).score.value,
  ).toBe(25)
})

test.each([
  ['dependencies', 'graph', false],
  ['dependencies', 'graph', true],
  ['word:feats', 'crf', false],
  ['word:feats', 'crf', true],
])('%s is learned by %s (from words: %s)', (task, method, fromWords) => {
  const { points } = learningCurves({ task, setup, fromWords, sentences, design, choices: [{ method }], steps: 1 })
  expect(points[0].scores[0].value).toBeGreaterThan(90)
})

test('a saved parser is tested without the gold arcs', () => {
  const conditions = { task: 'dependencies', setup }
  const model = loadModel(saveModel(trainForExperiment(conditions, { method: 'graph' }, sentences.slice(0, 8))), 'a')
  const misparsed = mapArcs(sentences[0], (arc) => ({ ...arc, relation: 'dep' }))
  const relations = predict(conditions, model, [misparsed])[0].tokens.map(({ columns }) => columns.deprel)
  expect(relations).toEqual(['det', 'nsubj', 'root', 'punct'])
})
