import { getOrInsert } from '../../base/maps'
import { type Automaton, type AutomatonArc, BOUNDARY } from './automaton'
import type { NgramModel } from './ngram-model'

/** An n-gram model as a deterministic automaton. Its states are histories, numbered as they are reached. */
export class NgramAutomaton implements Automaton {
  readonly histories: (readonly number[])[] = []
  private readonly states = new Map<string, number>()
  private readonly known: Map<number, readonly AutomatonArc[]>[] = []
  private readonly stops: number[] = []

  constructor(private readonly model: Pick<NgramModel, 'counts' | 'probability'>) {
    this.stateAfter([BOUNDARY])
  }

  arcs(state: number, symbol: number): readonly AutomatonArc[] {
    let arcs = this.known[state].get(symbol)
    if (!arcs) {
      const history = this.histories[state]
      arcs = [{ to: this.stateAfter([...history, symbol]), probability: this.model.probability(history, symbol) }]
      this.known[state].set(symbol, arcs)
    }
    return arcs
  }

  stop(state: number): number {
    return this.stops[state]
  }

  private stateAfter(symbols: readonly number[]): number {
    const history = symbols.slice(Math.max(0, symbols.length + 1 - this.model.counts.order))
    return getOrInsert(this.states, history.join(), () => {
      this.known.push(new Map())
      this.stops.push(this.model.probability(history, BOUNDARY))
      return this.histories.push(history) - 1
    })
  }
}
