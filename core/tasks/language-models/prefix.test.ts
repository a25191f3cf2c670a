import { describe, expect, test } from 'vitest'
import { sumOf } from '../../base/maps'
import { Random } from '../../base/random'
import type { GrammarSymbol, Pcfg } from '../constituency/grammar/pcfg'
import { grammarOf } from '../constituency/grammars/testing'
import { PrefixChart, PrefixGrammar, type PrefixMethod } from './prefix'

function prefixProbability(grammar: Pcfg, method: PrefixMethod, prefix: string): number {
  const chart = new PrefixChart(new PrefixGrammar(grammar, method))
  return [...prefix].reduce((product, terminal) => product * chart.read([[terminal, 1]]), 1)
}

/**
 * Lists the leftmost derivations until they have made the prefix. Symbols that lie beyond it cannot matter, so forms
 * that differ only there are kept as one, and what is left after `STEPS` of left recursion is negligible.
 */
function enumerated({ start, rules }: Pcfg, prefix: string, join: (a: number, b: number) => number): number {
  const STEPS = 150
  let found = 0
  let forms = new Map<string, [GrammarSymbol[], number]>([['', [[{ name: start, terminal: false }], 1]]])
  for (let step = 0; step < STEPS; step++) {
    const next: typeof forms = new Map()
    for (const [form, probability] of forms.values()) {
      const at = form.findIndex(({ terminal }) => !terminal)
      const made = form.slice(0, at < 0 ? undefined : at).reduce((text, { name }) => text + name, '')
      if (made === prefix) found = join(found, probability)
      else if (at >= 0 && prefix.startsWith(made))
        for (const rule of rules.filter(({ left }) => left === form[at].name)) {
          const longer = form.toSpliced(at, 1, ...rule.right).slice(0, prefix.length)
          const key = longer.map(({ name }) => name).join()
          next.set(key, [longer, join(next.get(key)?.[1] ?? 0, probability * rule.probability)])
        }
    }
    forms = next
  }
  return found
}

/** Full of left recursion, direct and indirect, and of cycles of unit rules. */
function tangledGrammar(random: Random): Pcfg {
  const names = ['S', 'A', 'B']
  const symbol = (): GrammarSymbol => {
    const name = [...names, 'a', 'b'][random.below(5)]
    return { name, terminal: !names.includes(name) }
  }
  const rules = names.flatMap((left) => {
    const word = { name: 'ab'[random.below(2)], terminal: true }
    const rights = [[word], [symbol()], [symbol(), symbol()], [symbol(), symbol()]]
    const weights = rights.map((_, at) => random.next() + (at === 0 ? 1.2 : 0.1))
    return rights.map((right, at) => ({ left, right, probability: weights[at] / sumOf(weights) }))
  })
  return { start: 'S', rules }
}

describe.each([
  ['lri', (a: number, b: number) => a + b],
  ['vlri', Math.max],
] as const)('%s', (method, join) => {
  test('agrees with the enumeration of derivations', () => {
    const random = new Random(3)
    let possible = 0
    for (let trial = 0; trial < 12; trial++) {
      const grammar = tangledGrammar(random)
      for (const prefix of ['a', 'b', 'ab', 'bb', 'aba', 'bba', 'abab']) {
        const expected = enumerated(grammar, prefix, join)
        expect(prefixProbability(grammar, method, prefix)).toBeCloseTo(expected, 10)
        if (expected > 1e-6) possible++
      }
    }
    expect(possible).toBeGreaterThan(40)
  })

  test('a long prefix does not underflow', () => {
    const chart = new PrefixChart(new PrefixGrammar(grammarOf("S -> 'a' S [0.001] | 'b' [0.999]"), method))
    for (let word = 0; word < 150; word++) expect(chart.read([['a', 1]])).toBeCloseTo(0.001, 12)
    expect(chart.next('b')).toBeCloseTo(0.999, 12)
  })
})

test('left recursion is added up exactly, however slowly its series converges', () => {
  const grammar = grammarOf("S -> S 'a' [0.9999] | 'b' [0.0001]")
  expect(prefixProbability(grammar, 'lri', 'b')).toBeCloseTo(1, 9)
  expect(prefixProbability(grammar, 'lri', 'baa')).toBeCloseTo(0.9999 ** 2, 9)
  expect(prefixProbability(grammar, 'vlri', 'baa')).toBeCloseTo(0.9999 ** 2 * 0.0001, 12)
})

test('a word that cannot come next has probability 0, and is not taken', () => {
  const chart = new PrefixChart(new PrefixGrammar(grammarOf("S -> 'a' 'b'"), 'lri'))
  expect(['b', 'x', 'a', 'b'].map((terminal) => chart.read([[terminal, 1]]))).toEqual([0, 0, 1, 1])
  expect(chart.end).toBe(1)
})
