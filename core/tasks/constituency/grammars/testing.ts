// Brute-force reference implementations, for tests.
import type { Random } from '../../../base/random'
import type { Span } from '../../../corpus/values'
import type { GrammarSymbol, Pcfg, SymbolTree } from '../grammar/pcfg'
import { keyOfRule, nonTerminal, terminal } from './trace'

export { grammarOf } from './notation'

/** A random grammar, which may have empty rules, cycles of unit rules, long rules and useless symbols. */
export function anyGrammar(random: Random): Pcfg {
  const names = ['S', 'A', 'B', 'D1']
  const symbols = [...names.map(nonTerminal), terminal('a'), terminal('b'), terminal('a')]
  const rules = names.flatMap((left) => {
    const sides = Array.from({ length: 1 + random.below(4) }, () =>
      Array.from({ length: [0, 1, 1, 1, 2, 2, 3, 4][random.below(8)] }, () => symbols[random.below(symbols.length)]),
    )
    const distinct = [...new Map(sides.map((right) => [keyOfRule({ left, right }), right])).values()]
    const weights = distinct.map(() => 1 + random.next())
    const total = weights.reduce((sum, weight) => sum + weight)
    return distinct.map((right, place) => ({ left, right, probability: weights[place] / total }))
  })
  return { start: 'S', rules }
}

/** Every string of `a` and `b` up to this length, the empty one first. */
export function stringsUpTo(length: number): string[][] {
  return length === 0
    ? [[]]
    : [[], ...stringsUpTo(length - 1).flatMap((rest) => ['a', 'b'].map((one) => [one, ...rest]))]
}

/** The sum, or the maximum, over ever deeper derivations of the string, until it no longer changes. */
export function slowProbability(
  { start, rules }: Pcfg,
  string: readonly string[],
  combine = (first: number, second: number): number => first + second,
): number {
  const known = new Map<string, number>()
  function over(symbols: readonly GrammarSymbol[], from: number, to: number): number {
    if (symbols.length === 0) return Number(from === to)
    const [{ name, terminal }, ...rest] = symbols
    if (terminal) return from < to && string[from] === name ? over(rest, from + 1, to) : 0
    let total = 0
    for (let split = from; split <= to; split++) {
      const first = known.get(`${name} ${from} ${split}`)
      if (first) total = combine(total, first * over(rest, split, to))
    }
    return total
  }
  for (let width = 0; width <= string.length; width++)
    for (let from = 0, to = width; to <= string.length; from++, to++)
      for (let changed = true, depth = 0; changed && depth < 2000; depth++) {
        const totals = new Map<string, number>()
        for (const { left, right, probability } of rules)
          totals.set(left, combine(totals.get(left) ?? 0, probability * over(right, from, to)))
        changed = [...totals].some(([name, total]) => total > (1 + 1e-14) * (known.get(`${name} ${from} ${to}`) ?? 0))
        for (const [name, total] of totals) known.set(`${name} ${from} ${to}`, total)
      }
  return known.get(`${start} 0 ${string.length}`) ?? 0
}

export interface Listed {
  readonly probability: number
  /** The index of each rule used, with the span that the rule covers. */
  readonly steps: readonly (Span & { readonly rule: number })[]
}

/** Every derivation of the string, in a grammar with no empty rules and no cycles. */
export function allDerivations({ start: root, rules }: Pcfg, string: readonly string[]): Listed[] {
  function ofSymbol({ name, terminal }: GrammarSymbol, start: number, end: number): Listed[] {
    if (terminal) return end === start + 1 && string[start] === name ? [{ probability: 1, steps: [] }] : []
    return rules.flatMap(({ left, right, probability }, rule) =>
      (left === name ? ofSymbols(right, start, end) : []).map((below) => ({
        probability: probability * below.probability,
        steps: [{ rule, start, end }, ...below.steps],
      })),
    )
  }
  function ofSymbols([first, ...rest]: readonly GrammarSymbol[], start: number, end: number): Listed[] {
    if (rest.length === 0) return ofSymbol(first, start, end)
    const found: Listed[] = []
    for (let split = start + 1; split < end; split++)
      for (const head of ofSymbol(first, start, split))
        for (const tail of ofSymbols(rest, split, end))
          found.push({ probability: head.probability * tail.probability, steps: [...head.steps, ...tail.steps] })
    return found
  }
  return ofSymbol(nonTerminal(root), 0, string.length)
}

/** 0 unless every rule of the tree is in the grammar. */
export function probabilityOfTree(grammar: Pcfg, { symbol, children }: SymbolTree): number {
  const right = children.map((child) => (typeof child === 'string' ? terminal(child) : nonTerminal(child.symbol)))
  const rule = grammar.rules.find((other) => keyOfRule(other) === keyOfRule({ left: symbol, right }))
  return children.reduce<number>(
    (product, child) => (typeof child === 'string' ? product : product * probabilityOfTree(grammar, child)),
    rule?.probability ?? 0,
  )
}

export function yieldOf({ children }: SymbolTree): string[] {
  return children.flatMap((child) => (typeof child === 'string' ? child : yieldOf(child)))
}
