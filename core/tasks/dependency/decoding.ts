// Runs both passes on one sentence under its pins, and reads arcs and probabilities off the result.
import { hashText } from '../../base/hash'
import { ArcFeatures } from './arc-features'
import type { Draft, FirstPass } from './first-pass'
import type { Arc, ArcCandidate, ArcPins } from './parser'
import { childrenOf } from './relation-features'
import type { Relations } from './relations'
import { relationsIn, type SecondPass } from './second-pass'
import { type ArcScores, bestTree, type HeadPins, headProbabilities } from './spanning-tree'
import { TreeFeatures } from './tree-features'
import type { Word } from './words'

export interface Passes {
  readonly relations: Relations
  readonly first: FirstPass
  readonly second: SecondPass
}

/** How many times the second pass runs, each time on the last tree. */
const ROUNDS = 3
/** How many relations a likely head is offered with. Any other head gets one, unless the sentence is too short to offer this many arcs. */
const RELATIONS_OFFERED = 9
/** Unlikely heads that are further away are not offered, so that a text with no sentence breaks stays affordable. */
const FARTHEST_OFFERED = 120

export class Decoding {
  private readonly headPins: HeadPins
  private readonly draft: Draft
  private readonly between: ArcFeatures
  private readonly scores: ArcScores
  private readonly heads: Int32Array
  private readonly tree: TreeFeatures
  private readonly children: number[][]

  constructor(
    private readonly passes: Passes,
    private readonly words: readonly Word[],
    private readonly pins: ArcPins,
  ) {
    this.headPins = [undefined, ...pins.map((pin) => pin?.head)]
    this.between = new ArcFeatures(words)
    const firstScores = passes.first.scoreHeads(words)
    this.draft = passes.first.draft(words, firstScores, this.headPins)
    this.scores = firstScores
    this.heads = this.draft.heads
    for (let round = 0; round < ROUNDS; round++) {
      const scores = this.rescore(firstScores, this.featuresOf(this.heads))
      // Words that all move at once can swing back and forth, so each round keeps half of the last.
      const last = this.scores
      this.scores =
        round === 0 ? scores : scores.map((row, word) => row.map((score, head) => (score + last[word][head]) / 2))
      this.heads = bestTree(this.scores, this.headPins)
    }
    this.tree = this.featuresOf(this.heads)
    this.children = childrenOf(this.heads)
  }

  arcs(): Arc[] {
    return Array.from(this.heads.subarray(1), (head, index) => {
      const pin = this.pins[index]
      return { head, relation: (pin?.head === head && pin.relation) || this.rankRelations(head, index + 1, 1)[0][0] }
    })
  }

  candidates(): ArcCandidate[][] {
    const kept = this.headPins.map((head, word) => (head === this.heads[word] ? head : undefined))
    return headProbabilities(this.scores, kept)
      .slice(1)
      .map((row, index) => {
        const word = index + 1
        const arcs: ArcCandidate[] = []
        row.forEach((ofHead, head) => {
          const isLikely = head === this.heads[word] || ofHead > 0.01 || row.length <= RELATIONS_OFFERED
          if (head === word || (!isLikely && head > 0 && Math.abs(head - word) > FARTHEST_OFFERED)) return
          for (const [relation, ofRelation] of this.rankRelations(head, word, isLikely ? RELATIONS_OFFERED : 1))
            arcs.push({ head, relation, probability: ofHead * ofRelation })
        })
        return arcs.sort((a, b) => b.probability - a.probability)
      })
  }

  private featuresOf(heads: Int32Array): TreeFeatures {
    const relations = relationsIn(heads, this.draft)
    this.pins.forEach((pin, index) => {
      if (pin?.relation) relations[index + 1] = hashText(pin.relation)
    })
    return new TreeFeatures(this.words, heads, relations, this.between)
  }

  /** The likely heads share nearly all the probability, as the second pass sees fit. The others keep their scores. */
  private rescore(firstScores: ArcScores, tree: TreeFeatures): ArcScores {
    return firstScores.map((row, word) => {
      const candidates = this.draft.candidates[word]
      if (word === 0) return row
      const scores = row.map((score) => score - 1)
      this.passes.second
        .weighHeads(tree, word, candidates)
        .forEach((probability, at) => (scores[candidates[at].head] = Math.log(probability + 1e-9)))
      return scores
    })
  }

  private rankRelations(head: number, word: number, most: number): [string, number][] {
    const { first, second, relations } = this.passes
    const scores = first.scoreRelations(this.words, this.children, head, word)
    const candidate = this.draft.candidates[word].find((other) => other.head === head)
    return relations.rank(candidate ? second.scoreRelations(this.tree, word, candidate, scores) : scores, head, most)
  }
}
