import { describe, expect, test } from 'vitest'
import { Random } from '../../../base/random'
import { CykTable } from './cyk'
import { SIMPLIFICATIONS, simplify, toChomskyNormalForm } from './normal-form'
import { grammarOf, writeGrammar } from './notation'
import { prepare } from './prepared'
import { anyGrammar, probabilityOfTree, slowProbability, stringsUpTo, yieldOf } from './testing'
import { groupByLeft } from './trace'
import { removeUseless, renormalise } from './useless'

const random = new Random(4)
const GRAMMARS = Array.from({ length: 40 }, () => anyGrammar(random))
const STRINGS = stringsUpTo(3)
const EXPECTED = GRAMMARS.map((grammar) => STRINGS.map((string) => slowProbability(grammar, string)))
const sumsOf = ({ rules }) =>
  [...groupByLeft(rules).values()].map((group) => group.reduce((sum, { probability }) => sum + probability, 0))

describe.each(SIMPLIFICATIONS)('up to %s', (upTo) => {
  test('every string keeps its probability', () => {
    expect(EXPECTED.flat().filter(Boolean).length).toBeGreaterThan(100)
    GRAMMARS.forEach((grammar, which) => {
      const simple = simplify(grammar, upTo)
      expect(removeUseless(simple).rules).toHaveLength(simple.rules.length)
      STRINGS.forEach((string, place) => expect(slowProbability(simple, string)).toBeCloseTo(EXPECTED[which][place], 9))
    })
  })

  test('the rules of each symbol sum to 1, once what was lost is shared out', () => {
    for (const { grammar } of GRAMMARS.map(renormalise))
      for (const sum of sumsOf(simplify(grammar, upTo))) expect(sum).toBeCloseTo(1, 6)
  })
})

test('each step removes its kind of rule, and only a new start symbol may be empty', () => {
  for (const grammar of GRAMMARS) {
    const { start, rules } = simplify(grammar, 'empty')
    for (const { left } of rules.filter(({ right }) => right.length === 0)) expect([left, start]).toEqual(['S0', 'S0'])
    const kinds = ({ rules }) => rules.map(({ right }) => right.map(({ terminal }) => (terminal ? 't' : 'N')).join(''))
    expect(kinds(simplify(grammar, 'unit'))).not.toContain('N')
    expect(kinds(toChomskyNormalForm(grammar)).filter((kind) => !['NN', 't', ''].includes(kind))).toEqual([])
  }
})

test.each(['useless', 'chomsky'] as const)('parsed in the %s form, the best tree is the original’s best', (form) => {
  GRAMMARS.forEach((grammar, which) => {
    const prepared = prepare(grammar, form)
    STRINGS.forEach((string, place) => {
      const { logProbability, logBest, tree } = new CykTable(prepared, string).analysis()
      const best = slowProbability(grammar, string, Math.max)
      expect(Math.exp(logProbability)).toBeCloseTo(EXPECTED[which][place], 9)
      expect(Math.exp(logBest)).toBeCloseTo(best, 9)
      expect(tree ? probabilityOfTree(grammar, tree) : 0).toBeCloseTo(best, 9)
      expect(tree && yieldOf(tree)).toEqual(best > 0 ? string : undefined)
    })
  })
})

test('example 2.12: symbols that derive nothing go first, and then those out of reach', () => {
  const grammar = grammarOf("S -> A B | 'a'\nA -> 'a'\nB -> B 'b'")
  expect(writeGrammar(simplify(grammar, 'useless'))).toBe("S -> 'a' [0.5]\n")
  expect(renormalise(grammar).kept).toBe(0.5)
  expect(writeGrammar(renormalise(grammar).grammar)).toBe("S -> 'a' [1]\n")
})

test('example 2.13 has the twelve rules of the paper', () => {
  const grammar = grammarOf("S -> 'b' A | 'a' B\nA -> 'b' A A | 'a' S | 'a'\nB -> 'a' B B | 'b' S | 'b'")
  const expected = `S -> C_b A | C_a B\nA -> C_b D1 | C_a S | 'a'\nB -> C_a D2 | C_b S | 'b'
    D1 -> A A\nD2 -> B B\nC_b -> 'b'\nC_a -> 'a'`
  expect(writeGrammar(toChomskyNormalForm(grammar))).toBe(writeGrammar(grammarOf(expected)))
})

test('a symbol that is empty in endlessly many ways is empty for certain', () => {
  const grammar = toChomskyNormalForm(grammarOf("S -> E 'a'\nE -> E E [0.5] | [0.5]"))
  expect(slowProbability(grammar, ['a'])).toBeCloseTo(1, 6)
})

test('a rule of thirty optional symbols does not explode', () => {
  const simple = simplify(grammarOf(`S -> 'b' ${'A B '.repeat(15)}\nA -> 'a' |\nB -> 'b' |`), 'empty')
  expect(simple.rules.length).toBeLessThan(100)
  expect(slowProbability(simple, ['b', 'a']) / 2 ** -30).toBeCloseTo(15, 6)
})
