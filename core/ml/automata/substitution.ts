// Regular substitution (Pla, 2000, 6.2): some symbols of an outer automaton stand for whole inner automata.
// The thesis adds empty transitions for the decoder to follow. Here the arcs that leave one inner automaton and enter
// the next are multiplied out on demand, so the result is an ordinary automaton and the decoder needs no change.
import { type Automaton, type AutomatonArc, INITIAL_STATE } from './automaton'

export interface InnerAutomaton {
  readonly automaton: Automaton
  /** The outer symbol that it replaces. */
  readonly symbol: number
}

/** Outside every inner automaton. The other roles come from `opening` and `continuing`. */
export const OUTSIDE_ROLE = 0
export const opening = (inner: number): number => 2 * inner + 1
export const continuing = (inner: number): number => 2 * inner + 2
export const isContinuing = (role: number): boolean => role > OUTSIDE_ROLE && role % 2 === 0

const NO_ARCS: readonly AutomatonArc[] = []

interface State {
  readonly outer: number
  /** Which inner automaton is being read, or -1. */
  readonly inside: number
  readonly inner: number
  /** The probability that the inner automaton ends here. */
  readonly leaving: number
}

/** Its symbols are pairs of a role and a symbol, made by `symbolFor`. */
export class Substitution implements Automaton {
  private readonly states: State[] = []
  private readonly numbers = new Map<number, Map<number, number>>()
  private readonly roles: number

  constructor(
    private readonly outer: Automaton,
    private readonly inners: readonly InnerAutomaton[],
  ) {
    this.roles = 2 * inners.length + 1
    this.stateOf(INITIAL_STATE, -1, INITIAL_STATE)
  }

  /** `symbol` is the outer automaton's if the role is `OUTSIDE`, and otherwise the inner one's. */
  symbolFor(role: number, symbol: number): number {
    return symbol * this.roles + role
  }

  arcs(state: number, pair: number): readonly AutomatonArc[] {
    const { outer, inside, inner, leaving } = this.states[state]
    const role = pair % this.roles
    const symbol = (pair - role) / this.roles
    const target = (role - 1) >> 1
    if (isContinuing(role) && target !== inside) return NO_ARCS
    const arcs: AutomatonArc[] = []
    if (role === OUTSIDE_ROLE) {
      for (const { to, probability } of this.outer.arcs(outer, symbol))
        arcs.push({ to: this.stateOf(to, -1, INITIAL_STATE), probability: leaving * probability })
    } else if (isContinuing(role)) {
      for (const { to, probability } of this.inners[target].automaton.arcs(inner, symbol))
        arcs.push({ to: this.stateOf(outer, target, to), probability })
    } else {
      const { automaton, symbol: replaced } = this.inners[target]
      // Smoothing lets an inner automaton end at once, but nothing empty can be substituted.
      const entering = leaving / (1 - automaton.stop(INITIAL_STATE))
      for (const above of this.outer.arcs(outer, replaced))
        for (const { to, probability } of automaton.arcs(INITIAL_STATE, symbol))
          arcs.push({ to: this.stateOf(above.to, target, to), probability: entering * above.probability * probability })
    }
    return arcs
  }

  stop(state: number): number {
    const { outer, leaving } = this.states[state]
    return leaving * this.outer.stop(outer)
  }

  private stateOf(outer: number, inside: number, inner: number): number {
    let numbers = this.numbers.get(outer)
    if (!numbers) this.numbers.set(outer, (numbers = new Map()))
    const key = inner * this.roles + inside + 1
    let state = numbers.get(key)
    if (state === undefined) {
      const leaving = inside < 0 ? 1 : this.inners[inside].automaton.stop(inner)
      numbers.set(key, (state = this.states.push({ outer, inside, inner, leaving }) - 1))
    }
    return state
  }
}
