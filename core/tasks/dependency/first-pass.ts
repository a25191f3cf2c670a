// The first pass weighs each word's heads on their own, and keeps a few for the second pass, each with a relation.
import type { Random } from '../../base/random'
import { ArcFeatures } from './arc-features'
import { childrenOf, relationFeatures } from './relation-features'
import type { Relations } from './relations'
import { type ArcScores, bestTree, type HeadPins, LOWEST_SCORE } from './spanning-tree'
import { FeatureLists, indexOfBest, softmax, Weights } from './weights'
import type { Word } from './words'

/** An approved sentence, by position. */
export interface Example {
  readonly words: readonly Word[]
  readonly heads: readonly number[]
  /** Indices into `Relations`, or -1 where the arc has no relation. */
  readonly relations: readonly number[]
  /** The first pass's parse, made before it had learned the sentence. */
  readonly draft?: Draft
}

export interface Hyperparameters {
  readonly rate: number
  readonly dropout: number
}

export interface HeadCandidate {
  readonly head: number
  /** The first pass's log probability. */
  readonly score: number
  /** The hash of the likeliest relation, and that relation's probability. */
  readonly relation: number
  readonly confidence: number
}

export interface Draft {
  /** The best tree, by position. */
  readonly heads: Int32Array
  /** Each word's likely heads, its head in the tree among them. */
  readonly candidates: readonly (readonly HeadCandidate[])[]
}

const CANDIDATES = { fewest: 2, most: 8, leastScore: Math.log(0.003) }
const RATES = { heads: 0.06, relations: 0.12 }
/** Where a draft was this sure of an arc, and rightly, training skips the word most of the time. */
const EASY = { score: Math.log(0.98), confidence: 0.95, skipped: 0.7 }
const lists = new FeatureLists()

export class FirstPass {
  constructor(
    private readonly relations: Relations,
    readonly headWeights = new Weights(22),
    readonly relationWeights = new Weights(21),
  ) {}

  copy(): FirstPass {
    return new FirstPass(this.relations, this.headWeights.copy(), this.relationWeights.copy())
  }

  scoreHeads(words: readonly Word[]): Float64Array[] {
    const features = new ArcFeatures(words)
    return words.map((_, word) => {
      if (word === 0) return new Float64Array(words.length)
      features.addHeads(word, lists.clear())
      const row = softmax(this.headWeights.scoreLists(lists).fill(-Infinity, word, word + 1))
      for (let head = 0; head < row.length; head++) row[head] = Math.max(LOWEST_SCORE, Math.log(row[head]))
      return row
    })
  }

  scoreRelations(words: readonly Word[], children: readonly number[][], head: number, word: number): Float64Array {
    return this.relationWeights.scoreLabels(relationFeatures(words, children, head, word, lists), this.relations.count)
  }

  draft(words: readonly Word[], scores: ArcScores = this.scoreHeads(words), pins?: HeadPins): Draft {
    const heads = bestTree(scores, pins)
    const children = childrenOf(heads)
    const candidates = scores.map((row, word) =>
      (word === 0 ? [] : likelyHeads(row, word, heads[word])).map((head) => {
        const probabilities = softmax(this.scoreRelations(words, children, head, word))
        const best = indexOfBest(probabilities)
        return {
          head,
          score: row[head],
          relation: this.relations.keys[best] ?? 0,
          confidence: probabilities[best] ?? 0,
        }
      }),
    )
    return { heads, candidates }
  }

  learn(example: Example, { rate, dropout }: Hyperparameters, random: Random): void {
    const { words, heads, relations, draft } = example
    const skipped = wordsToSkip(example, this.relations, random)
    const features = new ArcFeatures(words)
    const scale = 1 / (1 - dropout)
    const predicted = heads.map((gold, word) => {
      if (skipped[word]) return gold
      features.addHeads(word, lists.clear())
      lists.dropOut(dropout, random.below(2 ** 30) << 2)
      const probabilities = softmax(this.headWeights.scoreLists(lists, scale).fill(-Infinity, word, word + 1))
      this.headWeights.learnList(lists, probabilities, gold, rate * RATES.heads)
      return indexOfBest(probabilities)
    })
    const children = childrenOf(draft?.heads ?? predicted)
    relations.forEach((gold, word) => {
      if (gold < 0 || skipped[word]) return
      relationFeatures(words, children, heads[word], word, lists).dropOut(dropout, random.below(2 ** 30) << 2)
      const probabilities = softmax(this.relationWeights.scoreLabels(lists, this.relations.count, scale))
      this.relationWeights.learnLabel(lists, probabilities, gold, rate * RATES.relations)
    })
  }
}

/** By position. The root is always skipped. */
export function wordsToSkip({ heads, relations, draft }: Example, { keys }: Relations, random: Random): boolean[] {
  return heads.map((head, word) => {
    const best = draft?.candidates[word].at(0)
    if (best?.head !== head || best.relation !== keys[relations[word]]) return word === 0
    return best.score > EASY.score && best.confidence > EASY.confidence && random.next() < EASY.skipped
  })
}

function likelyHeads(scores: Float64Array, word: number, inTree: number): number[] {
  const left = scores.slice().fill(-Infinity, word, word + 1)
  const heads = [inTree]
  left[inTree] = -Infinity
  while (heads.length < CANDIDATES.most) {
    const best = indexOfBest(left)
    if (left[best] <= (heads.length < CANDIDATES.fewest ? -Infinity : CANDIDATES.leastScore)) break
    heads.push(best)
    left[best] = -Infinity
  }
  return heads
}
