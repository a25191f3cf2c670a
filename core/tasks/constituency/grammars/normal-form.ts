// The simplifications of Guerrero, Calvache and Mejía (2004, 2.4 and 2.5). Each keeps the probability of every string.
import type { GrammarSymbol, Pcfg } from '../grammar/pcfg'
import { closureOf, TRACE_SEMIRING } from './closure'
import { emptyDerivations, withoutEmptyString } from './empty'
import {
  fill,
  gaps,
  groupByLeft,
  keyOfRule,
  mergeRules,
  multiplyTraces,
  nonTerminal,
  traced,
  type TracedGrammar,
  type TracedRule,
} from './trace'
import { removeUseless, weightOf } from './useless'

/** A rule with more nullable symbols than this is binarised first, since each doubles the number of variants. */
const MAX_NULLABLE = 8

/** Makes unused non-terminal names, by adding a number where the wanted name is taken. */
function freshNames({ rules }: Pcfg): (wanted: string) => string {
  const taken = new Set(rules.map(({ left }) => left))
  return (wanted) => {
    let name = wanted
    for (let number = 2; taken.has(name); number++) name = `${wanted}_${number}`
    taken.add(name)
    return name
  }
}

/** Splits long rules into binary rules, with new symbols for their suffixes or prefixes, shared between rules. */
export function binarise(grammar: TracedGrammar, joined: 'ends' | 'beginnings'): TracedGrammar {
  const fresh = freshNames(grammar)
  const added = new Map<string, TracedRule>()
  function join(...right: GrammarSymbol[]): GrammarSymbol {
    const key = keyOfRule({ left: '', right })
    const rule = added.get(key) ?? { left: fresh(`D${added.size + 1}`), right, ...gaps(0, 1) }
    added.set(key, rule)
    return nonTerminal(rule.left)
  }
  const rules = grammar.rules.map((rule): TracedRule => {
    const { right, shape } = rule
    const last = right.length - 1
    if (last < 2) return rule
    // The new symbol fills the gaps of all those that it joins, which the grammar's own rules have side by side.
    const fillers = right.map((_, place) => (place === 0 ? [0] : place === last ? [1] : []))
    const pair =
      joined === 'ends'
        ? [right[0], right.slice(1).reduceRight((rest, symbol) => join(symbol, rest))]
        : [right.slice(0, last).reduce((rest, symbol) => join(rest, symbol)), right[last]]
    return { ...rule, right: pair, shape: fill(shape, fillers) }
  })
  return { start: grammar.start, rules: [...rules, ...added.values()] }
}

/** If the start symbol is nullable, a new start symbol gets the only empty rule. */
function removeEmpty(given: TracedGrammar): TracedGrammar {
  const nullable = emptyDerivations(given)
  const isLong = ({ right }: TracedRule): boolean =>
    right.filter(({ name, terminal }) => !terminal && nullable.has(name)).length > MAX_NULLABLE
  if (given.rules.some(isLong)) return removeEmpty(binarise(given, 'ends'))

  const shortened = withoutEmptyString(given, nullable)
  const mass = new Map(given.rules.map(({ left }) => [left, 1 - (nullable.get(left)?.probability ?? 0)]))
  const rules = shortened.rules.map((rule) => ({
    ...rule,
    probability: weightOf(rule, mass) / (mass.get(rule.left) ?? 1),
  }))
  const empty = nullable.get(given.start)
  if (!empty) return { start: given.start, rules }
  const start = freshNames(given)(`${given.start}0`)
  const whole = { left: start, right: [nonTerminal(given.start)], ...gaps(0), probability: 1 - empty.probability }
  return removeUseless({ start, rules: [whole, { left: start, right: [], ...empty }, ...rules] })
}

function removeUnit({ start, rules }: TracedGrammar): TracedGrammar {
  const isUnit = ({ right }: TracedRule): boolean => right.length === 1 && !right[0].terminal
  const units = rules.filter(isUnit).map((rule) => [rule.left, rule.right[0].name, rule] as const)
  const chainsFrom = closureOf(units, TRACE_SEMIRING)
  const others = groupByLeft(rules.filter((rule) => !isUnit(rule)))
  const lifted = [...groupByLeft(rules).keys()].flatMap((left) =>
    [...chainsFrom(left)].flatMap(([below, chain]) =>
      (others.get(below) ?? []).map((rule) => ({ left, right: rule.right, ...multiplyTraces(chain, rule) })),
    ),
  )
  return removeUseless({ start, rules: mergeRules(lifted) })
}

/** Gives a symbol of its own to each terminal that stands beside another symbol. */
function separateTerminals(grammar: TracedGrammar): TracedGrammar {
  const fresh = freshNames(grammar)
  const added = new Map<string, TracedRule>()
  function preterminalFor(symbol: GrammarSymbol): GrammarSymbol {
    if (!symbol.terminal) return symbol
    const name = /^[\p{L}\p{N}]+$/u.test(symbol.name) ? `C_${symbol.name}` : `C${added.size + 1}`
    const rule = added.get(symbol.name) ?? { left: fresh(name), right: [symbol], ...gaps(0) }
    added.set(symbol.name, rule)
    return nonTerminal(rule.left)
  }
  const rules = grammar.rules.map((rule) =>
    rule.right.length > 1 ? { ...rule, right: rule.right.map(preterminalFor) } : rule,
  )
  return { start: grammar.start, rules: [...rules, ...added.values()] }
}

/** Each step includes those before it. */
export const SIMPLIFICATIONS = ['useless', 'empty', 'unit', 'chomsky'] as const
export type Simplification = (typeof SIMPLIFICATIONS)[number]

/**
 * The rules of the result say which piece of an original tree each stands for. If the grammar gives probability to
 * symbols that derive no string, the result lacks that probability: see `renormalise`.
 */
export function simplify(grammar: Pcfg, upTo: Simplification): TracedGrammar {
  const useful = removeUseless(traced(grammar))
  if (upTo === 'useless') return useful
  if (upTo === 'empty') return removeEmpty(useful)
  if (upTo === 'unit') return removeUnit(removeEmpty(useful))
  // Splitting first keeps the grammar small: a pair has at most three variants without its empty symbols.
  return separateTerminals(removeUnit(removeEmpty(binarise(useful, 'ends'))))
}

/** Every rule is `A -> B C` or `A -> 'a'`, but for an empty rule of the start symbol if the empty string is derived. */
export function toChomskyNormalForm(grammar: Pcfg): TracedGrammar {
  return simplify(grammar, 'chomsky')
}
