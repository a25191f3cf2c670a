// Baum-Welch: re-estimates a hidden Markov model from observations alone (Pla, 2000, 3.4.2).
import { tally } from '../../base/maps'
import { BOUNDARY } from './automaton'
import { NgramAutomaton } from './ngram-automaton'
import { NgramCounts } from './ngram-counts'
import { NgramModel } from './ngram-model'
import { posteriorOf, type SymbolEmission, Trellis } from './trellis'

/** For each observation, such as a word, the symbols that may emit it, each with a count. */
export type Emissions<R> = readonly (readonly R[])[]

export interface Estimate<R> {
  /** Of the sequences, under the model that this round started from. */
  readonly logLikelihood: number
  /** Expected counts. */
  readonly transitions: NgramCounts
  readonly emissions: Emissions<R>
}

interface Parameter extends SymbolEmission {
  expected: number
}

/** Counts turned into the probability of each observation given the symbol. */
function parametersOf(emissions: Emissions<SymbolEmission>): Parameter[][] {
  const totals = new Map<number, number>()
  for (const readings of emissions) for (const { symbol, weight } of readings) tally(totals, symbol, weight)
  return emissions.map((readings) =>
    readings.map(({ symbol, weight }) => ({ symbol, weight: weight / (totals.get(symbol) || 1), expected: 0 })),
  )
}

/** Yields one estimate after another, without end. A sequence lists observations by their place in `emissions`. */
export function* baumWelch<R extends SymbolEmission>(
  model: NgramModel,
  emissions: Emissions<R>,
  sequences: readonly (readonly number[])[],
): Generator<Estimate<R>, never> {
  for (;;) {
    const automaton = new NgramAutomaton(model)
    const parameters = parametersOf(emissions)
    const transitions = new NgramCounts(model.counts.order)
    const count = (state: number, symbol: number, expected: number): void => {
      if (expected > 0) transitions.addEvent(automaton.histories[state], symbol, expected)
    }
    let logLikelihood = 0
    for (const sequence of sequences) {
      const lattice = sequence.map((observation) => parameters[observation])
      const { columns, logTotal } = new Trellis(automaton, lattice, { sums: true })
      logLikelihood += logTotal
      for (const cell of columns.flat()) {
        cell.emission.expected += posteriorOf(cell)
        for (const { from, share } of cell.links ?? [])
          count(from.state, cell.emission.symbol, from.forward * share * cell.backward)
      }
      for (const cell of columns.at(-1) ?? []) count(cell.state, BOUNDARY, posteriorOf(cell))
    }
    emissions = emissions.map((readings, observation) =>
      readings.map((reading, index) => ({ ...reading, weight: parameters[observation][index].expected })),
    )
    model = new NgramModel(transitions, model.size, 'none')
    yield { logLikelihood, transitions, emissions }
  }
}
