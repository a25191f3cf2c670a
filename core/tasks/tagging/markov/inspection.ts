// A finite-state model's automata and trellis, as plain data for drawing.
import type { Graph } from '../../../ml/automata/automaton'
import { posteriorOf, type Trellis } from '../../../ml/automata/trellis'
import type { TagEmission } from './symbol-table'

export interface NamedAutomaton {
  /** A chunk's label, or nothing for the automaton of the sentence. */
  readonly chunk?: string
  /** Each state's symbol, by name. State 0 is initial and state 1 final. */
  readonly names: readonly string[]
  readonly arcs: Graph['arcs']
}

export interface TrellisCell {
  readonly name: string
  readonly probability: number
  /** Its best predecessor's place in the column before. */
  readonly back?: number
  readonly isBest: boolean
}

export interface Inspectable {
  readonly specialised: ReadonlySet<string>
  automata(): NamedAutomaton[]
  /** A column for each word, likeliest state first. */
  trellis(words: readonly string[]): TrellisCell[][]
}

export function isInspectable(trained: object): trained is Inspectable {
  return 'automata' in trained && 'trellis' in trained
}

export function describeTrellis<R extends TagEmission>(
  { columns, path }: Trellis<R>,
  nameOf: (reading: R) => string,
): TrellisCell[][] {
  const sorted = columns.map((column) => column.toSorted((a, b) => posteriorOf(b) - posteriorOf(a)))
  return sorted.map((column, position) =>
    column.map((cell) => ({
      name: nameOf(cell.emission),
      probability: posteriorOf(cell),
      back: cell.back && sorted[position - 1].indexOf(cell.back),
      isBest: cell === path[position],
    })),
  )
}
