import { expect, test } from 'vitest'
import { CykTable, formatProbability } from './cyk'
import { PAPER_EXAMPLE } from './examples'
import { grammarOf } from './notation'
import { prepare } from './prepared'
import { allDerivations } from './testing'

const tableOf = (text: string, string: Iterable<string>): CykTable =>
  new CykTable(prepare(grammarOf(text)), [...string])

test('example 4.1', () => {
  const { logProbability, logBest } = tableOf(PAPER_EXAMPLE, 'bab').analysis()
  expect(Math.exp(logProbability)).toBeCloseTo(0.111375, 12)
  expect(Math.exp(logBest)).toBeCloseTo(0.06075, 12)
})

test('the table of example 3.1, whose last word is misprinted as A, S', () => {
  const cells = tableOf(PAPER_EXAMPLE, 'baaba').describe()
  const symbols = cells.map(({ entries }) => entries.map(({ symbol }) => symbol).sort())
  expect(symbols.map((cell) => cell.join('') || '-').join(' ')).toBe('ACS - ACS - B B AS B CS AS B AC AC B AC')
})

test('inside times outside is the probability of the derivations that have the symbol there', () => {
  const text = "S -> A B 'a' | S A | B\nA -> 'a' | B 'a' | A A\nB -> A | 'b' | 'b' S"
  const grammar = grammarOf(text)
  const derivations = allDerivations(grammar, [...'babaa'])
  expect(derivations.length).toBeGreaterThan(40)
  for (const { start, end, entries } of tableOf(text, 'babaa').describe())
    for (const symbol of ['S', 'A', 'B']) {
      const isIt = (step) => step.start === start && step.end === end && grammar.rules[step.rule].left === symbol
      const listed = derivations.reduce((sum, { steps, probability }) => sum + (steps.some(isIt) ? probability : 0), 0)
      const entry = entries.find((other) => other.symbol === symbol)
      expect(entry ? Math.exp(entry.inside + entry.outside) : 0).toBeCloseTo(listed, 12)
    }
})

test('a string outside the grammar has no tree, and its unknown terminals are named', () => {
  expect(tableOf(PAPER_EXAMPLE, 'bb').analysis()).toEqual({
    logProbability: -Infinity,
    logBest: -Infinity,
    unknown: [],
  })
  expect(tableOf(PAPER_EXAMPLE, 'bxbx').analysis().unknown).toEqual(['x'])
})

test('a long string does not underflow, even beside a far likelier symbol', () => {
  const text = "S -> 'a' S [0.001] | 'b' X [0.499] | 'a' [0.5]\nX -> 'a' X [0.999] | 'a' [0.001]"
  const { logProbability, logBest } = tableOf(text, 'a'.repeat(151)).analysis()
  expect([logProbability, logBest].map((logarithm) => formatProbability(logarithm))).toEqual(['5e-451', '5e-451'])
})
