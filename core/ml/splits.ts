import { InputError } from '../base/errors'
import { Random } from '../base/random'

/** How a corpus is divided. Unshuffled, each test part is a run of sentences, which mostly keeps documents apart. */
export type SplitDesign =
  | { readonly kind: 'heldOut'; readonly percent: number; readonly shuffle: boolean }
  | { readonly kind: 'folds'; readonly count: number; readonly shuffle: boolean }
  /** The sentences before `testFrom` train, and the rest test. */
  | { readonly kind: 'given'; readonly testFrom: number }

/** Indices of sentences. */
export interface Split {
  readonly train: readonly number[]
  readonly test: readonly number[]
}

export function splitsOf(design: SplitDesign, sentences: number): Split[] {
  const inOrder = Array.from({ length: sentences }, (_, index) => index)
  const order = design.kind !== 'given' && design.shuffle ? new Random(1).shuffled(inOrder) : inOrder
  const splitAt = (start: number, end: number): Split => ({
    train: [...order.slice(0, start), ...order.slice(end)],
    test: order.slice(start, end).sort((a, b) => a - b),
  })
  if (design.kind === 'given') return [splitAt(design.testFrom, sentences)]
  const least = design.kind === 'folds' ? design.count : 2
  if (sentences < least) {
    const en = `this test needs at least ${least} sentences, and the corpus has ${sentences}`
    const es = `esta prueba necesita al menos ${least} oraciones, y el corpus tiene ${sentences}`
    throw new InputError({ cause: { en, es } })
  }
  if (design.kind === 'heldOut') {
    const size = Math.min(sentences - 1, Math.max(1, Math.round((sentences * design.percent) / 100)))
    return [splitAt(sentences - size, sentences)]
  }
  const edge = (fold: number): number => Math.floor((sentences * fold) / design.count)
  return Array.from({ length: design.count }, (_, fold) => splitAt(edge(fold), edge(fold + 1)))
}
