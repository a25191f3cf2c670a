import { expect, test } from 'vitest'
import { accepted, lineOf, sentenceOf, treeLineOf, treeSentenceOf } from '../corpus/testing'
import { approvedOf, EMPTY_SETUP, TRAINING_SENTENCES } from '../pipeline/testing'
import { expectedErrors } from './calibration'
import { fix, isOpen } from './fix'
import { findSuspects } from './proofread'
import { formFrequencies, orderByGain } from './queue'
import { dismiss } from './suspect'

const CORPUS = [...TRAINING_SENTENCES, ...TRAINING_SENTENCES, ...TRAINING_SENTENCES, ...TRAINING_SENTENCES]

test('a wrong tag heads the list with its evidence, and is gone once fixed or dismissed', () => {
  const wrong = approvedOf('[NP the/DT owl/VBZ] [VP hunts/VBZ] ./.')
  const options = { layers: ['tags'] }
  const [first] = findSuspects(EMPTY_SETUP, [...CORPUS, wrong], options)
  expect(first).toMatchObject({ sentence: 28, start: 1, given: 'VBZ', suggested: 'NN' })
  expect(first.elsewhere).toEqual({ given: 0, suggested: 4, example: { sentence: 0, start: 1 } })
  const fixed = accepted(fix(wrong, first, EMPTY_SETUP))
  expect(lineOf(fixed)).toContain('owl/NN')
  expect([wrong, fixed, dismiss(wrong, first)].map((one) => isOpen(one, first))).toEqual([true, false, false])
  const again = findSuspects(EMPTY_SETUP, [...CORPUS, dismiss(wrong, first)], options)
  expect(again.filter(({ sentence, start }) => sentence === 28 && start === 1)).toEqual([])
})

test('a wrong chunk is found, and unapproved sentences are left alone', () => {
  const line = 'the/DT [NP owl/NN] [VP hunts/VBZ] ./.'
  const suspects = findSuspects(EMPTY_SETUP, [sentenceOf(line), ...CORPUS, approvedOf(line)], { layers: ['chunks'] })
  expect(suspects[0]).toMatchObject({ sentence: 29, start: 0, end: 2, suggested: 'NP' })
  expect(suspects.some(({ sentence }) => sentence === 0)).toBe(false)
  expect(lineOf(fix(approvedOf(line), suspects[0], EMPTY_SETUP))).toMatch(/^\[NP\S* the\/DT owl\/NN\]/)
})

const treeOf = (line) => treeSentenceOf(line, { approved: { tags: 'read', tree: 'read' } })

test('a wrong bracket is found', () => {
  const right = treeOf('(S (NP the/DT owl/NN) (VP sees/VBZ (NP a/DT vole/NN)))')
  const wrong = treeOf('(S (NP the/DT owl/NN) (VP sees/VBZ (PP a/DT vole/NN)))')
  const [first] = findSuspects(EMPTY_SETUP, [...Array(9).fill(right), wrong], { layers: ['tree'] })
  expect(first).toMatchObject({ sentence: 9, start: 3, end: 5, given: 'PP', suggested: 'NP' })
})

test.each([
  [{ start: 0, end: 2, given: 'X', suggested: 'NP' }, '(S (NP-SBJ! (A a) (B b)) (Y (C c) (D d)))'],
  [{ start: 2, end: 4, given: 'Y' }, '(S (X-SBJ (A a) (B b)) (C c) (D d))'],
  [{ start: 1, end: 3, suggested: 'Z' }, '(S (A a) (Z! (B b) (C c)) (D d))'],
  [{ start: 3, end: 4, suggested: 'Z' }, '(S (X-SBJ (A a) (B b)) (Y (C c) (Z! (D d))))'],
])('a bracket is mended: %o', (change, expected) => {
  const sentence = treeOf('(S (X-SBJ (A a) (B b)) (Y (C c) (D d)))')
  expect(treeLineOf(fix(sentence, { layer: 'tree', ...change }))).toBe(expected)
})

test('the queue favours neither a long sentence nor a copy', () => {
  const assess = (line, doubts) => ({ sentence: sentenceOf(line, { id: line }), doubts })
  const assessed = [
    assess('a b c d e f g h i j k l m n o p', [0.5, 0.5, 0.5, ...Array(13).fill(0)]),
    assess('owls hunt .', [0.6, 0.6, 0]),
    assess('owls hunt !', [0.5, 0.5, 0]),
    assess('voles hide .', [0.5, 0.5, 0]),
  ]
  const order = orderByGain(assessed, formFrequencies(assessed.map(({ sentence }) => sentence)), 4)
  expect(order.map(({ sentence }) => sentence.id.slice(0, 12))).toEqual([
    'owls hunt .',
    'voles hide .',
    'owls hunt !',
    'a b c d e f ',
  ])
})

test('expected errors are counted per 1,000 decisions', () => {
  const sentences = [
    { layers: { tags: { doubts: [0.01, 0.02] }, chunks: { doubts: [0.1, 0] } } },
    { layers: { tags: { doubts: [0, 0.01] } } },
  ]
  expect(['tags', 'chunks'].map((id) => expectedErrors(sentences, id))).toEqual([
    expect.closeTo(10),
    expect.closeTo(50),
  ])
})
