// A linear-chain conditional random field (Lafferty, McCallum and Pereira, 2001), trained by stochastic gradient steps.
import type { Random } from '../../base/random'
import type { ModelData, NumberArray } from '../method'
import type { Features } from './features'
import { Lattice } from './lattice'
import { type TransitionConstraint, Transitions } from './transitions'
import { checkLabelCount, Weights } from './weights'

/** How far below the best path, in log-probability, a label is still followed. */
export const BEAMS = { fast: 6, learning: 7, careful: 12 }

/** A word whose gold label is already very probable has almost no gradient, so training skips it for some epochs. */
function epochsToSkipAt(probability: number): number {
  return probability > 0.999 ? 5 : probability > 0.99 ? 3 : probability > 0.9 ? 1 : 0
}

export interface Hyperparameters {
  readonly rate: number
  /** The share of features hidden at each step, so that the weaker ones learn too (Srivastava et al., 2014). */
  readonly dropout: number
  /** Softmax-margin: the gold label must beat the other labels by this much (Gimpel and Smith, 2010). */
  readonly margin: number
}

/** Labels are numbers from 0. */
export class Crf {
  private readonly lattice = new Lattice()
  private scores = new Float64Array(0)

  constructor(
    private readonly canFollow: TransitionConstraint,
    public transitions = new Transitions(0, canFollow),
    private weights = new Weights(),
  ) {}

  get size(): number {
    return this.transitions.size
  }

  /** Makes room for new labels, which start with no weights. */
  growTo(size: number): void {
    checkLabelCount(size)
    if (size > this.size) this.transitions = new Transitions(size, this.canFollow, this.transitions)
  }

  /** A row of label scores for each word. The caller may change the rows, which are valid until the next call. */
  score(features: Features): Float64Array {
    const count = features.length * this.size
    if (this.scores.length < count) this.scores = new Float64Array(2 * count)
    else this.scores.fill(0, 0, count)
    this.weights.addTo(this.scores, this.size, features)
    return this.scores
  }

  /** Adds the features' weights to existing rows of scores. */
  addScores(scores: Float64Array, features: Features): void {
    this.weights.addTo(scores, this.size, features)
  }

  /** The lattice is valid until the next call. See `Lattice.build` for the parameters. */
  decode(
    scores: Float64Array,
    length: number,
    beam: number,
    keptLabels?: readonly number[],
    isFixed?: readonly number[],
  ): Lattice {
    this.lattice.build(scores, length, this.transitions, beam, keptLabels, isFixed)
    return this.lattice
  }

  /**
   * One gradient step towards the gold labels. Dropout changes `features` in place. `adjust` adds scores that are not
   * learned. A word with `epochsToSkip` left is fixed to its gold label and needs no features; the counts are updated.
   */
  learn(
    features: Features,
    gold: readonly number[],
    { rate, dropout, margin }: Hyperparameters,
    random: Random,
    epochsToSkip?: number[],
    adjust?: (scores: Float64Array) => void,
  ): void {
    const { lattice, transitions, weights, size } = this
    features.dropOut(dropout, random)
    const { keys, starts, length } = features
    const scores = this.score(features)
    const scale = 1 / (1 - dropout)
    for (let word = 0; word < length; word++)
      if (!epochsToSkip?.[word])
        for (let index = word * size; index < (word + 1) * size; index++) scores[index] *= scale
    adjust?.(scores)
    for (let word = 0; word < length; word++) scores[word * size + gold[word]] -= margin
    lattice.build(scores, length, transitions, BEAMS.learning, gold, epochsToSkip)
    lattice.forwardBackward()
    if (epochsToSkip)
      for (let word = 0; word < length; word++) {
        epochsToSkip[word] = epochsToSkip[word]
          ? epochsToSkip[word] - 1
          : epochsToSkipAt(lattice.marginal(word, gold[word]))
      }
    lattice.labelGradient(gold, (word, label, gradient) =>
      weights.step(keys, starts[word], starts[word + 1], label, gradient, rate),
    )
    // The lattice reads the transitions, so their updates wait until the whole gradient is known.
    const steps: number[] = []
    lattice.transitionGradient(gold, (index, gradient) => steps.push(index, gradient))
    for (let at = 0; at < steps.length; at += 2) transitions.step(steps[at], steps[at + 1], rate)
  }

  compact(minWeight: number): void {
    this.weights = this.weights.compacted(minWeight)
  }

  save(): Record<string, NumberArray> {
    return { ...this.transitions.save(), ...this.weights.save() }
  }

  static load(data: ModelData, size: number, canFollow: TransitionConstraint): Crf {
    return new Crf(canFollow, Transitions.load(data, size, canFollow), Weights.load(data, size))
  }
}
