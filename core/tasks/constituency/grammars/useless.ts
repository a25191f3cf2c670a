// Useless symbols (Guerrero, Calvache and Mejía, 2004, 2.4.1), and the probability that a derivation ends.
import type { Pcfg, PcfgRule, Production } from '../grammar/pcfg'
import { closureOf, PROBABILITY_SEMIRING } from './closure'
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

/** Drops non-generating symbols, and then unreachable symbols (lemma 2.2). */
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

const withoutZeroRules = ({ start, rules }: Pcfg): Pcfg => ({
  start,
  rules: rules.filter(({ probability }) => probability > 0),
})

/** The non-terminals that are in no tree of any sentence. */
export function uselessSymbols(grammar: Pcfg): string[] {
  const useful = groupByLeft(removeUseless(withoutZeroRules(grammar)).rules)
  return [...groupByLeft(grammar.rules).keys()].filter((symbol) => !useful.has(symbol))
}

/** Whether a useful symbol has a rule that leads to no sentence. */
export function losesProbability(given: Pcfg): boolean {
  const grammar = withoutZeroRules(given)
  const all = groupByLeft(grammar.rules)
  return [...groupByLeft(removeUseless(grammar).rules)].some(([left, kept]) => kept.length !== all.get(left)?.length)
}

type Probabilities = ReadonlyMap<string, number>

/** The rule's probability times that of each non-terminal on its right, but for the one at `skipped`. */
export function weightOf({ right, probability }: PcfgRule, probabilities: Probabilities, skipped = -1): number {
  return right.reduce(
    (product, { name, terminal }, place) =>
      terminal || place === skipped ? product : product * (probabilities.get(name) ?? 0),
    probability,
  )
}

/** The derivative of each symbol's termination probability with respect to each other's, at any depth. */
export function terminationDerivatives(
  rules: readonly PcfgRule[],
  probabilities: Probabilities,
): (symbol: string) => Probabilities {
  const slopes = rules.flatMap((rule) =>
    rule.right.flatMap(({ name, terminal }, place) =>
      terminal ? [] : [[rule.left, name, weightOf(rule, probabilities, place)] as const],
    ),
  )
  return closureOf(slopes, PROBABILITY_SEMIRING)
}

/**
 * For each symbol, the total probability of its finite derivations by these rules, which must all be generating. It
 * takes Newton's method (Etessami and Yannakakis, 2009), since plain iteration crawls on `S -> S S [0.5] | [0.5]`.
 */
export function terminationProbabilities(rules: readonly PcfgRule[]): Probabilities {
  const groups = groupByLeft(rules)
  const probabilities = new Map<string, number>()
  for (let round = 0; round < 200; round++) {
    const residuals = new Map<string, number>()
    for (const [symbol, group] of groups) {
      const total = group.reduce((sum, rule) => sum + weightOf(rule, probabilities), 0)
      const residual = total - (probabilities.get(symbol) ?? 0)
      if (residual > 1e-15 * total) residuals.set(symbol, residual)
    }
    if (residuals.size === 0) break
    const influencesOn = terminationDerivatives(rules, probabilities)
    for (const symbol of groups.keys()) {
      let probability = probabilities.get(symbol) ?? 0
      for (const [other, slope] of influencesOn(symbol)) probability += slope * (residuals.get(other) ?? 0)
      probabilities.set(symbol, Math.min(1, probability))
    }
  }
  return probabilities
}

/**
 * Renormalises away the derivations that never terminate. Every string's probability is divided by the same
 * number, `kept`, and each symbol's rules add up to 1 again.
 */
export function renormalise(given: Pcfg): { grammar: Pcfg; kept: number } {
  const { start, rules } = removeUseless(withoutZeroRules(given))
  const probabilities = terminationProbabilities(rules)
  const scaled = rules.map((rule) => ({
    ...rule,
    probability: weightOf(rule, probabilities) / (probabilities.get(rule.left) ?? 1),
  }))
  return { grammar: { start, rules: scaled }, kept: probabilities.get(start) ?? 0 }
}
