// A transform merges many pieces of derivation into one rule. Keeping only their total probability would do for the
// probability of a string, but its best tree and the counts of the rules that the linguist wrote would be lost. So each
// rule carries a trace of what it stands for.
import type { GrammarSymbol, Pcfg, Production, SymbolTree } from '../grammar/pcfg'

export interface ShapeNode {
  /** The index of the rule in the original grammar. */
  readonly rule: number
  readonly symbol: string
  readonly children: Shape
}

/** A partial derivation in the original grammar. A number is a gap: the index of a right-side symbol or of a word. */
export type Shape = readonly (ShapeNode | number)[]

/** A set of partial derivations that have the same gaps. */
export interface DerivationTrace {
  /** The total over the set. */
  readonly probability: number
  /** The likeliest partial derivation, and its share of the total probability. */
  readonly shape: Shape
  readonly share: number
  /** The expected count of each original rule. A rule may be listed more than once. */
  readonly uses: readonly (readonly [rule: number, times: number])[]
}

export interface TracedRule extends Production, DerivationTrace {}

export interface TracedGrammar extends Pcfg {
  readonly rules: readonly TracedRule[]
}

export const nonTerminal = (name: string): GrammarSymbol => ({ name, terminal: false })
export const terminal = (name: string): GrammarSymbol => ({ name, terminal: true })
export const keyOfSymbol = ({ name, terminal }: GrammarSymbol): string => (terminal ? '+' : '-') + name
export const keyOfRule = ({ left, right }: Production): string => [left, ...right.map(keyOfSymbol)].join('\n')
export const bestOf = ({ probability, share }: DerivationTrace): number => probability * share

/** The identity trace: only these gaps, with probability 1. */
export const gaps = (...shape: number[]): DerivationTrace => ({ probability: 1, shape, share: 1, uses: [] })

/** Gives each rule a trace of itself alone, and drops rules of probability 0. */
export function traced({ start, rules }: Pcfg): TracedGrammar {
  const all = rules.map(({ left, right, probability }, rule): TracedRule => {
    const shape = [{ rule, symbol: left, children: [...right.keys()] }]
    return { left, right, probability, shape, share: 1, uses: [[rule, 1]] }
  })
  return { start, rules: all.filter(({ probability }) => probability > 0) }
}

export function fill(shape: Shape, fillers: readonly Shape[]): Shape {
  return shape.flatMap((node) =>
    typeof node === 'number' ? fillers[node] : { ...node, children: fill(node.children, fillers) },
  )
}

/** The product of traces: substitutes `inner[i]` into gap `i` of `outer`. */
export function multiplyTraces(outer: DerivationTrace, ...inner: DerivationTrace[]): DerivationTrace {
  const shapes = inner.map(({ shape }) => shape)
  return {
    probability: inner.reduce((product, { probability }) => product * probability, outer.probability),
    shape: fill(outer.shape, shapes),
    share: inner.reduce((product, { share }) => product * share, outer.share),
    uses: [outer, ...inner].flatMap(({ uses }) => uses),
  }
}

/** The sum of several lists of uses, each times its weight. */
export function addUses(parts: Iterable<readonly [DerivationTrace['uses'], number]>): DerivationTrace['uses'] {
  const sum = new Map<number, number>()
  for (const [uses, weight] of parts)
    for (const [rule, times] of uses) sum.set(rule, weight * times + (sum.get(rule) ?? 0))
  return [...sum]
}

export function addTraces(first: DerivationTrace, second: DerivationTrace): DerivationTrace {
  const probability = first.probability + second.probability
  if (probability === 0) return first
  const best = bestOf(second) > bestOf(first) ? second : first
  const uses = addUses([first, second].map((part) => [part.uses, part.probability / probability]))
  return { probability, shape: best.shape, share: bestOf(best) / probability, uses }
}

/** Merges rules that have the same left and right sides. */
export function mergeRules(rules: readonly TracedRule[]): TracedRule[] {
  const merged = new Map<string, TracedRule>()
  for (const rule of rules) {
    const key = keyOfRule(rule)
    const earlier = merged.get(key)
    merged.set(key, earlier ? { ...rule, ...addTraces(earlier, rule) } : rule)
  }
  return [...merged.values()]
}

export function groupByLeft<Item extends Production>(rules: readonly Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const rule of rules) {
    const group = groups.get(rule.left)
    if (group) group.push(rule)
    else groups.set(rule.left, [rule])
  }
  return groups
}

/** A whole derivation, whose gaps are the places of its terminals, as a tree. */
export function treeOfShape([root]: Shape, terminals: readonly string[]): SymbolTree {
  const build = ({ symbol, children }: ShapeNode): SymbolTree => ({
    symbol,
    children: children.map((child) => (typeof child === 'number' ? terminals[child] : build(child))),
  })
  if (typeof root === 'number') throw new Error('a derivation has no root')
  return build(root)
}
