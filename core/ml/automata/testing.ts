// Seeded sequences, and the slow way to do what the decoder does. For tests.
import { sumOf } from '../../base/maps'
import type { Random } from '../../base/random'
import { type Automaton, INITIAL_STATE } from './automaton'
import { type SequenceKind, SequenceModel } from './sequence-model'

/** Of symbols from 1 up to `size`, which is excluded. Low ones are commoner. */
export function randomSequences(random: Random, count: number, size: number, longest: number): number[][] {
  const symbol = (): number => 1 + Math.floor(random.next() ** 2 * (size - 1))
  return Array.from({ length: count }, () => Array.from({ length: 1 + random.below(longest) }, symbol))
}

export function trainedOn(kind: SequenceKind, sequences: readonly number[][]): SequenceModel {
  const model = new SequenceModel(kind)
  for (const sequence of sequences) model.add(sequence)
  return model
}

/** The probability of each of the automaton's paths that spell the sequence. */
export function pathsOf(automaton: Automaton, symbols: readonly number[], state = INITIAL_STATE): number[] {
  if (!symbols.length) return [automaton.stop(state)]
  return automaton
    .arcs(state, symbols[0])
    .flatMap(({ to, probability }) => pathsOf(automaton, symbols.slice(1), to).map((rest) => probability * rest))
}

/** For each state that the symbols lead to, the sum of the probabilities that leave it. */
export function sumsOfStates(automaton: Automaton, symbols: readonly number[]): number[] {
  const states = new Set([INITIAL_STATE])
  const sums: number[] = []
  for (const state of states) {
    const arcs = symbols.flatMap((symbol) => automaton.arcs(state, symbol))
    for (const { to } of arcs) states.add(to)
    sums.push(automaton.stop(state) + sumOf(arcs.map(({ probability }) => probability)))
  }
  return sums
}
