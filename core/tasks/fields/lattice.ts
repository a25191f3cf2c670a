// A linear-chain CRF over each word's best candidates, pruned by the words' own scores (Müller, Schmid and Schütze, 2013).
import { tally } from '../../base/maps'
import { mix } from '../../ml/crf/features'
import type { Candidate } from './candidates'
import { type Marginals, marginalsOf } from './chain'
import type { HashedWeights } from '../../ml/hashed-weights'
import type { Value } from './values'

/** One word of a sentence. */
export interface Position {
  readonly tag: number
  readonly features: readonly number[]
  readonly candidates: readonly Candidate[]
  /** The gold or pinned candidate, which pruning keeps. */
  readonly required?: Candidate
}

interface Scored {
  readonly candidate: Candidate
  readonly score: number
}

const BEAM = { size: 12, width: 8 }
const MIN_GRADIENT = 0.01

/** Scores each part once, however many candidates share it. */
function bestCandidates({ features, candidates, required }: Position, weights: HashedWeights): Scored[] {
  const partScores = new Map<number, number>()
  let best = -Infinity
  const scored = candidates.map((candidate) => {
    let score = candidate.prior + weights.sum(candidate.evidence, 0)
    for (const part of candidate.value.parts) {
      let partScore = partScores.get(part)
      if (partScore === undefined) partScores.set(part, (partScore = weights.sum(features, part)))
      score += partScore
    }
    best = Math.max(best, score)
    return { candidate, score }
  })
  return scored
    .filter(({ candidate, score }) => score > best - BEAM.width || candidate === required)
    .sort((a, b) => b.score - a.score)
    .filter(({ candidate }, rank) => rank < BEAM.size || candidate === required)
}

/** The two values together, and whether they agree in each feature that both have. */
function transitionFeatures(from: Value, to: Value, tags: number): number[] {
  const pair = mix(mix(301, from.hash), to.hash)
  const features = [pair, mix(pair, tags)]
  for (const [name, value] of to.attributes) {
    for (const [otherName, otherValue] of from.attributes)
      if (name === otherName) features.push(mix(mix(mix(302, name), tags), Number(value === otherValue)))
  }
  return features
}

export class Lattice {
  /** For each word, the candidates that pruning kept. */
  readonly candidates: Candidate[][]
  readonly marginals: Marginals

  /** With `isPinned`, each word that has a required candidate must take it. */
  constructor(
    private readonly positions: readonly Position[],
    private readonly weights: HashedWeights,
    isPinned: boolean,
  ) {
    const scored = positions.map((position) => bestCandidates(position, weights))
    this.candidates = scored.map((row) => row.map(({ candidate }) => candidate))
    const pins = positions.map(({ required }, word) => required && this.candidates[word].indexOf(required))
    this.marginals = marginalsOf({
      scores: scored.map((row) => row.map(({ score }) => score)),
      transition: (word, from, to) => weights.sum(this.transition(word, from, to), 0),
      pins: isPinned ? pins : undefined,
    })
  }

  prefersRequired(): boolean {
    return this.marginals.words.every(
      (row, word) => this.candidates[word][row.indexOf(Math.max(...row))] === this.positions[word].required,
    )
  }

  probabilityOfRequired(word: number): number {
    const { required } = this.positions[word]
    return required ? this.marginals.words[word][this.candidates[word].indexOf(required)] : 0
  }

  /** One step up the gradient of the required candidates' log likelihood. */
  learn(rate: number): void {
    const { positions, candidates, marginals, weights } = this
    const step = (features: readonly number[], offset: number, gradient: number): void => {
      if (Math.abs(gradient) >= MIN_GRADIENT) weights.update(features, offset, gradient, rate)
    }
    const isGold = (word: number, at: number): boolean => candidates[word][at] === positions[word].required
    positions.forEach(({ features }, word) => {
      const byPart = new Map<number, number>()
      candidates[word].forEach(({ value, evidence }, at) => {
        const gradient = Number(isGold(word, at)) - marginals.words[word][at]
        step(evidence, 0, gradient)
        for (const part of value.parts) tally(byPart, part, gradient)
      })
      byPart.forEach((gradient, part) => step(features, part, gradient))
      if (word === 0) return
      const size = candidates[word].length
      marginals.pairs(word).forEach((probability, at) => {
        const [from, to] = [Math.floor(at / size), at % size]
        const gradient = Number(isGold(word - 1, from) && isGold(word, to)) - probability
        if (Math.abs(gradient) >= MIN_GRADIENT) step(this.transition(word, from, to), 0, gradient)
      })
    })
  }

  private transition(word: number, from: number, to: number): number[] {
    const { candidates, positions } = this
    const tags = mix(positions[word - 1].tag, positions[word].tag)
    return transitionFeatures(candidates[word - 1][from].value, candidates[word][to].value, tags)
  }
}
