// The probabilistic automaton interface shared by n-grams, ECGI and the integrated model (Pla, 2000, chapters 3, 4 and 6).
// Smoothing joins every state to every symbol, far too many arcs to list, so an automaton gives them on demand.

/** Symbols are integers from 0. This one stands before the first symbol of a sequence and after its last. */
export const BOUNDARY = 0

export const INITIAL_STATE = 0

export interface AutomatonArc {
  readonly to: number
  readonly probability: number
}

/** In each state, the probabilities of all the arcs and of stopping add up to 1. It need not be deterministic. */
export interface Automaton {
  /** The arcs that leave the state with the symbol, which is not `BOUNDARY`. */
  arcs(state: number, symbol: number): readonly AutomatonArc[]
  /** The probability that the sequence ends in this state. */
  stop(state: number): number
}

/** What was counted in training, before smoothing. State 0 is initial and state 1 final. */
export interface Graph {
  /** Each state's symbol. */
  readonly symbols: readonly number[]
  readonly arcs: readonly { readonly from: number; readonly to: number; readonly count: number }[]
}

export const FINAL_STATE = 1
