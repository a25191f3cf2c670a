import { expect, test } from 'vitest'
import { isRefusal } from '../base/errors'
import { approve, countCorrections, withdraw } from './approval'
import { accepted, sentenceOf } from './testing'

const sentence = sentenceOf('[NP owls/NNS] hunt/VBP')

test('approving tags approves nothing else', () => {
  expect(accepted(approve(sentence, ['tags'])).approved).toEqual({ tags: 'read' })
})

test('a layer without values cannot be approved', () => {
  expect(approve(sentenceOf('owls/NNS hunt'), ['tags']).refused.en).toBe('“hunt” has no tag yet.')
  expect(isRefusal(approve(sentence, ['tags', 'tree']))).toBe(true)
})

test('accepting unseen leaves an earlier approval as it was', () => {
  const after = approve(accepted(approve(sentence, ['tags'])), ['tags', 'chunks'], 'unseen')
  expect(accepted(after).approved).toEqual({ tags: 'read', chunks: 'unseen' })
})

test('the effort goes with the last approval', () => {
  const effort = { approvedAt: 1, corrections: 0 }
  const half = withdraw({ ...sentence, approved: { tags: 'read', chunks: 'read' }, effort }, ['chunks'])
  expect([half.approved, half.effort]).toEqual([{ tags: 'read' }, effort])
  expect(withdraw(half, ['tags'])).toStrictEqual(sentence)
})

test('corrections are a person’s tags, chunks and removed chunks', () => {
  expect(countCorrections(sentenceOf('[NP! a/X! b/X?] ~c/X ~d/X [VP e/X]'), ['tags', 'chunks'])).toBe(3)
})
