// A conditional random field over the rules of a tree, each scored by the words around the place where it is used
// (Finkel, Kleeman and Manning, 2008; Hall, Durrett and Klein, 2014).
import { type Anchoring, Chart } from '../chart/chart'
import { type GoldDerivation, type SpanGrammar, WORD_SYMBOL } from './grammar'
import { CLOSED, OPEN, Pruner, type PruningThresholds, type Shortlist, TRAINING_THRESHOLDS } from './pruner'
import type { SpanFeatures } from './span-features'
import { type ParserHyperparameters, ScoreTable } from './table'

export interface TreeExample extends GoldDerivation {
  readonly spanFeatures: SpanFeatures
}

interface ScoredAnchoring extends Anchoring {
  /** Where the scores of a span, or of a split, start in their table. */
  spanAt(start: number, end: number): number
  splitAt(start: number, split: number, end: number): number
}

const WORD_SYMBOLS = [[WORD_SYMBOL, 1]] as const
const TRAINING_BEAM = 1e-2
const MIN_POSTERIOR = 1e-3
/** Softmax-margin: in training, the gold rule of each span must win by this much (Gimpel and Smith, 2010). */
const MARGIN = 0.5
/** Multiplies the pruner's learning rate, since the pruner sees hundreds of spans in a sentence. */
const PRUNER_RATE = 1.5

/** The weight with which a span's max-marginal deficit is subtracted from its score. */
const PRUNER_WEIGHT = 0.15
/** In training, a split is pruned under a parent that scores this much less than the best parent. */
const TRAINING_GAP = 5

/** A split's output 0 is shared by all parents, and is followed by one output for each parent. */
const outputOf = (parent: number): number => (parent + 1) >> 1

function weighParents(scores: Float64Array, at: number, weights: Float64Array, gap: number): void {
  let best = -Infinity
  for (let parent = 1; parent < weights.length; parent += 2) best = Math.max(best, scores[at + outputOf(parent)])
  for (let parent = 1; parent < weights.length; parent += 2) {
    const score = scores[at + outputOf(parent)]
    weights[parent] = score < best - gap ? 0 : Math.exp(scores[at] + score)
  }
}

export class TreeScorer {
  constructor(
    readonly grammar: SpanGrammar,
    readonly pruner = new Pruner(),
    readonly spans = new ScoreTable(),
    readonly splits = new ScoreTable(),
  ) {}

  /** The result is valid only until the next sentence is scored. */
  anchor(
    clues: SpanFeatures,
    thresholds: PruningThresholds,
    canSpan: (start: number, end: number) => boolean,
  ): Anchoring {
    return this.score(clues, this.pruner.keep(clues, thresholds, canSpan))
  }

  /** One step along the gradient of the tree's log-probability. */
  learn({ spanFeatures: clues, spans, splits }: TreeExample, hyperparameters: ParserHyperparameters): void {
    const { grammar, pruner } = this
    const { length } = clues
    const shortlist = pruner.keep(clues, TRAINING_THRESHOLDS, undefined, { ...hyperparameters, dropout: 0 })
    const { kept } = shortlist
    const gold = new Uint8Array(kept.length)
    for (const { start, end, rule } of spans) {
      gold[start * (length + 1) + end] = grammar.unary[rule].isOpen ? OPEN : CLOSED
      kept[start * (length + 1) + end] = 1
    }
    pruner.learn(gold, length, PRUNER_RATE * hyperparameters.rate)

    const rows = this.score(clues, shortlist, hyperparameters)
    for (const { start, end, rule } of spans)
      this.spans.scores[rows.spanAt(start, end) + (grammar.unary[rule].outputs.at(-1) ?? 0)] -= MARGIN
    let chart = new Chart(grammar.indexed, { ...rows, beam: TRAINING_BEAM })
    if (chart.total === 0) chart = new Chart(grammar.indexed, rows)
    if (!(chart.total > 0 && chart.total < Infinity)) return

    const { gradients: spanGradients } = this.spans
    const { gradients: ofSplits } = this.splits
    const ruleGradients = new Float64Array(grammar.indexed.weights.length)
    const addSpan = (start: number, end: number, rule: number, amount: number): void => {
      const at = rows.spanAt(start, end)
      for (const output of grammar.unary[rule].outputs) spanGradients[at + output] += amount
    }
    chart.expect({
      least: MIN_POSTERIOR,
      binary: ruleGradients,
      unary: (start, end, rule, probability) => addSpan(start, end, rule, -probability),
      split(start, split, end, byParent) {
        const at = rows.splitAt(start, split, end)
        for (let parent = 1; parent < byParent.length; parent += 2) {
          ofSplits[at + outputOf(parent)] -= byParent[parent]
          ofSplits[at] -= byParent[parent]
        }
      },
    })
    for (let rule = 0; rule < ruleGradients.length; rule++) ruleGradients[rule] *= -1
    for (const { start, end, rule } of spans) addSpan(start, end, rule, 1)
    for (const { start, split, end, parent, rule } of splits) {
      const at = rows.splitAt(start, split, end)
      ofSplits[at + outputOf(parent)]++
      ofSplits[at]++
      ruleGradients[rule]++
    }
    this.spans.learn(hyperparameters.rate)
    this.splits.learn(hyperparameters.rate)
    grammar.learn(ruleGradients, 2 * hyperparameters.rate)
  }

