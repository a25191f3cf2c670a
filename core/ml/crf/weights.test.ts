import { expect, test } from 'vitest'
import { Random } from '../../base/random'
import { Features, mix } from './features'
import { ADAGRAD_INITIAL_SUM, Weights } from './weights'

const [KEYS, LABELS] = [1500, 9]
const keyOf = (feature) => (feature ? mix(feature, 1) : 0)

function scoresOf(weights) {
  const features = new Features()
  for (let feature = 0; feature < KEYS; feature++) {
    features.add(keyOf(feature))
    features.endWord()
  }
  const scores = new Float64Array(KEYS * LABELS)
  weights.addTo(scores, LABELS, features)
  return scores
}

function learned() {
  const [random, weights] = [new Random(1), new Weights()]
  const [dense, squares] = [new Float64Array(KEYS * LABELS), new Float64Array(KEYS * LABELS).fill(ADAGRAD_INITIAL_SUM)]
  for (let step = 0; step < 15_000; step++) {
    const [feature, label, gradient] = [random.below(KEYS), random.below(LABELS), random.below(2) ? 0.9 : -0.6]
    weights.step(Int32Array.of(keyOf(feature)), 0, 1, label, gradient, 0.5)
    const at = feature * LABELS + label
    dense[at] += (0.5 * gradient) / Math.sqrt((squares[at] += gradient ** 2))
  }
  return { weights, dense }
}

test('sparse weights learn what a dense AdaGrad table learns, however they grow', () => {
  const { weights, dense } = learned()
  // Each of a weight's steps, ten at most, is rounded by up to 2⁻¹⁵.
  expect(scoresOf(weights).every((score, at) => Math.abs(score - dense[at]) < 10 * 2 ** -15)).toBe(true)
})

test('saving loses nothing', () => {
  const { weights } = learned()
  expect(scoresOf(Weights.load({ json: {}, arrays: weights.save() }, LABELS))).toEqual(scoresOf(weights))
})

test('compacting drops the small weights and keeps the others nearly as they were', () => {
  const { weights } = learned()
  const [before, after] = [scoresOf(weights), scoresOf(weights.compacted(0.3))]
  expect(before.every((score, at) => (Math.abs(score) < 0.3 ? !after[at] : Math.abs(score - after[at]) < 0.02))).toBe(
    true,
  )
})

test('a saved weight for a label that does not exist is refused', () => {
  expect(() => Weights.load({ json: {}, arrays: learned().weights.save() }, LABELS - 1)).toThrow()
})
