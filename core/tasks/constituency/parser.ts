import type { Tree } from '../../corpus/tree'
import type { LabelledSpan } from '../../corpus/values'
import type { Trained } from '../../ml/method'

/** Labels here are bare categories, with no function tags or indices. */
export interface TreePins {
  /** Brackets that must come out, each before those inside it. None cross. A label may be new to the model. */
  readonly brackets: readonly LabelledSpan[]
  /** Brackets that must not come out. */
  readonly rejected: readonly LabelledSpan[]
  /** Those of the rejected that left no bracket over their words. They must not come back under another label. */
  readonly cleared?: readonly LabelledSpan[]
}

export const NO_PINS: TreePins = { brackets: [], rejected: [] }

export interface ScoredBracket extends LabelledSpan {
  /** The chance that the right tree has this bracket, given the pins. */
  readonly probability: number
}

export interface Parse {
  /** Each before those inside it, pinned ones included. They make a forest if no whole tree can be found. */
  readonly brackets: readonly ScoredBracket[]
  /** The chance of the whole analysis, given the words and the pins. */
  readonly probability?: number
  /** Whether a written grammar has no tree for the words that fits the pins, so that this is made of pieces. */
  readonly isOutside?: boolean
}

export interface Parser extends Trained {
  /** The label of the root that the treebank puts around each tree, such as `ROOT`. It is not among the brackets. */
  readonly wrapper?: string
  /** The best brackets. This is the fast path. It gives nothing only if the parser has yet to learn a tree. */
  parse(words: readonly string[], tags: readonly string[], pins?: TreePins): LabelledSpan[] | undefined
  /** Up to `count` different analyses, best first. There are none only if the parser has yet to learn a tree. */
  analyse(words: readonly string[], tags: readonly string[], pins: TreePins, count: number): Parse[]
}

export interface TreeAnalysis {
  readonly tree: Tree
  /** For each phrase that has words, under its label as written. A pinned one has 1. Empty if there is no parser. */
  readonly probabilities: ScoredBracket[]
  readonly probability?: number
  readonly isOutside?: boolean
}
