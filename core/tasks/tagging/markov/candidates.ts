// Reads the best tags, and each word's tag probabilities, from a trellis.
import { ranked, tally } from '../../../base/maps'
import { posteriorOf, type Trellis, type TrellisNode } from '../../../ml/automata/trellis'
import type { TagCandidate, TagPins } from '../tagger'
import type { TagEmission } from './symbol-table'

const NEGLIGIBLE = 1e-4

/** To score a pinned word without its pin, only this many words on each side are decoded again, to avoid quadratic time. */
const WINDOW = 40

function candidatesIn(column: readonly TrellisNode<TagEmission>[]): TagCandidate[] {
  const totals = new Map<string, number>()
  for (const cell of column) if (cell.emission.tag) tally(totals, cell.emission.tag, posteriorOf(cell))
  return ranked(totals).flatMap(([tag, probability]) =>
    probability < NEGLIGIBLE ? [] : [{ tag, probability: Math.min(1, probability) }],
  )
}

/** The tags of the best path or, `byWord`, each word's likeliest over all paths, which needs forward-backward. */
export function tagsOn<R extends TagEmission>({ path, columns }: Trellis<R>, byWord: boolean): string[] {
  return path.map(({ emission: reading }, index) => (byWord && candidatesIn(columns[index]).at(0)?.tag) || reading.tag)
}

/** Each word's candidates. `decode` gives the columns of the words from `start` up to `end`, under other pins. */
export function candidatesOf(
  columns: readonly (readonly TrellisNode<TagEmission>[])[],
  pins: TagPins,
  decode: (pins: TagPins, start: number, end: number) => readonly (readonly TrellisNode<TagEmission>[])[],
): TagCandidate[][] {
  return columns.map((column, index) => {
    if (typeof pins[index] !== 'string') return candidatesIn(column)
    const start = Math.max(0, index - WINDOW)
    return candidatesIn(decode(pins.with(index, undefined), start, index + WINDOW + 1)[index - start])
  })
}
