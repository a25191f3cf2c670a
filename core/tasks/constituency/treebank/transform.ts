// Binarises a treebank's tree, with parent annotation (Johnson, 1998) and horizontal Markovisation (Klein and
// Manning, 2003). A symbol is its label and then its context, separated by tabs. Intermediate symbols have no label.
import type { LabelledSpan } from '../../../corpus/values'
import { nest, type Nested } from '../brackets'
import type { SymbolTree } from '../grammar/pcfg'

export interface Markovisation {
  /** Whether a phrase's symbol names its parent. */
  readonly parents: boolean
  /** The horizontal Markov order: how many later children an intermediate symbol names. */
  readonly siblings: number
}

export const START = '\t'

type Child = Nested<LabelledSpan> | number

export function labelOfSymbol(symbol: string): string {
  return symbol.split('\t', 1)[0]
}

/** The terminals are the tags. */
export function toSymbolTree(
  brackets: readonly LabelledSpan[],
  tags: readonly string[],
  { parents, siblings }: Markovisation,
): SymbolTree {
  const nameOf = (child: Child): string => (typeof child === 'number' ? tags[child] : child.bracket.label)

  function binarise(symbol: string, nodes: readonly Child[]): SymbolTree {
    const label = labelOfSymbol(symbol)
    const [first, ...rest] = nodes.map((node) => {
      if (typeof node === 'number') return tags[node]
      return binarise(parents ? `${node.bracket.label}\t${label}` : node.bracket.label, node.children)
    })
    let children = [first, ...rest.slice(0, 1)]
    for (let next = 2; next < nodes.length; next++) {
      const remembered = nodes.slice(next, next + siblings).map(nameOf)
      children = [{ symbol: `\t${symbol}\t\t${remembered.join('\t')}`, children }, rest[next - 1]]
    }
    return { symbol, children }
  }

  return binarise(START, nest(brackets, tags.length))
}
