import { expect, test } from 'vitest'
import { isRefusal } from '../base/errors'
import { moveChunkEdge, releaseChunks, removeChunk, setChunk } from './chunk-edits'
import { lineOf, sentenceOf } from './testing'

const approved = { approved: { chunks: 'read' } }
const middle = { start: 1, end: 2 }

test('a new chunk trims those it overlaps and leaves their remains to the model', () => {
  expect(lineOf(setChunk(sentenceOf('[NP! a b] ~c [PP? d e]'), { start: 1, end: 4 }, 'VP'))).toBe(
    '[NP a] [VP! b c d] [PP? e]',
  )
})

test('the remains of an approved chunk keep their origin', () => {
  expect(lineOf(setChunk(sentenceOf('[NP! a b c]', approved), middle, 'VP'))).toBe('[NP! a] [VP! b] [NP! c]')
})

test('the words of a removed chunk are pinned outside', () => {
  expect(lineOf(removeChunk(sentenceOf('[NP a b] [VP c]'), 0))).toBe('~a ~b [VP c]')
})

test('an edge takes words from a neighbour, or frees them', () => {
  const sentence = sentenceOf('[NP a b] [VP c d]')
  expect(lineOf(moveChunkEdge(sentence, 0, 'end', 3))).toBe('[NP! a b c] [VP d]')
  expect(lineOf(moveChunkEdge(sentence, 0, 'start', 1))).toBe('a [NP! b] [VP c d]')
})

test('releasing unpins whatever touches the words', () => {
  expect(lineOf(releaseChunks(sentenceOf('[NP! a b] ~c [VP! d]'), { start: 1, end: 3 }))).toBe('[NP a b] c [VP! d]')
})

test('impossible edits are refused', () => {
  const sentence = sentenceOf('[NP a b]', approved)
  const results = [
    setChunk(sentence, { start: 1, end: 3 }, 'NP'),
    setChunk(sentence, middle, ''),
    removeChunk(sentence, 1),
    moveChunkEdge(sentence, 0, 'end', 0),
    moveChunkEdge(sentence, 0, 'start', -1),
    releaseChunks(sentence, middle),
  ]
  expect(results.filter((result) => !isRefusal(result))).toEqual([])
})
