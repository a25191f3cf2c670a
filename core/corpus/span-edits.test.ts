import { expect, test } from 'vitest'
import { isRefusal } from '../base/errors'
import { CHUNKS } from './layers/layer'
import { moveSpanEdge, releaseSpans, removeSpan, setSpan } from './span-edits'
import { lineOf, sentenceOf } from './testing'

const approved = { approved: { chunks: 'read' } }
const middle = { start: 1, end: 2 }

test('a new chunk trims those it overlaps and leaves their remains to the model', () => {
  expect(lineOf(setSpan(sentenceOf('[NP! a b] ~c [PP? d e]'), CHUNKS, { start: 1, end: 4 }, 'VP'))).toBe(
    '[NP a] [VP! b c d] [PP? e]',
  )
})

test('the remains of an approved chunk keep their origin', () => {
  expect(lineOf(setSpan(sentenceOf('[NP! a b c]', approved), CHUNKS, middle, 'VP'))).toBe('[NP! a] [VP! b] [NP! c]')
})

test('the words of a removed chunk are pinned outside', () => {
  expect(lineOf(removeSpan(sentenceOf('[NP a b] [VP c]'), CHUNKS, 0))).toBe('~a ~b [VP c]')
})

test('an edge takes words from a neighbour, or frees them', () => {
  const sentence = sentenceOf('[NP a b] [VP c d]')
  expect(lineOf(moveSpanEdge(sentence, CHUNKS, 0, 'end', 3))).toBe('[NP! a b c] [VP d]')
  expect(lineOf(moveSpanEdge(sentence, CHUNKS, 0, 'start', 1))).toBe('a [NP! b] [VP c d]')
})

test('releasing unpins whatever touches the words', () => {
  expect(lineOf(releaseSpans(sentenceOf('[NP! a b] ~c [VP! d]'), CHUNKS, { start: 1, end: 3 }))).toBe(
    '[NP a b] c [VP! d]',
  )
})

test('impossible edits are refused', () => {
  const sentence = sentenceOf('[NP a b]', approved)
  const results = [
    setSpan(sentence, CHUNKS, { start: 1, end: 3 }, 'NP'),
    setSpan(sentence, CHUNKS, middle, ''),
    removeSpan(sentence, CHUNKS, 1),
    moveSpanEdge(sentence, CHUNKS, 0, 'end', 0),
    moveSpanEdge(sentence, CHUNKS, 0, 'start', -1),
    releaseSpans(sentence, CHUNKS, middle),
  ]
  expect(results.filter((result) => !isRefusal(result))).toEqual([])
})
