import { describe, expect, test } from 'vitest'
import { Random } from '../../../base/random'
import { ESTIMATORS, randomGrammar, reestimatePcfg } from './estimation'
import { grammarOf } from './notation'
import { allDerivations, anyGrammar, slowProbability, stringsUpTo } from './testing'

const AMBIGUOUS = grammarOf(`S -> A B 'a' [0.21] | S A [0.32] | B [0.47]
  A -> 'a' [0.53] | B 'a' [0.18] | A A [0.29]
  B -> A [0.17] | 'b' [0.46] | 'b' S [0.37]`)
const SAMPLES = stringsUpTo(3)
  .slice(1)
  .map((terminals) => ({ terminals }))

function expectProportions(before, after, counts, digits): void {
  before.rules.forEach(({ left, probability }, rule) => {
    const total = counts.reduce((sum, count, other) => sum + (before.rules[other].left === left ? count : 0), 0)
    expect(after.rules[rule].probability).toBeCloseTo(total > 1e-7 ? counts[rule] / total : probability, digits)
  })
}

describe.each(ESTIMATORS)('%s', (method) => {
  test.each([
    ['no brackets', []],
    ['a bracket', [[2, 5]]],
    ['a bracket over part of a long rule', [[0, 4]]],
    ['a bracket over one word', [[4, 5]]],
  ])('a round counts the listed derivations, with %s', (_, spans) => {
    const [terminals, brackets] = [[...'babaa'], spans.map(([start, end]) => ({ start, end }))]
    const fitting = allDerivations(AMBIGUOUS, terminals)
      .filter(({ steps }) => brackets.every((span) => steps.some((s) => s.start === span.start && s.end === span.end)))
      .sort((a, b) => b.probability - a.probability)
    const counted = method === 'viterbi' ? fitting.slice(0, 1) : fitting
    const counts = AMBIGUOUS.rules.map(() => 0)
    for (const { steps, probability } of counted) for (const { rule } of steps) counts[rule] += probability
    const { grammar, logLikelihoods } = reestimatePcfg(AMBIGUOUS, [{ terminals, brackets }], { method, rounds: 1 })
    expectProportions(AMBIGUOUS, grammar, counts, 10)
    expect(Math.exp(logLikelihoods[0])).toBeCloseTo(
      counted.reduce((sum, { probability }) => sum + probability, 0),
      12,
    )
  })

  test('no round lowers the likelihood, whatever the grammar', () => {
    const random = new Random(7)
    const grammars = [randomGrammar('ab', 3), ...Array.from({ length: 30 }, () => anyGrammar(random))]
    const gains = grammars.flatMap((grammar) => {
      const { logLikelihoods } = reestimatePcfg(grammar, SAMPLES, { method, rounds: 6 })
      return logLikelihoods.slice(1).map((next, round) => next - logLikelihoods[round])
    })
    expect(Math.min(...gains)).toBeGreaterThan(-1e-9)
    expect(gains.filter((gain) => gain > 0.01).length).toBeGreaterThan(15)
  })

  test('samples outside the grammar, or at odds with their brackets, are named and left out', () => {
    const samples = [[...'ab'], [...'ba'], [...'ax']].map((terminals) => ({ terminals }))
    const crossed = { terminals: [...'aabb'], brackets: [{ start: 0, end: 2 }] }
    const grammar = grammarOf("S -> 'a' S 'b' | 'a' 'b'")
    const { outside, logLikelihoods } = reestimatePcfg(grammar, [...samples, crossed], { method, rounds: 5 })
    expect(outside).toEqual([1, 2, 3])
    expect(logLikelihoods).toEqual([Math.log(0.5), 0, 0])
  })

  test('a long sample does not underflow', () => {
    const samples = [{ terminals: [...'a'.repeat(151)] }]
    const found = reestimatePcfg(grammarOf("S -> 'a' S [0.001] | 'a' [0.999]"), samples, { method, rounds: 1 })
    expect(found.logLikelihoods[0]).toBeCloseTo(150 * Math.log(0.001) + Math.log(0.999), 8)
    expect(found.grammar.rules[1].probability).toBeCloseTo(1 / 151, 12)
  })
})

test('inside-outside follows the slopes of equation 4.4, through empty rules and cycles', () => {
  const grammar = grammarOf("S -> A S B | A | 'b'\nA -> 'a' | B | A A |\nB -> S | 'b' A |")
  const terminals = [...'aba']
  const counts = grammar.rules.map((rule, place) => {
    const [up, down] = [1 + 1e-5, 1 - 1e-5].map((factor) => {
      const rules = grammar.rules.with(place, { ...rule, probability: factor * rule.probability })
      return Math.log(slowProbability({ ...grammar, rules }, terminals))
    })
    return (up - down) / 2e-5
  })
  const found = reestimatePcfg(grammar, [{ terminals }], { method: 'inside-outside', rounds: 1 })
  expectProportions(grammar, found.grammar, counts, 6)
})
