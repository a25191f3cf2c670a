import { expect, test } from 'vitest'
import { simulate } from '../experiments/simulate'
import { loadModel, saveModel } from './model'
import { retrain } from './retrain'
import { approvedOf, EMPTY_SETUP, TRAINING_SENTENCES } from './testing'

test('a model of one tag, which has no weights, learns other tags after it is saved and loaded', () => {
  const model = loadModel(saveModel(retrain(EMPTY_SETUP, undefined, [approvedOf('a/N b/N')])), 'one-tag.model')
  const { tokens, corrections } = simulate(EMPTY_SETUP, [...TRAINING_SENTENCES, ...TRAINING_SENTENCES], { model })
  expect(corrections).toBeLessThan(tokens / 2)
})
