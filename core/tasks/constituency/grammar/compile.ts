import type { BinaryRule, Rules, UnaryRule } from '../chart/rules'
import type { GrammarSymbol, Pcfg } from './pcfg'

/** A chain of zero or more of the grammar's unary rules. */
export interface CompiledChain extends UnaryRule {
  /** The chain's non-terminals, from the top down, both ends included. */
  readonly path: readonly string[]
}

export interface CompiledPcfg extends Rules<CompiledChain> {
  readonly symbols: readonly GrammarSymbol[]
  /** The symbol of each terminal. */
  readonly terminals: ReadonlyMap<string, number>
  /** For each binary rule of the chart, its index among the grammar's rules. */
  readonly sources: readonly number[]
}

/**
 * Compiles for the chart a grammar whose rules have one or two symbols on the right, terminal or not. Unary chains
 * are left out if they repeat a symbol, which no best tree does, or are less probable than `leastChain`.
 */
export function compilePcfg({ start, rules }: Pcfg, leastChain = 0): CompiledPcfg {
  const symbols: GrammarSymbol[] = []
  const [terminals, nonTerminals] = [new Map<string, number>(), new Map<string, number>()]
  function idOf(symbol: GrammarSymbol): number {
    const ids = symbol.terminal ? terminals : nonTerminals
    const id = ids.get(symbol.name) ?? symbols.push(symbol) - 1
    ids.set(symbol.name, id)
    return id
  }

  const root = idOf({ name: start, terminal: false })
  const binary: BinaryRule[] = []
  const sources: number[] = []
  const below = new Map<number, [number, number][]>()
  rules.forEach(({ left, right, probability }, source) => {
    if (right.length < 1 || right.length > 2) throw new Error(`a rule of ${left} has ${right.length} symbols`)
    const [parent, first, second] = [{ name: left, terminal: false }, ...right].map(idOf)
    if (right.length === 1) below.set(parent, [...(below.get(parent) ?? []), [first, probability]])
    else {
      binary.push({ parent, left: first, right: second, weight: probability })
      sources.push(source)
    }
  })

  const built = new Set([...terminals.values(), ...binary.map(({ parent }) => parent)])
  const unary: CompiledChain[] = []
  function descend(run: readonly number[], child: number, weight: number): void {
    const path = run.filter((id) => !symbols[id].terminal).map((id) => symbols[id].name)
    if (built.has(child)) unary.push({ parent: run[0], child, weight, path })
    for (const [next, probability] of below.get(child) ?? [])
      if (!run.includes(next) && weight * probability > leastChain) descend([...run, next], next, weight * probability)
  }
  for (const top of new Set([root, ...binary.flatMap(({ left, right }) => [left, right])])) descend([top], top, 1)
  return { symbolCount: symbols.length, symbols, terminals, binary, sources, unary, roots: [root] }
}
