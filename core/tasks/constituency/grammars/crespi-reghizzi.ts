// Crespi-Reghizzi's inference from unlabelled brackets (Guerrero, Calvache and Mejía, 2004, 3.2). Each bracket gives a
// rule of its own, and then the brackets that have the same terminal profile become one non-terminal.
import type { Span } from '../../../corpus/values'
import type { Progress } from '../../../ml/method'
import { nest, type Nested, outermostFirst } from '../brackets'
import { type GrammarSymbol, type Pcfg, ProductionCounts } from '../grammar/pcfg'
import type { Sample } from './estimation'
import { writeSymbol } from './notation'
import { likeliestFirst, ROOT } from './read-off'
import { nonTerminal, terminal } from './trace'

export interface InferredGrammar {
  readonly grammar: Pcfg
  /** Each non-terminal's profile, written out. */
  readonly profiles: ReadonlyMap<string, string>
}

type Node = Nested<Span> | number

/** The terminals that can come first (or last) in what a node derives, or straight after (before) one non-terminal. */
function boundaryTerminals(node: Node, terminals: readonly string[], side: 'left' | 'right'): string[] {
  if (typeof node === 'number') return [terminals[node]]
  const outer = node.children[side === 'left' ? 0 : node.children.length - 1]
  const own = boundaryTerminals(outer, terminals, side)
  if (typeof outer === 'number') return own
  return [...own, terminals[side === 'left' ? outer.bracket.end : outer.bracket.start - 1]]
}

function profileOf(node: Node, terminals: readonly string[]): string {
  const sides = (['left', 'right'] as const).map((side) =>
    [...new Set(boundaryTerminals(node, terminals, side))].sort(),
  )
  return sides.map((names) => `{${names.map(terminal).map(writeSymbol).join(' ')}}`).join(' … ')
}

/** Probabilities are relative frequencies. Each sample gets an outer bracket, and duplicate brackets count once. */
export function inferGrammar(samples: readonly Sample[], progress?: Progress): InferredGrammar {
  const counts = new ProductionCounts()
  const names = new Map<string, string>()
  samples.forEach(({ terminals, brackets = [] }, place) => {
    progress?.(place / samples.length)
    function symbolOf(node: Node): GrammarSymbol {
      if (typeof node === 'number') return terminal(terminals[node])
      const profile = profileOf(node, terminals)
      const left = names.get(profile) ?? `X${names.size + 1}`
      names.set(profile, left)
      counts.add({ left, right: node.children.map(symbolOf) })
      return nonTerminal(left)
    }
    const all = [{ start: 0, end: terminals.length }, ...brackets].sort(outermostFirst)
    const distinct = all.filter((span, index) => index === 0 || outermostFirst(span, all[index - 1]) !== 0)
    counts.add({ left: ROOT, right: nest(distinct, terminals.length).map(symbolOf) })
  })
  const profiles = new Map([...names].map(([profile, name]) => [name, profile]))
  return { grammar: likeliestFirst(counts.toPcfg(ROOT)), profiles }
}
