// A sentence of 40 words has 780 spans and 10,660 ways to split them, nearly all absurd. A cheap classifier scores each
// span without its label, and only those that lie in some good binary tree go on to the CRF (Weiss and Taskar, 2010).
import { mix } from '../../../ml/crf/features'
import type { SpanFeatures } from './span-features'
import { type ParserHyperparameters, ScoreTable } from './table'

/**
 * A span is kept if its max-marginal is within `margin` of the best tree's score, in log-odds, and there are not
 * already `perWord` better spans for each word.
 */
export interface PruningThresholds {
  readonly margin: number
  readonly perWord: number
}

export const PARSING_THRESHOLDS: PruningThresholds = { margin: 8, perWord: 4 }
/** For when no tree of the grammar fits the first shortlist. */
export const FALLBACK_THRESHOLDS: PruningThresholds = { margin: 100, perWord: 10 }
export const TRAINING_THRESHOLDS: PruningThresholds = { margin: 6, perWord: 3 }
const EXTRA_SPANS = 10

const MAX_DEFICIT = PARSING_THRESHOLDS.margin

/** Spans are indexed by `start * (length + 1) + end`. */
export interface Shortlist {
  /** 1 for each span that survives pruning. These spans always make at least one tree. */
  readonly kept: Uint8Array
  /** The best tree's score minus the span's max-marginal, capped. */
  deficit(span: number): number
}

export const CLOSED = 1
export const OPEN = 2

/** For each span, by `start * (length + 1) + end`, the score of the best binary tree that has it. */
export function maxMarginals(scores: Float64Array, length: number): Float64Array {
  const side = length + 1
  const inside = new Float64Array(side * side)
  const marginals = new Float64Array(side * side).fill(-Infinity)
  for (let width = 2; width <= length; width++)
    for (let start = 0, end = width; end <= length; start++, end++) {
      let best = -Infinity
      for (let split = start + 1; split < end; split++) {
        const sum = inside[start * side + split] + inside[split * side + end]
        if (sum > best) best = sum
      }
      inside[start * side + end] = best + scores[start * side + end]
    }
  marginals[length] = inside[length]
  for (let width = length; width > 1; width--)
    for (let start = 0, end = width; end <= length; start++, end++) {
      const cell = start * side + end
      if (marginals[cell] === -Infinity) continue
      const outside = marginals[cell] - inside[cell] + scores[cell]
      for (let split = start + 1; split < end; split++) {
        const left = start * side + split
        const right = split * side + end
        const sum = outside + inside[left] + inside[right]
        if (sum > marginals[left]) marginals[left] = sum
        if (sum > marginals[right]) marginals[right] = sum
      }
    }
  return marginals
}

export class Pruner {
  constructor(readonly table = new ScoreTable()) {}

  keep(
    spanFeatures: SpanFeatures,
    { margin: within, perWord }: PruningThresholds,
    canSpan?: (start: number, end: number) => boolean,
    hyperparameters?: ParserHyperparameters,
  ): Shortlist {
    const { length } = spanFeatures
    const side = length + 1
    this.score(spanFeatures, hyperparameters)
    const rows = this.table.scores
    const scores = new Float64Array(side * side)
    for (let start = 0, at = 4 * side; start < length; start++)
      for (let end = start + 2; end <= length; end++, at += 2) {
        // Without the jitter, an untrained pruner would find every span tied, and keep them all.
        const score = Math.max(rows[at], rows[at + 1]) + mix(start, mix(end, 1)) / 2 ** 38
        scores[start * side + end] = (canSpan?.(start, end) ?? true) ? score : -Infinity
      }
    const marginals = maxMarginals(scores, length)
    const floor = marginals[length] - within
    const near: number[] = []
    for (let cell = 0; cell < marginals.length; cell++) if (marginals[cell] >= floor) near.push(marginals[cell])
    const most = EXTRA_SPANS + Math.ceil(perWord * length)
    const least = (near.length > most ? Float64Array.from(near).sort()[near.length - most] : floor) - 1e-6
    const kept = new Uint8Array(side * side)
    for (let cell = 0; cell < kept.length; cell++) kept[cell] = Number(marginals[cell] >= least)
    return { kept, deficit: (cell) => Math.min(MAX_DEFICIT, marginals[length] - marginals[cell]) }
  }

  /** One step of logistic regression on the sentence last seen. `gold` marks its spans `CLOSED` or `OPEN`. */
  learn(gold: Uint8Array, length: number, rate: number): void {
    const { scores, gradients } = this.table
    const side = length + 1
    for (let start = 0, at = 4 * side; start < length; start++)
      for (let end = start + 2; end <= length; end++)
        for (let kind = CLOSED; kind <= OPEN; kind++, at++) {
          const isRight = gold[start * side + end] === kind
          if (isRight || scores[at] > -8) gradients[at] = Number(isRight) - 1 / (1 + Math.exp(-scores[at]))
        }
    this.table.learn(rate)
  }

  private score(spanFeatures: SpanFeatures, hyperparameters?: ParserHyperparameters): void {
    const { table } = this
    const { length } = spanFeatures
    table.clear()
    for (let role = 0; role < 2; role++)
      for (let gap = 0; gap <= length; gap++) spanFeatures.addGap(table.features, role, gap)
    for (let start = 0; start < length; start++)
      for (let end = start + 2; end <= length; end++) {
        spanFeatures.addRoughSpan(table.features, start, end)
        table.share(start)
        table.share(length + 1 + end)
      }
    table.score(2, hyperparameters)
  }
}
