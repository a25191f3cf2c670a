import { arrayOf, type ModelData, type NumberArray } from '../method'
import { ADAGRAD_INITIAL_SUM } from './weights'

/** Stands for a label before the first word and after the last. */
export const EDGE = -1

/** Whether one label may follow another. Either may be `EDGE`. */
export type TransitionConstraint = (from: number, to: number) => boolean

/** The score of each label after each other. A forbidden pair scores minus infinity. */
export class Transitions {
  readonly scores: Float32Array
  /** The exponentials of the scores. */
  readonly factors: Float64Array
  /** AdaGrad's sums of squared gradients. */
  private readonly squares: Float32Array

  constructor(
    readonly size: number,
    canFollow: TransitionConstraint,
    smaller?: Transitions,
  ) {
    this.scores = new Float32Array((size + 1) ** 2)
    this.factors = new Float64Array(this.scores.length)
    this.squares = new Float32Array(this.scores.length).fill(ADAGRAD_INITIAL_SUM)
    for (let from = EDGE; from < size; from++) {
      for (let to = EDGE; to < size; to++) {
        const index = this.indexOf(from, to)
        const isKept = smaller && from < smaller.size && to < smaller.size
        if (isKept) this.squares[index] = smaller.squares[smaller.indexOf(from, to)]
        this.set(index, !canFollow(from, to) ? -Infinity : isKept ? smaller.scores[smaller.indexOf(from, to)] : 0)
      }
    }
  }

  indexOf(from: number, to: number): number {
    return (from + 1) * (this.size + 1) + to + 1
  }

  set(index: number, score: number): void {
    this.scores[index] = score
    this.factors[index] = Math.exp(this.scores[index])
  }

  step(index: number, gradient: number, rate: number): void {
    this.squares[index] += gradient * gradient
    this.set(index, this.scores[index] + (rate * gradient) / Math.sqrt(this.squares[index]))
  }

  save(): Record<string, NumberArray> {
    return { transitions: this.scores.slice(), transitionSquares: this.squares.slice() }
  }

  static load(data: ModelData, size: number, canFollow: TransitionConstraint): Transitions {
    const scores = arrayOf(data, 'transitions', Float32Array, (size + 1) ** 2)
    const squares = arrayOf(data, 'transitionSquares', Float32Array, scores.length)
    const result = new Transitions(size, canFollow)
    result.squares.set(squares)
    scores.forEach((score, index) => {
      if (result.scores[index] === -Infinity) return
      if (!(Math.abs(score) < 200 && squares[index] > 0)) throw Error('bad transition')
      result.set(index, score)
    })
    return result
  }
}
