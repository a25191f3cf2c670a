// Matches a Grew request by backtracking. Each clause is tested as soon as all its nodes are bound.
import { InputError } from '../base/errors'
import { arcOf } from '../corpus/layers/dependency'
import type { Sentence } from '../corpus/sentence'
import type { GrewClause, GrewGraph, GrewItem, GrewRequest } from './grew-syntax'
import type { Hit } from './hit'

/** Binds one node, and then tests the clauses that were waiting for that node. */
interface Step {
  readonly name?: string
  readonly clauses: readonly GrewClause[]
}

/** Nodes that nothing links multiply the matches, so a short request could take for ever or fill the memory. */
const MAX_TRIES = 2_000_000
const MAX_HITS = 1_000_000

function failAsTooWide(): never {
  const en = 'the pattern matches in too many ways; link its nodes by edges or by order'
  const es = 'el patrón coincide de demasiadas maneras; une sus nodos con arcos o con su orden'
  throw new InputError({ line: 1, column: 1, cause: { en, es } })
}

/** Takes next the node that completes the most clauses. The first step binds none, and tests the nodes given. */
function stepsOf({ names, clauses }: GrewItem, given: Iterable<string>): Step[] {
  const bound = new Set(given)
  const completedBy = (name?: string): GrewClause[] =>
    clauses.filter(
      (clause) => (!name || clause.names.includes(name)) && clause.names.every((one) => one === name || bound.has(one)),
    )
  const steps: Step[] = [{ clauses: completedBy() }]
  for (;;) {
    const [best] = [...names]
      .filter((name) => !bound.has(name))
      .map((name) => ({ name, clauses: completedBy(name) }))
      .sort((a, b) => b.clauses.length - a.clauses.length)
    if (!best) return steps
    steps.push(best)
    bound.add(best.name)
  }
}

/** Two names stand for two nodes, unless one of the names ends in `$`. */
const isInjective = (name: string): boolean => !name.endsWith('$')

class Matching {
  readonly nodes = new Map<string, number>()
  private readonly taken: boolean[] = []
  private tries = 0

  constructor(private readonly graph: GrewGraph) {}

  /** Binds the steps' nodes in every way, until `isEnough` says so. Tells whether it did. */
  extend(steps: readonly Step[], isEnough: () => boolean, at = 0): boolean {
    if (at === steps.length) return isEnough()
    const { graph, nodes, taken } = this
    const { name, clauses } = steps[at]
    const goOn = (): boolean =>
      clauses.every(({ names, holds }) => holds(graph, nodes.get(names[0]) ?? -1, nodes.get(names[1]) ?? -1)) &&
      this.extend(steps, isEnough, at + 1)
    if (!name) return goOn()
    const takes = isInjective(name)
    for (let node = 0; node < graph.heads.length; node++) {
      if (++this.tries > MAX_TRIES) failAsTooWide()
      if (takes && taken[node]) continue
      nodes.set(name, node)
      if (takes) taken[node] = true
      const isDone = goOn()
      if (takes) taken[node] = false
      if (isDone) return true
    }
    return false
  }
}

function graphOf(sentence: Sentence, { features }: GrewRequest): GrewGraph {
  const arcs = sentence.tokens.map(arcOf)
  return {
    heads: [-1, ...arcs.map((arc) => arc?.head ?? -1)],
    relations: ['', ...arcs.map((arc) => arc?.relation ?? '')],
    values: features.map((read) => read(sentence)),
  }
}

/** Every match is a hit, from its first word to its last. A request with no node finds whole sentences. */
export function grewMatcher(request: GrewRequest): (sentences: readonly Sentence[]) => Hit[] {
  const names = [...request.pattern.names]
  const steps = stepsOf(request.pattern, [])
  const filters = request.filters.map((filter) => ({ ...filter, steps: stepsOf(filter, names) }))
  return (sentences) => {
    const hits: Hit[] = []
    sentences.forEach((one, sentence) => {
      const matching = new Matching(graphOf(one, request))
      matching.extend(steps, () => {
        if (filters.some((filter) => matching.extend(filter.steps, () => true) === filter.isNegative)) return false
        const nodes = names
          .map((name) => ({ name, word: (matching.nodes.get(name) ?? 0) - 1 }))
          .filter(({ word }) => word >= 0)
        const words = nodes.map(({ word }) => word)
        const span = words.length > 0 && { start: Math.min(...words), end: Math.max(...words) + 1, nodes }
        const hit = { sentence, start: 0, end: names.length > 0 ? 0 : one.tokens.length, ...span }
        if (hits.push(hit) > MAX_HITS) failAsTooWide()
        return false
      })
    })
    return hits.sort((a, b) => a.sentence - b.sentence || a.start - b.start || a.end - b.end)
  }
}
