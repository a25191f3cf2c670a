import { expect, test } from 'vitest'
import { Random } from '../base/random'
import { inferTagset } from '../corpus/tagsets'
import { sentenceOf } from '../corpus/testing'
import { calibrate, fitScaling, scaledDoubt } from './calibration'
import { prefixSampler } from './spot-check'

test('the fit recovers the scaling that made the errors', () => {
  const [random, truth] = [new Random(1), { slope: 0.7, intercept: 0.5 }]
  const observations = Array.from({ length: 20_000 }, () => {
    const doubt = 10 ** (-0.1 - random.below(400) / 100)
    return { doubt, isWrong: random.below(1e6) < 1e6 * scaledDoubt(doubt, truth) }
  })
  const { slope, intercept } = fitScaling(observations)
  expect(slope).toBeCloseTo(truth.slope, 1)
  expect(Math.abs(intercept - truth.intercept)).toBeLessThan(0.15)
})

test.each([0, 0.1, 1])('a sure model with an error rate of %d is scaled to about that rate', (rate) => {
  const scaling = fitScaling(Array.from({ length: 500 }, (_, at) => ({ doubt: 1e-9, isWrong: at < 500 * rate })))
  expect(scaledDoubt(1e-9, scaling)).toBeCloseTo(rate, 1)
  expect(scaledDoubt(0, scaling)).toBe(0)
})

test('calibration sees errors on sentences that the model has learned, and ignores unread ones', () => {
  // Each third of the corpus tags the word its own way, so every held-out prediction is wrong.
  const corpus = (tags) =>
    Array.from({ length: 240 }, (_, at) =>
      sentenceOf(`saw/${'ABC'[Math.floor(at / 80)]}`, { id: String(at), approved: { tags } }),
    )
  const setup = { language: 'und', tagset: inferTagset(corpus('read')) }
  const { tags } = calibrate(setup, undefined, corpus('read'))
  expect(tags.observations).toBe(240)
  expect(scaledDoubt(0.01, tags)).toBeGreaterThan(0.9)
  expect(calibrate(setup, undefined, corpus('unseen'))).toEqual({})
  expect(calibrate(setup, undefined, corpus('read').slice(0, 20)).tags).toBeUndefined()
})

test('a spot check samples the whole of what is chosen, and nothing else', () => {
  const items = [...Array(200).keys()]
  const drawn = new Set(items.flatMap((seed) => prefixSampler(items, seed)(100)))
  expect([...drawn].sort((a, b) => a - b)).toEqual(items.slice(0, 100))
  expect(prefixSampler(items, 1)(3).sort()).toEqual([0, 1, 2])
})
