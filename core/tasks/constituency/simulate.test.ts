import { expect, test } from 'vitest'
import { treeSentenceOf } from '../../corpus/testing'
import { trainComponent } from '../../pipeline/components'
import { EMPTY_SETUP } from '../../pipeline/testing'
import { bracketsOf } from './brackets'
import { editsBetween, editsWithCompletion } from './simulate'
import { TREES } from './testing'

const bracketsIn = (line) => bracketsOf(treeSentenceOf(line).tree.forest)

test('adding, deleting and relabelling are one edit each', () => {
  expect(editsBetween(bracketsIn('(S (NP a) (X b) c d)'), bracketsIn('(S (VP a) b (X c d))'))).toBe(3)
})

test('a bracket that crosses a new one gives way for nothing', () => {
  expect(editsBetween(bracketsIn('(S (X a b) c)'), bracketsIn('(S a (X b c))'))).toBe(1)
})

test('a right tree takes no edit, and one with a new label takes one', () => {
  const { trained } = trainComponent('parse', EMPTY_SETUP, TREES)
  expect(editsWithCompletion(trained, TREES[1])).toBe(0)
  expect(editsWithCompletion(trained, treeSentenceOf('(S (DP a/DT hare/NN) (VP sleeps/VBZ))'))).toBe(1)
})
