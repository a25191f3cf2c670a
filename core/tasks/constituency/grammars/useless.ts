// Useless symbols (Guerrero, Calvache and Mejía, 2004, 2.4.1), and the probability that a derivation ends.
import type { Pcfg, Production, Rule } from '../grammar/pcfg'
import { closureOf, NUMBERS } from './closure'
import { groupByLeft } from './trace'

/** The rules that can take part in deriving some string (lemma 2.1). */
export function generatingRules<Item extends Production>(rules: readonly Item[]): Item[] {
  const generating = new Set<string>()
  const generates = ({ right }: Item): boolean => right.every(({ name, terminal }) => terminal || generating.has(name))
  for (let known = -1; known < generating.size;) {
    known = generating.size
    for (const rule of rules) if (!generating.has(rule.left) && generates(rule)) generating.add(rule.left)
  }
  return rules.filter(generates)
}

/** Drops the symbols that derive no string, and then those that the start does not reach (lemma 2.2). */
export function removeUseless<Item extends Production>(grammar: {
  readonly start: string
  readonly rules: readonly Item[]
}): typeof grammar {
  const rules = generatingRules(grammar.rules)
  const groups = groupByLeft(rules)
  const reached = new Set([grammar.start])
  for (const symbol of reached)
    for (const { right } of groups.get(symbol) ?? [])
      for (const { name, terminal } of right) if (!terminal) reached.add(name)
  return { start: grammar.start, rules: rules.filter(({ left }) => reached.has(left)) }
}

const possible = ({ start, rules }: Pcfg): Pcfg => ({
  start,
  rules: rules.filter(({ probability }) => probability > 0),
})

/** The non-terminals that are in no tree of any sentence. */
export function uselessSymbols(grammar: Pcfg): string[] {
  const useful = groupByLeft(removeUseless(possible(grammar)).rules)
  return [...groupByLeft(grammar.rules).keys()].filter((symbol) => !useful.has(symbol))
}

/** Whether a useful symbol has a rule that leads to no sentence. */
export function losesProbability(given: Pcfg): boolean {
  const grammar = possible(given)
  const all = groupByLeft(grammar.rules)
  return [...groupByLeft(removeUseless(grammar).rules)].some(([left, kept]) => kept.length !== all.get(left)?.length)
}

type Chances = ReadonlyMap<string, number>

/** The rule's probability times that of each non-terminal on its right, but for the one at `skipped`. */
export function weightOf({ right, probability }: Rule, chances: Chances, skipped = -1): number {
  return right.reduce(
    (product, { name, terminal }, place) =>
      terminal || place === skipped ? product : product * (chances.get(name) ?? 0),
    probability,
  )
}

/** How much each symbol's chance of ending depends on each other's, at any depth. */
export function influences(rules: readonly Rule[], chances: Chances): (symbol: string) => Chances {
  const slopes = rules.flatMap((rule) =>
    rule.right.flatMap(({ name, terminal }, place) =>
      terminal ? [] : [[rule.left, name, weightOf(rule, chances, place)] as const],
    ),
  )
  return closureOf(slopes, NUMBERS)
}

/**
 * For each symbol, the total probability of its finite derivations by these rules, which must all be generating. It
 * takes Newton's method (Etessami and Yannakakis, 2009), since plain iteration crawls on `S -> S S [0.5] | [0.5]`.
 */
export function endingChances(rules: readonly Rule[]): Chances {
  const groups = groupByLeft(rules)
  const chances = new Map<string, number>()
  for (let round = 0; round < 200; round++) {
    const shortfalls = new Map<string, number>()
    for (const [symbol, group] of groups) {
      const total = group.reduce((sum, rule) => sum + weightOf(rule, chances), 0)
      const shortfall = total - (chances.get(symbol) ?? 0)
      if (shortfall > 1e-15 * total) shortfalls.set(symbol, shortfall)
    }
    if (shortfalls.size === 0) break
    const influencesOn = influences(rules, chances)
    for (const symbol of groups.keys()) {
      let chance = chances.get(symbol) ?? 0
      for (const [other, slope] of influencesOn(symbol)) chance += slope * (shortfalls.get(other) ?? 0)
      chances.set(symbol, Math.min(1, chance))
    }
  }
  return chances
}

/**
 * Shares out the probability of the derivations that never end. Every string's probability is divided by the same
 * number, `kept`, and each symbol's rules add up to 1 again.
 */
export function shareOutLoss(given: Pcfg): { grammar: Pcfg; kept: number } {
  const { start, rules } = removeUseless(possible(given))
  const chances = endingChances(rules)
  const scaled = rules.map((rule) => ({
    ...rule,
    probability: weightOf(rule, chances) / (chances.get(rule.left) ?? 1),
  }))
  return { grammar: { start, rules: scaled }, kept: chances.get(start) ?? 0 }
}
