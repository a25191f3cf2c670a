import { expect, test } from 'vitest'
import { sentenceOf } from '../corpus/testing'
import { comparePredictions, predictionsIn } from '../experiments/compare'
import { evaluate } from './evaluate'
import { scoreSpans } from './spans'
import { ambiguityClassesIn, vocabularyOf } from './tags'

const corpus = (...lines) => lines.map((line) => sentenceOf(line))
const gold = corpus('[NP the/DT owl/NN] [VP hunts/VBZ]', '[NP voles/NNS] [VP hide/VBP]')

test('it pools the counts, and says what was missed and what was wrong', () => {
  const { tags, chunks } = evaluate(gold, corpus('[NP the/DT owl/NN hunts/NNS]', '[NP voles/NNS] [VP hide/VBP]'))
  expect(tags).toMatchObject({
    total: 5,
    correct: 4,
    accuracy: 80,
    confusions: [{ gold: 'VBZ', predicted: 'NNS', count: 1 }],
  })
  expect(chunks).toMatchObject({ precision: 200 / 3, recall: 50, f1: 400 / 7 })
  expect(chunks.wrong).toEqual([{ sentence: 0, label: 'NP', start: 0, end: 3 }])
  expect(chunks.missed.map(({ label }) => label)).toEqual(['NP', 'VP'])
  expect(chunks.byLabel[1]).toMatchObject({ label: 'VP', precision: 100, recall: 50 })
})

test('a layer that one side lacks is not scored, but a sentence left without it counts against it', () => {
  expect(evaluate(gold, corpus('the/DT owl/NN hunts/VBZ', 'voles hide'))).toMatchObject({
    tags: { accuracy: 60 },
    chunks: undefined,
  })
  expect(evaluate(gold, [gold[0], ...corpus('voles hide')]).chunks).toMatchObject({ precision: 100, recall: 50 })
})

test('spans match one to one, and an undefined score is 0', () => {
  const span = { label: 'NP', start: 0, end: 1 }
  expect(scoreSpans([[span]], [[span, span]])).toMatchObject({ correct: 1, precision: 50, recall: 100 })
  expect(scoreSpans([[]], [[]])).toMatchObject({ precision: 0, recall: 0, f1: 0 })
})

test.each([
  [['the owl hunts', 'voles run'], 'out:2: sentence 2: word 2 is “run”, but the gold has “hide”'],
  [['the owl', 'voles hide'], 'out:1: sentence 1: its length is 2, but the gold’s is 3'],
  [['the owl hunts'], 'out:1: the number of sentences is 1, but the gold has 2'],
])('corpora that do not line up are refused at the place: %s', (lines, message) => {
  expect(() => evaluate(gold, corpus(...lines), (index) => ({ file: 'out', line: index + 1 }))).toThrow(message)
})

test('a training corpus sorts the words into known, ambiguous and unknown', () => {
  const vocabulary = vocabularyOf(corpus('the/DT hunts/VBZ hunts/NNS hide/VBP hide/NN __proto__/X'))
  const predicted = corpus('the/DT owl/JJ hunts/NNS', 'voles/NNS hide/VBP')
  const { words, byClass, byTag } = evaluate(
    gold,
    predicted,
    undefined,
    gold.map((one) => ambiguityClassesIn(one, vocabulary)),
  ).tags
  expect(words).toMatchObject({
    known: { correct: 2, total: 3 },
    unambiguous: { correct: 1, total: 1 },
    ambiguous: { correct: 1, total: 2 },
    unknown: { correct: 1, total: 2 },
  })
  expect(byClass).toMatchObject([
    { tags: ['NNS', 'VBZ'], accuracy: 0 },
    { tags: ['NN', 'VBP'], accuracy: 100 },
  ])
  expect(byTag.find(({ label }) => label === 'NNS')).toMatchObject({ precision: 50, recall: 100 })
})

test('a comparison finds the sentences that differ, and which system is better on each', () => {
  const wanted = corpus('a/A b/B', 'a/A b/B', 'a/A b/B', 'a/A b/B')
  const first = corpus('a/A b/B', 'a/X b/B', 'a/X b/X', 'a/X b/B')
  const second = corpus('a/A b/X', 'a/A b/X', 'a/A b/B', 'a/X b/B')
  const comparison = comparePredictions(...[wanted, first, second].map((one) => predictionsIn('tags', one, wanted)))
  expect(comparison).toEqual({ difference: 12.5, p: 1, firstBetter: [0], tied: [1], secondBetter: [2] })
})
