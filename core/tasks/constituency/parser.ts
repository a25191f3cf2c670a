import type { Tree } from '../../corpus/tree'
import type { LabelledSpan } from '../../corpus/values'
import type { Trained } from '../../ml/method'

/** Labels here are bare categories, with no function tags or indices. */
export interface TreePins {
  /** Brackets that the parse must have, in preorder. None cross. A label may be new to the model. */
  readonly brackets: readonly LabelledSpan[]
  /** Brackets that the parse must not have. */
  readonly rejected: readonly LabelledSpan[]
  /** Rejected brackets whose span has no bracket now. The span must not return under another label. */
  readonly cleared?: readonly LabelledSpan[]
}

export const NO_PINS: TreePins = { brackets: [], rejected: [] }

export interface ScoredBracket extends LabelledSpan {
  /** The bracket's posterior probability, given the pins. */
  readonly probability: number
}

export interface Parse {
  /** In preorder, pinned brackets included. They make a forest if no whole tree can be found. */
  readonly brackets: readonly ScoredBracket[]
  /** The probability of the whole parse, given the words and the pins. */
  readonly probability?: number
  /** Whether a written grammar has no tree that fits the words and pins, so that the parse is made of fragments. */
  readonly isOutside?: boolean
}

export interface Parser extends Trained {
  /** The label of the root that the treebank puts around each tree, such as `ROOT`. It is not among the brackets. */
  readonly wrapper?: string
  /** The Viterbi brackets, without the cost of posteriors. Undefined only if the parser has yet to learn a tree. */
  parse(words: readonly string[], tags: readonly string[], pins?: TreePins): LabelledSpan[] | undefined
  /** Up to `count` different analyses, best first. There are none only if the parser has yet to learn a tree. */
  analyse(words: readonly string[], tags: readonly string[], pins: TreePins, count: number): Parse[]
}

export interface TreeAnalysis {
  readonly tree: Tree
  /** The posterior of each phrase that has words, under its full label: 1 if pinned. Empty if there is no parser. */
  readonly probabilities: ScoredBracket[]
  readonly probability?: number
  readonly isOutside?: boolean
}