  private score(
    clues: SpanFeatures,
    { kept, deficit: behind }: Shortlist,
    hyperparameters?: ParserHyperparameters,
  ): ScoredAnchoring {
    const { length } = clues
    const side = length + 1
    const { unary, outputCount, symbolCount, labelCount } = this.grammar
    const { spanRows, splitRows } = this.addFeatures(clues, kept)
    this.spans.score(outputCount, hyperparameters)
    this.splits.score(labelCount + 1, hyperparameters)
    const { scores } = this.spans
    const { scores: ofSplits } = this.splits
    const weights = new Float64Array(symbolCount)
    const spanAt = (start: number, end: number): number => spanRows[start * side + end] * outputCount
    const splitAt = (start: number, split: number, end: number): number =>
      (splitRows.get((start * side + end) * side + split) ?? 0) * (labelCount + 1)
    return {
      length,
      spanAt,
      splitAt,
      symbolsOf: () => WORD_SYMBOLS,
      canSpan: (start, end) => kept[start * side + end] === 1,
      unaryWeight(start, end, rule) {
        const { outputs, isOpen } = unary[rule]
        if (isOpen && end - start === length) return 0
        const at = spanAt(start, end)
        let score = -PRUNER_WEIGHT * behind(start * side + end)
        for (let index = 0; index < outputs.length; index++) score += scores[at + outputs[index]]
        return Math.exp(score)
      },
      splitWeights(start, split, end) {
        weighParents(ofSplits, splitAt(start, split, end), weights, hyperparameters ? TRAINING_GAP : Infinity)
        return weights
      },
    }
  }

  private addFeatures(clues: SpanFeatures, kept: Uint8Array): { spanRows: Int32Array; splitRows: Map<number, number> } {
    const { spans, splits } = this
    const { length } = clues
    const side = length + 1
    const [spanRows, splitRows] = [new Int32Array(side * side), new Map<number, number>()]
    spans.clear()
    splits.clear()
    for (let role = 0; role < 2; role++) for (let gap = 0; gap < side; gap++) clues.addGap(spans.features, role, gap)
    for (let gap = 0; gap < side; gap++) clues.addGap(splits.features, 2, gap)
    for (let start = 0; start < length; start++) {
      spanRows[start * side + start + 1] = spans.features.length
      clues.addWord(spans.features, start)
      for (let end = start + 2; end <= length; end++) {
        const cell = start * side + end
        if (!kept[cell]) continue
        spanRows[cell] = spans.features.length
        clues.addSpan(spans.features, start, end)
        spans.share(start)
        spans.share(side + end)
        for (let split = start + 1; split < end; split++) {
          if (!kept[start * side + split] || !kept[split * side + end]) continue
          splitRows.set(cell * side + split, splits.features.length)
          clues.addSplit(splits.features, start, split, end)
          splits.share(split)
        }
      }
    }
    return { spanRows, splitRows }
  }
}
