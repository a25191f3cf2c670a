import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Random } from '../../base/random'
import { Lattice } from './lattice'
import { EDGE, Transitions } from './transitions'

/** A random chain in which label 2 may not follow label 1, with every path through it spelled out. */
function chain(seed, length, size) {
  const random = new Random(seed)
  const transitions = new Transitions(size, (from, to) => !(from === 1 && to === 2))
  transitions.scores.forEach((score, index) => transitions.set(index, score + 4 * random.next() - 2))
  const scores = Float64Array.from({ length: length * size }, () => 6 * random.next() - 3)
  let paths = [[]]
  for (let word = 0; word < length; word++)
    paths = paths.flatMap((path) => [...Array(size).keys()].map((label) => [...path, label]))
  const weight = (path) =>
    Math.exp(
      [...path, EDGE].reduce(
        (sum, label, word) =>
          sum +
          transitions.scores[transitions.indexOf(path[word - 1] ?? EDGE, label)] +
          (scores[word * size + label] ?? 0) * (word < length),
        0,
      ),
    )
  const mass = (holds) => paths.filter(holds).reduce((sum, path) => sum + weight(path), 0)
  const share = (holds) => mass(holds) / mass(() => true)
  const lattice = (beam = Infinity, keep = undefined, held = undefined) => {
    const built = new Lattice()
    built.build(scores, length, transitions, beam, keep, held)
    built.forwardBackward()
    return built
  }
  return { length, size, transitions, scores, paths, weight, share, lattice }
}

const forAllChains = (check) =>
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 }), (...shape) => {
      check(chain(...shape))
    }),
    { seed: 1, numRuns: 40 },
  )

test('Viterbi finds the path that enumeration finds', () => {
  forAllChains(({ paths, weight, lattice }) =>
    expect(lattice().bestPath()).toEqual(paths.reduce((a, b) => (weight(b) > weight(a) ? b : a))),
  )
})

test('the probabilities of labels and of runs of labels agree with enumeration', () => {
  forAllChains(({ length, share, lattice }) => {
    const built = lattice()
    const best = built.bestPath()
    for (let start = 0; start < length; start++) {
      let total = 0
      built.marginals(start, (label, probability) => {
        total += probability
        expect(probability).toBeCloseTo(
          share((path) => path[start] === label),
          9,
        )
      })
      expect(total).toBeCloseTo(1, 9)
      const follows = (path) => path.every((label, word) => word < start || label === best[word])
      expect(built.probability(best, start, length)).toBeCloseTo(share(follows), 9)
    }
  })
})

test('a held word conditions the others as enumeration says', () => {
  forAllChains(({ length, share, lattice }) => {
    const held = Array.from({ length }, (_, word) => word % 2)
    const built = lattice(Infinity, Array(length).fill(0), held)
    const obeys = (path) => path.every((label, word) => !held[word] || label === 0)
    for (let word = 0; word < length; word++)
      expect(built.marginal(word, 0)).toBeCloseTo(share((path) => obeys(path) && path[word] === 0) / share(obeys), 9)
  })
})

test('lifting a pin gives the probabilities that there were without it', () => {
  forAllChains(({ length, size, scores, share, lattice }) => {
    const word = length >> 1
    const wanted = [...Array(size).keys()].map((label) => share((path) => path[word] === label))
    const free = scores.slice(word * size, (word + 1) * size)
    scores.fill(-Infinity, word * size + 1, (word + 1) * size)
    const pinned = lattice()
    expect(pinned.bestPath()[word]).toBe(0)
    pinned.marginalsWith(word, free).forEach((probability, label) => expect(probability).toBeCloseTo(wanted[label], 9))
  })
})

test('the gradients agree with finite differences, but for the negligible terms left out', () => {
  forAllChains(({ length, size, scores, transitions, share, lattice }) => {
    const gold = Array.from({ length }, (_, word) => (word % 2) * (size - 1))
    const slopeOf = (values, index) => {
      const logProbability = () => Math.log(share((path) => path.every((label, word) => label === gold[word])))
      const [before, old] = [logProbability(), values[index]]
      values[index] += 1e-3
      const slope = (logProbability() - before) / 1e-3
      values[index] = old
      return slope
    }
    const [byLabel, byTransition] = [new Float64Array(scores.length), new Float64Array(transitions.scores.length)]
    const built = lattice(Infinity, gold)
    built.labelGradient(gold, (word, label, gradient) => (byLabel[word * size + label] += gradient))
    built.transitionGradient(gold, (index, gradient) => (byTransition[index] += gradient))
    byLabel.forEach((gradient, index) => expect(Math.abs(gradient - slopeOf(scores, index))).toBeLessThan(0.006))
    byTransition.forEach((gradient, index) =>
      expect(Math.abs(gradient - slopeOf(transitions.scores, index))).toBeLessThan(0.02),
    )
  })
})

test('the narrowest beam keeps only the best label and the one that it is told to', () => {
  const { lattice, scores } = chain(1, 1, 4)
  scores.set([0, 20, 10, -20])
  const kept = []
  lattice(0, [3]).marginals(0, (label) => kept.push(label))
  expect(kept).toEqual([1, 3])
})
