// Any grammar, readied for CYK. It stops one step short of Chomsky normal form: chains of unit rules are summed, but
// not multiplied into the other rules, which would make a treebank's grammar several times larger.
import type { BinaryRule, UnaryRule } from '../chart/rules'
import type { GrammarSymbol, Pcfg } from '../grammar/pcfg'
import { closureOf, TRACE_SEMIRING } from './closure'
import { emptyDerivations, withoutEmptyString } from './empty'
import { binarise, simplify } from './normal-form'
import { type DerivationTrace, keyOfSymbol, nonTerminal, type TracedGrammar } from './trace'

export interface TracedBinaryRule extends BinaryRule {
  readonly trace: DerivationTrace
}

/** The sum of all chains of unit rules from one symbol down to another, the empty chain included. */
export interface UnaryChain extends UnaryRule {
  readonly trace: DerivationTrace
  /** Whether the chain passes through a symbol marked in `isOriginal`. */
  readonly isPhrase: boolean
}

export interface PreparedGrammar {
  /** The first is the start symbol. */
  readonly symbols: readonly GrammarSymbol[]
  /** By symbol: whether it is a non-terminal that was not added to split a long rule. */
  readonly isOriginal: readonly boolean[]
  readonly terminals: ReadonlyMap<string, number>
  readonly pairs: readonly TracedBinaryRule[]
  readonly chains: readonly UnaryChain[]
  /** The derivations of the empty string, if there are any. */
  readonly empty?: DerivationTrace
}

/** An equivalent grammar whose rules have one or two symbols on the right, and how it derived the empty string. */
export function shortRulesOf(grammar: TracedGrammar): TracedGrammar & { readonly empty?: DerivationTrace } {
  const paired = binarise(grammar, 'beginnings')
  const empty = emptyDerivations(paired)
  return { ...withoutEmptyString(paired, empty), empty: empty.get(grammar.start) }
}

/** The table will have the symbols of the grammar as simplified, and trees will have those of the grammar given. */
export function prepare(given: Pcfg, upTo: 'useless' | 'chomsky' = 'useless'): PreparedGrammar {
  const grammar = simplify(given, upTo)
  const symbols: GrammarSymbol[] = []
  const ids = new Map<string, number>()
  function idOf(symbol: GrammarSymbol): number {
    const key = keyOfSymbol(symbol)
    const id = ids.get(key) ?? symbols.push(symbol) - 1
    ids.set(key, id)
    return id
  }

  const { start, rules, empty } = shortRulesOf(grammar)
  idOf(nonTerminal(start))
  const pairs: TracedBinaryRule[] = []
  const units: [number, number, DerivationTrace][] = []
  for (const trace of rules) {
    const [parent, left, right] = [nonTerminal(trace.left), ...trace.right].map(idOf)
    if (trace.right.length === 1) units.push([parent, left, trace])
    else pairs.push({ parent, left, right, weight: trace.probability, trace })
  }

  const own = new Set(grammar.rules.map(({ left }) => left))
  const isOriginal = symbols.map(({ name, terminal }) => !terminal && own.has(name))
  const chainsFrom = closureOf(units, TRACE_SEMIRING)
  const chains = symbols.flatMap((_, parent) => {
    const below = [...chainsFrom(parent)]
    const phrases = isOriginal[parent] ? [parent] : below.map(([child]) => child).filter((child) => isOriginal[child])
    return below.map(([child, trace]) => {
      const isPhrase = phrases.some((phrase) => chainsFrom(phrase).has(child))
      return { parent, child, weight: trace.probability, trace, isPhrase }
    })
  })
  const terminals = new Map(symbols.flatMap(({ name, terminal }, id) => (terminal ? [[name, id] as const] : [])))
  return { symbols, isOriginal, terminals, pairs, chains, empty }
}
