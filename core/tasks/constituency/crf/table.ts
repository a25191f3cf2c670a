import type { Random } from '../../../base/random'
import { Features } from '../../../ml/crf/features'
import { Weights } from '../../../ml/crf/weights'

export interface ParserHyperparameters {
  readonly rate: number
  readonly dropout: number
  readonly random: Random
}

/** Smaller gradients are not worth the time that a step takes. */
const MIN_GRADIENT = 0.03

/**
 * A linear model that gives each row of features `size` scores. Many spans start or end at the same gap, so a gap has a
 * row of its own, which is scored once and added to the rows that share it.
 */
export class ScoreTable {
  readonly features = new Features()
  size = 0
  scores = new Float64Array(0)
  gradients = new Float64Array(0)
  /** Pairs of a row and a row that it shares. */
  private readonly shares: number[] = []

  constructor(public weights = new Weights()) {}

  clear(): void {
    this.features.clear()
    this.shares.length = 0
  }

  /** Makes the last row added also receive the scores of `row`. */
  share(row: number): void {
    this.shares.push(this.features.length - 1, row)
  }

  /** Scores every row. With hyperparameters, also applies dropout and clears the gradients. */
  score(size: number, hyperparameters?: ParserHyperparameters): void {
    const { features, shares } = this
    const cells = features.length * size
    if (cells > this.scores.length)
      [this.scores, this.gradients] = [new Float64Array(2 * cells), new Float64Array(2 * cells)]
    const { scores } = this
    this.size = size
    scores.fill(0, 0, cells)
    if (hyperparameters) this.gradients.fill(0, 0, cells)
    if (hyperparameters?.dropout) features.dropOut(hyperparameters.dropout, hyperparameters.random)
    this.weights.addTo(scores, size, features)
    if (hyperparameters?.dropout)
      for (let at = 0, boost = 1 / (1 - hyperparameters.dropout); at < cells; at++) scores[at] *= boost
    for (let at = 0; at < shares.length; at += 2) addRow(scores, shares[at + 1] * size, shares[at] * size, size)
  }

  learn(rate: number): void {
    const { features, shares, gradients, size, weights } = this
    for (let at = 0; at < shares.length; at += 2) addRow(gradients, shares[at] * size, shares[at + 1] * size, size)
    for (let row = 0, at = 0; row < features.length; row++)
      for (let output = 0; output < size; output++, at++)
        if (Math.abs(gradients[at]) > MIN_GRADIENT)
          weights.step(features.keys, features.starts[row], features.starts[row + 1], output, gradients[at], rate)
  }
}

function addRow(values: Float64Array, from: number, to: number, size: number): void {
  for (let offset = 0; offset < size; offset++) values[to + offset] += values[from + offset]
}
