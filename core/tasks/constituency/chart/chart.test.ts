import { expect, test } from 'vitest'
import { Random } from '../../../base/random'
import { compilePcfg } from '../grammar/compile'
import { Chart } from './chart'
import { derivationsOf } from './derivations'
import { IndexedRules } from './rules'

const symbolOf = (name) => ({ name, terminal: name === name.toLowerCase() })
const ruleOf = (left, right, probability) => ({ left, right: right.split(' ').map(symbolOf), probability })

function chartOf(pcfg, words, anchoring = {}) {
  const compiled = compilePcfg(pcfg)
  const symbolsOf = (word) => [[compiled.terminals.get(words[word]), 1] as const]
  return { compiled, chart: new Chart(new IndexedRules(compiled), { length: words.length, symbolsOf, ...anchoring }) }
}

/** Every tree, as its probability and the rules that it uses. Unary rules must not make a cycle. */
function allTrees(pcfg, words, { name, terminal }, start, end, canSpan) {
  if (!canSpan(start, end)) return []
  if (terminal) return end - start === 1 && words[start] === name ? [{ probability: 1, used: [] }] : []
  const below = (symbol, from, to) => allTrees(pcfg, words, symbol, from, to, canSpan)
  return pcfg.rules.flatMap(({ left, right, probability }, rule) => {
    if (left !== name) return []
    const join = (...parts) => ({
      probability: parts.reduce((product, part) => product * part.probability, probability),
      used: [rule, ...parts.flatMap(({ used }) => used)],
    })
    if (right.length === 1) return below(right[0], start, end).map((only) => join(only))
    return Array.from({ length: end - start - 1 }, (_, offset) => start + 1 + offset).flatMap((split) => {
      const seconds = below(right[1], split, end)
      return below(right[0], start, split).flatMap((first) => seconds.map((second) => join(first, second)))
    })
  })
}

function randomGrammar(random) {
  const pick = () => 'SABab'[random.below(5)]
  const shapes = [...'SABSABS'].map((left) => [left, `${pick()} ${pick()}`])
  const fixed = ['S A', 'A B', 'A a', 'B b', 'S a'].map((rule) => rule.split(' '))
  return { start: 'S', rules: [...shapes, ...fixed].map(([left, right]) => ruleOf(left, right, 0.05 + random.next())) }
}

const sum = (values) => values.reduce((total, value) => total + value, 0)

test('sums, ranked derivations and expected counts agree with brute force', () => {
  const random = new Random(1)
  let ambiguous = 0
  for (let round = 0; round < 80; round++) {
    const pcfg = randomGrammar(random)
    const words = Array.from({ length: 1 + random.below(4) }, () => 'ab'[random.below(2)])
    const canSpan = (start, end) => round % 2 === 0 || start !== 1 || end !== 3
    const trees = allTrees(pcfg, words, symbolOf('S'), 0, words.length, canSpan)
    const { chart, compiled } = chartOf(pcfg, words, { canSpan })
    const total = sum(trees.map(({ probability }) => probability))
    const found = [...derivationsOf(chart)].map(({ probability }) => probability)
    const wanted = trees.map(({ probability }) => probability / total).sort((a, b) => b - a)
    expect(found).toHaveLength(wanted.length)
    expect(sum(found.map((probability, rank) => Math.abs(probability - wanted[rank])))).toBeLessThan(1e-9)
    if (trees.length === 0) continue
    expect(chart.logTotal).toBeCloseTo(Math.log(total), 9)
    const binary = new Float64Array(compiled.binary.length)
    chart.expect({ binary })
    compiled.sources.forEach((source, rule) => {
      const uses = trees.map(({ probability, used }) => probability * used.filter((other) => other === source).length)
      expect(binary[rule]).toBeCloseTo(sum(uses) / total, 9)
    })
    if (trees.length > 3) ambiguous++
  }
  expect(ambiguous).toBeGreaterThan(20)
})

test('a sentence far less probable than the smallest number still has its probability', () => {
  const pcfg = { start: 'S', rules: [ruleOf('S', 'S a', 1e-20), ruleOf('S', 'a', 0.5)] }
  const { chart } = chartOf(pcfg, Array(41).fill('a'))
  expect(chart.logTotal).toBeCloseTo(40 * Math.log(1e-20) + Math.log(0.5), 6)
})
