// A log-linear model that picks one of a word's full tags or lemmas. Features are hashed into one fixed table.
import { mix } from '../../ml/crf/features'
import { arrayOf, type ModelData } from '../../ml/method'

export interface ValueCandidate {
  readonly value: string
  /** The number of training passages in which the word has this value. */
  readonly count: number
  /** The offset of its weights. Candidates with consecutive keys share a cache line, which makes scoring fast. */
  readonly key: number
  /** Whether the value is an underspecified default, which wins unless another candidate is much likelier. */
  readonly isDefault: boolean
}

/** The hashed features of a word in its sentence. */
export interface RankerFeatures {
  /** Features that include the word, so their updates affect no other word. The first is the word alone. */
  readonly lexical: readonly number[]
  /** Features of the context and spelling, which words share. */
  readonly contextual: readonly number[]
}

const TABLE_SIZE = 1 << 20
const MASK = TABLE_SIZE - 1
/** Saved weights are rounded to multiples of this step. */
const WEIGHT_STEP = 1 / 24
const PRIOR = { weight: 0.7, unseen: 0.1 }
const MIN_GRADIENT = 0.02
/** The margin in log odds by which a corrected value must win. */
const MARGIN = { here: 1, everywhere: 3 }
/** The margin in log odds that a candidate needs over a default candidate. */
const DEFAULT_BONUS = 5

const COUNT_TEMPLATE = 99
const countFeature = (count: number): number => mix(COUNT_TEMPLATE, Math.clz32(count))

export class CandidateRanker {
  private scores = new Float64Array(64)

  private table?: Float32Array

  /** Checks the arrays now, and gives the function that unpacks them. */
  static check(data: ModelData): () => CandidateRanker {
    const gaps = arrayOf(data, 'gaps', Uint8Array)
    const values = arrayOf(data, 'weights', Int16Array, gaps.length)
    return () => {
      const chooser = new CandidateRanker()
      for (let index = 0, at = 0; index < gaps.length; index++)
        chooser.weights[(at += gaps[index])] = values[index] * WEIGHT_STEP
      return chooser
    }
  }

  /** The weights that are not negligible, each with its distance from the one before. */
  save(): NonNullable<ModelData['arrays']> {
    const { table = [] } = this
    const [gaps, values]: number[][] = [[], []]
    for (let at = 0, last = 0; at < table.length; at++) {
      const value = Math.round(table[at] / WEIGHT_STEP)
      if (value === 0 && at - last < 255) continue
      gaps.push(at - last)
      values.push(Math.max(-0x7fff, Math.min(0x7fff, value)))
      last = at
    }
    return { gaps: Uint8Array.from(gaps), weights: Int16Array.from(values) }
  }

  /** Allocated on first use, since a project with no lemmas or full tags needs no weights. */
  private get weights(): Float32Array {
    return (this.table ??= new Float32Array(TABLE_SIZE))
  }

  /** The index of the best choice, leaving out the one at `except`. The first wins a tie. */
  choose(choices: readonly ValueCandidate[], clues: RankerFeatures, except = -1): number {
    const scores = this.score(choices, clues)
    let best = except === 0 ? 1 : 0
    for (let index = 0; index < choices.length; index++) {
      if (choices[index].isDefault) scores[index] += DEFAULT_BONUS
      if (index !== except && scores[index] > scores[best]) best = index
    }
    return best
  }

  /** One step of gradient descent on the likelihood of the right choice. */
  learn(choices: readonly ValueCandidate[], clues: RankerFeatures, gold: number, rate: number): void {
    const scores = this.score(choices, clues)
    let most = scores[0]
    for (let index = 1; index < choices.length; index++) most = Math.max(most, scores[index])
    let total = 0
    for (let index = 0; index < choices.length; index++) total += scores[index] = Math.exp(scores[index] - most)
    for (let index = 0; index < choices.length; index++) {
      const error = Number(index === gold) - scores[index] / total
      if (Math.abs(error) < MIN_GRADIENT) continue
      const { count, key } = choices[index]
      this.weights[(countFeature(count) + key) & MASK] += rate * error
      this.add(clues.lexical, key, rate * error)
      this.add(clues.contextual, key, rate * error)
    }
  }

  /** Moves the word's own weights until a person's correction wins: in that context, or for the word in general. */
  enforceMargin(
    choices: readonly ValueCandidate[],
    clues: RankerFeatures,
    gold: number,
    scope: keyof typeof MARGIN,
  ): void {
    const features = scope === 'here' ? clues.lexical : clues.lexical.slice(0, 1)
    const rival = this.choose(choices, clues, gold)
    const lead = this.scores[gold] - this.scores[rival]
    if (lead < MARGIN[scope]) this.add(features, choices[gold].key, (MARGIN[scope] - lead) / features.length)
  }

  private score(choices: readonly ValueCandidate[], { lexical: own, contextual: near }: RankerFeatures): Float64Array {
    if (this.scores.length < choices.length) this.scores = new Float64Array(2 * choices.length)
    const { scores, weights } = this
    for (let index = 0; index < choices.length; index++) {
      const { count, key } = choices[index]
      const prior = count && PRIOR.weight * Math.log(1 + count / PRIOR.unseen)
      scores[index] = prior + weights[(countFeature(count) + key) & MASK] + this.sum(own, key) + this.sum(near, key)
    }
    return scores
  }

  private sum(features: readonly number[], key: number): number {
    const { weights } = this
    let sum = 0
    for (let index = 0; index < features.length; index++) sum += weights[(features[index] + key) & MASK]
    return sum
  }

  private add(features: readonly number[], key: number, step: number): void {
    const { weights } = this
    for (let index = 0; index < features.length; index++) weights[(features[index] + key) & MASK] += step
  }
}
