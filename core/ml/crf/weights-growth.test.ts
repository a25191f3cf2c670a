import { expect, test } from 'vitest'
import { Features, mix } from './features'
import { Weights } from './weights'

const keyOf = (feature) => mix(feature + 1, 1)
const teach = (weights, feature) => weights.step(Int32Array.of(keyOf(feature)), 0, 1, 0, 1, 0.5)

function scoreOf(weights, feature) {
  const [features, scores] = [new Features(), new Float64Array(1)]
  features.add(keyOf(feature))
  features.endWord()
  weights.addTo(scores, 1, features)
  return scores[0]
}

test('a table that was loaded with few rows or none always has a free slot, so a search for a new key ends', () => {
  for (let loaded = 0; loaded < 20; loaded++) {
    const first = new Weights()
    for (let feature = 0; feature < loaded; feature++) teach(first, feature)
    const weights = Weights.load({ json: {}, arrays: first.save() }, 1)
    for (let feature = loaded; feature < 80; feature++) {
      // Checked before the search, since a test cannot interrupt an endless loop.
      expect(weights.slots.some((value, at) => at % 2 === 1 && value === 0)).toBe(true)
      expect(scoreOf(weights, feature)).toBe(0)
      teach(weights, feature)
    }
    for (let feature = 0; feature < 80; feature++) expect(scoreOf(weights, feature)).toBeGreaterThan(0)
  }
})
