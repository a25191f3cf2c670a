import { expect, test } from 'vitest'
import { Random } from '../../../base/random'
import { Crf } from '../../../ml/crf/crf'
import { Features } from '../../../ml/crf/features'
import { WordClassFeatures } from './classes'
import { addNeighbours, NO_TAG } from './context'
import { TagCounts } from './tag-counts'
import { WordScores } from './word-scores'
import { formFeaturesOf, wordTypeOf } from './word-type'

const typeOf = (word) => wordTypeOf(formFeaturesOf(word, new WordClassFeatures()), new TagCounts())

function featuresOf(words) {
  const features = new Features()
  const types = words.map(typeOf)
  types.forEach(({ keys }, index) => {
    features.addAll(keys)
    addNeighbours(features, types, index)
    features.endWord()
  })
  return features
}

test('the kept rows add up to the scores of the features that were learned', () => {
  const random = new Random(3)
  const anyWords = () =>
    Array.from({ length: 1 + random.below(7) }, () => ['owls', 'hunt', 'Voles', 'at', 'dusk'][random.below(5)])
  const crf = new Crf(() => true)
  crf.growTo(3)
  for (let lesson = 0; lesson < 50; lesson++) {
    const words = anyWords()
    const gold = words.map(() => random.below(3))
    crf.learn(featuresOf(words), gold, { rate: 0.3, dropout: 0, margin: 1 }, random)
  }
  const kept = new WordScores(crf, (word) => ({ type: typeOf(word), lastTag: NO_TAG, onlyTag: NO_TAG }))
  for (let trial = 0; trial < 50; trial++) {
    const words = anyWords()
    const sums = [...kept.sum(kept.of(words)).subarray(0, 3 * words.length)]
    expect(sums.some(Boolean)).toBe(true)
    expect(sums).toEqual([...crf.score(featuresOf(words)).subarray(0, sums.length)])
  }
})
