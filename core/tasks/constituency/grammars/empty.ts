// Removes empty rules (Guerrero, Calvache and Mejía, 2004, 2.4.2), with the probabilities that the paper omits.
import type { GrammarSymbol } from '../grammar/pcfg'
import {
  addUses,
  bestOf,
  type DerivationTrace,
  gaps,
  groupByLeft,
  mergeRules,
  multiplyTraces,
  type TracedGrammar,
  type TracedRule,
} from './trace'
import { generatingRules, removeUseless, terminationDerivatives, terminationProbabilities, weightOf } from './useless'

/** Each symbol's likeliest derivation by these rules, which have no terminals. */
function likeliestDerivations(rules: readonly TracedRule[]): Map<string, DerivationTrace> {
  const likeliest = new Map<string, DerivationTrace>()
  for (let changed = true; changed;) {
    changed = false
    for (const rule of rules) {
      const below = rule.right.flatMap(({ name }) => likeliest.get(name) ?? [])
      if (below.length < rule.right.length) continue
      const [found, earlier] = [multiplyTraces(rule, ...below), likeliest.get(rule.left)]
      if (earlier && bestOf(found) <= bestOf(earlier)) continue
      likeliest.set(rule.left, found)
      changed = true
    }
  }
  return likeliest
}

/** For each nullable symbol, the trace of its derivations of the empty string. */
export function emptyDerivations(grammar: TracedGrammar): Map<string, DerivationTrace> {
  const rules = generatingRules(grammar.rules.filter(({ right }) => right.every(({ terminal }) => !terminal)))
  const [groups, probabilities] = [groupByLeft(rules), terminationProbabilities(rules)]
  const influencesOn = terminationDerivatives(rules, probabilities)
  const derivations = new Map<string, DerivationTrace>()
  for (const [symbol, likeliest] of likeliestDerivations(rules)) {
    const probability = probabilities.get(symbol) ?? 0
    if (probability === 0) continue
    const parts = [...influencesOn(symbol)].flatMap(([other, slope]) =>
      (groups.get(other) ?? []).map(
        (rule) => [rule.uses, (slope * weightOf(rule, probabilities)) / probability] as const,
      ),
    )
    const share = bestOf(likeliest) / probability
    derivations.set(symbol, { probability, shape: likeliest.shape, share, uses: addUses(parts) })
  }
  return derivations
}

/** The rule with each subset of its nullable symbols omitted, except for a variant with no symbols. */
function variantsOf(rule: TracedRule, empty: ReadonlyMap<string, DerivationTrace>): TracedRule[] {
  let variants = [{ right: [] as GrammarSymbol[], fillers: [] as DerivationTrace[] }]
  for (const symbol of rule.right) {
    const absent = symbol.terminal ? undefined : empty.get(symbol.name)
    variants = variants.flatMap(({ right, fillers }) => [
      { right: [...right, symbol], fillers: [...fillers, gaps(right.length)] },
      ...(absent ? [{ right, fillers: [...fillers, absent] }] : []),
    ])
  }
  return variants
    .filter(({ right }) => right.length > 0)
    .map(({ right, fillers }) => ({ left: rule.left, right, ...multiplyTraces(rule, ...fillers) }))
}

/** Non-empty strings keep their probabilities, so a nullable symbol's rules add up to less than 1. */
export function withoutEmptyString(grammar: TracedGrammar, empty: ReadonlyMap<string, DerivationTrace>): TracedGrammar {
  if (empty.size === 0) return grammar
  const rules = mergeRules(grammar.rules.flatMap((rule) => variantsOf(rule, empty)))
  return removeUseless({ start: grammar.start, rules })
}
