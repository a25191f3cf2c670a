import { expect, test } from 'vitest'
import { sumOf } from '../../base/maps'
import { Random } from '../../base/random'
import { baumWelch } from './baum-welch'
import { NgramCounts } from './ngram-counts'
import { NgramModel } from './ngram-model'
import { SEQUENCE_KINDS } from './sequence-model'
import { pathsOf, randomSequences, trainedOn } from './testing'
import { type SymbolEmission, Trellis } from './trellis'

const SMOOTHING = { ngrams: 'interpolation', ecgi: 'bdl' } as const

function everyChoice(lattice: SymbolEmission[][]): SymbolEmission[][] {
  return lattice.reduce<SymbolEmission[][]>(
    (starts, readings) => starts.flatMap((start) => readings.map((reading) => [...start, reading])),
    [[]],
  )
}

test.each(SEQUENCE_KINDS)('Viterbi and forward-backward agree with enumeration on a %s automaton', (kind) => {
  for (let seed = 0; seed < 15; seed++) {
    const random = new Random(seed)
    const automaton = trainedOn(kind, randomSequences(random, 12, 4, 6)).automaton(5, SMOOTHING)
    const lattice = Array.from({ length: 2 + random.below(4) }, () =>
      random
        .shuffled([1, 2, 3, 4])
        .slice(random.below(4))
        .map((symbol) => ({ symbol, weight: random.next() + 0.01 })),
    )
    const scoresOf = (choice: SymbolEmission[]) =>
      pathsOf(
        automaton,
        choice.map(({ symbol }) => symbol),
      ).map((path) => choice.reduce((p, { weight }) => p * weight, path))
    const choices = everyChoice(lattice)
    const total = sumOf(choices.flatMap(scoresOf))
    const trellis = new Trellis(automaton, lattice, { sums: true })
    const best = trellis.path.map(({ emission: reading }) => reading)
    expect(Math.max(...scoresOf(best)) / Math.max(...choices.flatMap(scoresOf))).toBeCloseTo(1, 9)
    expect(trellis.logTotal).toBeCloseTo(Math.log(total), 9)
    for (let start = 0; start < lattice.length; start++)
      for (let end = start + 1; end <= lattice.length; end++) {
        const agreeing = choices.filter((choice) =>
          choice.slice(start, end).every((one, at) => one === best[start + at]),
        )
        const probability = trellis.probabilityOf(start, end, (reading, position) => reading === best[position])
        expect(probability).toBeCloseTo(sumOf(agreeing.flatMap(scoresOf)) / total, 9)
      }
  }
})

test('a beam drops unlikely states, and a long input does not underflow', () => {
  const automaton = trainedOn('bigram', [[1, 2, 1, 2]]).automaton(3, SMOOTHING)
  const lattice = Array(3000).fill([
    { symbol: 1, weight: 1e-6 },
    { symbol: 2, weight: 1e-12 },
  ])
  const [exact, narrow] = [0, 100].map((beam) => new Trellis(automaton, lattice, { beam, sums: true }))
  expect([exact.columns[5].length, narrow.columns[5].length]).toEqual([2, 1])
  expect(narrow.path).toHaveLength(3000)
  expect(exact.probabilityOf(1500, 1501, () => true)).toBeCloseTo(1)
})

test.each([2, 3])('Baum-Welch of order %i never lowers the likelihood', (order) => {
  for (let seed = 0; seed < 5; seed++) {
    const random = new Random(seed)
    const emissions = Array.from({ length: 8 }, () =>
      random
        .shuffled([1, 2, 3])
        .slice(random.below(3))
        .map((symbol) => ({ symbol, weight: 1 })),
    )
    const model = new NgramModel(new NgramCounts(order), 4, 'interpolation')
    const estimates = baumWelch(model, emissions, randomSequences(random, 15, 8, 7))
    const likelihoods = Array.from({ length: 10 }, () => estimates.next().value.logLikelihood)
    likelihoods.slice(1).forEach((next, round) => expect(next).toBeGreaterThanOrEqual(likelihoods[round] - 1e-9))
    expect(likelihoods[9]).toBeGreaterThan(likelihoods[1])
  }
})
