import { expect, test } from 'vitest'
import { relabel } from '../corpus/tagset-edits'
import { inferTagset } from '../corpus/tagsets'
import { lineOf, sentenceOf } from '../corpus/testing'
import { Learner } from './learner'
import { loadModel, saveModel } from './model'
import { approvedOf, TRAINING_SENTENCES } from './testing'

const SETUP = { language: 'en', tagset: inferTagset(TRAINING_SENTENCES) }
const STARTER = saveModel(new Learner(SETUP, undefined, TRAINING_SENTENCES).model)

/** A model that was trained under the old names, and is never shown its corpus again. */
function after(...changes) {
  const tagset = changes.reduce((old, [list, from, to]) => relabel(old, [], { list, from, to }).tagset, SETUP.tagset)
  return new Learner({ ...SETUP, tagset }, loadModel(STARTER, 'starter'))
}
const annotate = (learner, line = 'the old owl hunts .') => lineOf(learner.annotate(sentenceOf(line)))

test('a starter answers under new names, even swapped ones', () => {
  expect(annotate(after(['tags', 'NN', 'N'], ['chunks', 'NP', 'SN']))).toBe(
    '[SN the/DT old/JJ owl/N] [VP hunts/VBZ] ./.',
  )
  const swapped = after(['tags', 'NN', 'X'], ['tags', 'JJ', 'NN'], ['tags', 'X', 'JJ'])
  expect(annotate(swapped)).toBe('[NP the/DT old/NN owl/JJ] [VP hunts/VBZ] ./.')
})

test('merged tags add up their probabilities', () => {
  const candidatesOf = (learner, tags) =>
    learner
      .suggest(sentenceOf('the stoats'))
      .layers.tags.candidates[1].filter(({ tag }) => tags.includes(tag))
      .map(({ probability }) => probability)
  const [one, other] = candidatesOf(after(), ['NN', 'NNS'])
  expect(candidatesOf(after(['tags', 'NNS', 'NN']), ['NN', 'NNS'])).toEqual([expect.closeTo(one + other, 6)])
})

test('a deleted tag is never suggested', () => {
  expect(annotate(after(['tags', 'JJ', '']))).toMatch(/old\/(?!JJ\b)\w+/)
})

test('lessons under a new name teach', () => {
  const learner = after(['tags', 'JJ', 'ADJ'])
  expect(annotate(learner, 'the tawny hunts')).not.toContain('ADJ')
  learner.learn(approvedOf('[NP the/DT tawny/ADJ] [VP hunts/VBZ]'))
  expect(annotate(learner, 'the tawny hunts')).toContain('tawny/ADJ')
})
