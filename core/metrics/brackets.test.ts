import { expect, test } from 'vitest'
import { sentenceOf, treeSentenceOf } from '../corpus/testing'
import { scoreBrackets } from './brackets'

const score = (gold, predicted) => scoreBrackets([treeSentenceOf(gold)], [treeSentenceOf(predicted)]).all

test.each([
  ['function tags and indices', '(S (NP-SBJ=2 a/NN) b/VB)', '(S (NP a/NN) b/VB)', 2],
  ['empty elements', '(S (NP *T*) (VP b/VB *U*))', '(S (VP b/VB))', 2],
  ['punctuation', '(S (NP a/NN ,/,) b/VB (X ./.))', '(S (NP a/NN) ,/, b/VB) ./.', 2],
  ['EAGLES punctuation', '(S ¿/fia (sn a/NC ?/FIT))', '¿/fia (S (sn a/NC)) ?/FIT', 2],
  ['a wrapping root', '(ROOT (S a/NN b/VB))', '( (S a/NN b/VB))', 1],
  ['PRT for ADVP', '(VP b/VB (PRT up/RP))', '(VP b/VB (ADVP up/RP))', 2],
])('ignores %s', (_, gold, predicted, count) => {
  expect(score(gold, predicted)).toMatchObject({ gold: count, predicted: count, correct: count, exact: 100 })
})

test('a foreign word is not punctuation', () => {
  expect(score('(NP a/NN de/FW)', '(NP a/NN) de/FW').correct).toBe(0)
})

test('repeated brackets match one to one', () => {
  expect(score('(NP (NP a/NN b/NN))', '(NP a/NN b/NN)')).toMatchObject({ precision: 100, recall: 50, exact: 0 })
})

test('a sentence with no parse counts against recall, and a long one only in the whole score', () => {
  const [short, long] = [40, 41].map((length) => Array(length).fill('a/NN').join(' '))
  const gold = [short, long].map((words) => treeSentenceOf(`(NP ${words})`))
  expect(scoreBrackets(gold, [gold[0], sentenceOf(long)])).toMatchObject({
    all: { sentences: 2, precision: 100, recall: 50 },
    short: { sentences: 1, f1: 100 },
  })
})
