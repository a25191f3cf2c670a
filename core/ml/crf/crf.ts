import type { Random } from '../../base/random'
import type { ModelData, Numbers } from '../method'
import type { Features } from './features'
import { Lattice } from './lattice'
import { type Grammar, Transitions } from './transitions'
import { checkLabelCount, Weights } from './weights'

/** How far below the best path, in log-probability, a label is still followed. */
export const BEAMS = { fast: 6, learning: 7, careful: 12 }

/** Most words are soon right beyond doubt, and have next to nothing to teach. They sit out this many readings. */
function restFor(probability: number): number {
  return probability > 0.999 ? 5 : probability > 0.99 ? 3 : probability > 0.9 ? 1 : 0
}

export interface Pace {
  readonly rate: number
  /** The share of features hidden at each step, so that the weaker ones learn too (Srivastava et al., 2014). */
  readonly dropout: number
  /** A head start for wrong labels, which the right one learns to beat (Gimpel and Smith, 2010). */
  readonly margin: number
}

/** A linear-chain conditional random field (Lafferty, McCallum and Pereira, 2001), over numbered labels. */
export class Crf {
  private readonly lattice = new Lattice()
  private scores = new Float64Array(0)

  constructor(
    private readonly grammar: Grammar,
    public transitions = new Transitions(0, grammar),
    private weights = new Weights(),
  ) {}

  get size(): number {
    return this.transitions.size
  }

  /** Makes room for new labels, which start with no weights. */
  growTo(size: number): void {
    checkLabelCount(size)
    if (size > this.size) this.transitions = new Transitions(size, this.grammar, this.transitions)
  }

  /** A row of label scores for each word. It may be changed before `decode`, and lasts until the next call. */
  score(features: Features): Float64Array {
    const count = features.length * this.size
    if (this.scores.length < count) this.scores = new Float64Array(2 * count)
    else this.scores.fill(0, 0, count)
    this.weights.addTo(this.scores, this.size, features)
    return this.scores
  }

  /** The same, on top of rows that are already there. */
  addScores(scores: Float64Array, features: Features): void {
    this.weights.addTo(scores, this.size, features)
  }

  /** The lattice lasts until the next call. A `held` word has its label in `keep`. */
  decode(
    scores: Float64Array,
    length: number,
    beam: number,
    keep?: readonly number[],
    held?: readonly number[],
  ): Lattice {
    this.lattice.build(scores, length, this.transitions, beam, keep, held)
    return this.lattice
  }

  /**
   * One step towards the gold labels. It uses the features up. `adjust` adds any scores that are not learned. A word
   * with `rests` left is taken as right and needs no features; they are counted down, and given anew.
   */
  learn(
    features: Features,
    gold: readonly number[],
    { rate, dropout, margin }: Pace,
    random: Random,
    rests?: number[],
    adjust?: (scores: Float64Array) => void,
  ): void {
    const { lattice, transitions, weights, size } = this
    features.dropOut(dropout, random)
    const { keys, starts, length } = features
    const scores = this.score(features)
    const scale = 1 / (1 - dropout)
    for (let word = 0; word < length; word++)
      if (!rests?.[word]) for (let index = word * size; index < (word + 1) * size; index++) scores[index] *= scale
    adjust?.(scores)
    for (let word = 0; word < length; word++) scores[word * size + gold[word]] -= margin
    lattice.build(scores, length, transitions, BEAMS.learning, gold, rests)
    lattice.sum()
    if (rests)
      for (let word = 0; word < length; word++) {
        rests[word] = rests[word] ? rests[word] - 1 : restFor(lattice.marginal(word, gold[word]))
      }
    lattice.labelGradient(gold, (word, label, gradient) =>
      weights.step(keys, starts[word], starts[word + 1], label, gradient, rate),
    )
    // The lattice reads the transitions, so they must not move until it has finished.
    const steps: number[] = []
    lattice.transitionGradient(gold, (index, gradient) => steps.push(index, gradient))
    for (let at = 0; at < steps.length; at += 2) transitions.step(steps[at], steps[at + 1], rate)
  }

  compact(least: number): void {
    this.weights = this.weights.compacted(least)
  }

  save(): Record<string, Numbers> {
    return { ...this.transitions.save(), ...this.weights.save() }
  }

  static load(data: ModelData, size: number, grammar: Grammar): Crf {
    return new Crf(grammar, Transitions.load(data, size, grammar), Weights.load(data, size))
  }
}
