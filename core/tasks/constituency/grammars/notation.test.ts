import fc from 'fast-check'
import { expect, test } from 'vitest'
import { describeFault } from '../../../base/errors'
import { grammarOf, readGrammar, writeGrammar } from './notation'
import { nonTerminal, terminal } from './trace'

test('reads NLTK’s alternatives, comments, continued lines, start directive and empty rules', () => {
  const grammar = grammarOf(`# A comment
    NP -> 'the' N [0.6] | "o'clock" [.3] \\
          | [0.1]  # may be empty
    %start S
    S->NP '#' [1.0]
    N → 'owl'
      | 'vole'`)
  expect(writeGrammar(grammar)).toBe(
    `S -> NP '#' [1]\n\nNP -> 'the' N [0.6]\nNP -> "o'clock" [0.3]\nNP -> [0.1]\n\nN -> 'owl' [0.5]\nN -> 'vole' [0.5]\n`,
  )
})

test('rounded probabilities are scaled to sum to 1, and tiny ones are written with no exponent', () => {
  expect(grammarOf("S -> 'a' [0.333] | 'b' [0.333] | 'c' [0.333]").rules[0].probability).toBeCloseTo(1 / 3, 12)
  expect(writeGrammar(grammarOf("S -> 'a' [1.5e-14] | 'b' [1]"))).toContain('[0.000000000000015]')
})

test.each([
  ["S -> 'a'\nA 'b'", '2:3: “->” must follow A'],
  ["'a' -> S", '1:1: a rule starts with a non-terminal'],
  ["S -> 'a", "1:6: this ' is never closed"],
  ["S -> 'a' [0.5", '1:10: this [ is never closed'],
  ["S -> 'a' [1.5]", '1:10: [1.5] is not a probability from 0 to 1'],
  ["S -> 'a' [0,5] | 'b' [0,5]", '1:10: [0,5] is not a probability from 0 to 1'],
  ["S -> 'a' [1] 'b'", '1:14: only “|” may follow a probability'],
  ["S -> A -> 'a'", '1:8: a line holds only one arrow'],
  ["S -> ''", '1:6: a terminal cannot be empty; for an empty rule, write no symbol'],
  ["S -> A\n\nA -> 'a' owl owl", '3:10: owl has no rule; if it is a word or a tag, put it in quotes'],
  ["S -> A\nA -> 'a' [0.5]\nA -> 'b' [0.4]", '2:1: the probabilities of A sum to 0.9, not 1'],
  ["S -> 'a' [0.5]\nS -> 'b'", '2:1: this rule has no probability, but others of S have'],
  ["S -> 'a'\nS -> 'a'", '2:1: this rule is already on line 1'],
  ["S -> S 'a'", '1:1: the start symbol S derives no sentence'],
  ["%start T\nS -> 'a'", '1:8: the start symbol T derives no sentence'],
  ['%start', '1:1: %start takes one non-terminal'],
])('%j is refused with its place and cause', (text, expected) => {
  const { grammar, faults } = readGrammar(text)
  expect([grammar, ...faults.map((fault) => describeFault(fault))]).toEqual([undefined, expected])
})

const pieces = fc.constantFrom(...'aÑ\'"«»|[]#→\\%->$.', '%start', '->')
const names = fc.array(pieces, { minLength: 1, maxLength: 4 }).map((some) => some.join(''))

test('any label and any word can be written and read back', () => {
  const property = fc.property(names, names, (label, word) => {
    const right = [terminal(word), nonTerminal(label), terminal(word)]
    const rules = [right, [terminal(word)]].map((side) => ({ left: label, right: side, probability: 0.5 }))
    expect(grammarOf(writeGrammar({ start: label, rules }))).toEqual({ start: label, rules })
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
})

test('any text gives a grammar or located faults', () => {
  const texts = fc.array(fc.oneof(pieces, fc.constantFrom(' ', '\n', 'S -> ', "'a'", '[1]')), { size: 'medium' })
  const property = fc.property(texts, (parts) => {
    const { grammar, faults } = readGrammar(`S -> ${parts.join('')}`)
    expect(grammar ? faults.length === 0 : faults.length > 0 && faults.every(({ line }) => line >= 1)).toBe(true)
  })
  fc.assert(property, { seed: 1 })
})
