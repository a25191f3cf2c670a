// A log-linear model that picks one of a word's full tags or lemmas. Weights are found by hash, in one fixed table.
import { mix } from '../../ml/crf/features'
import { arrayOf, type ModelData } from '../../ml/method'

export interface Choice {
  readonly value: string
  /** The evidence of the lexicon: in how many passages the word has this value. */
  readonly count: number
  /** Where its weights are. Rivals with consecutive keys share a cache line, which is most of the speed. */
  readonly key: number
  /** Whether it says less than its rivals, and stands unless one of them is much likelier. */
  readonly isSafe: boolean
}

/** Hashes of what is known about a word in its sentence. */
export interface Clues {
  /** Those that involve the word itself, so that learning from them changes no other word. The first is the word alone. */
  readonly own: readonly number[]
  readonly near: readonly number[]
}

const TABLE_SIZE = 1 << 20
const MASK = TABLE_SIZE - 1
/** Saved weights are whole numbers of this fraction. */
const UNIT = 1 / 24
const PRIOR = { weight: 0.7, unseen: 0.1 }
const NEGLIGIBLE = 0.02
/** The lead in log odds that a correction is given. */
const MARGIN = { here: 1, everywhere: 3 }
/** The lead in log odds that a rival needs over a safe choice. */
const CAUTION = 5

const countFeature = (count: number): number => mix(99, Math.clz32(count))

export class Chooser {
  private scores = new Float64Array(64)

  private table?: Float32Array

  /** Checks the arrays now, and gives the function that unpacks them. */
  static check(data: ModelData): () => Chooser {
    const gaps = arrayOf(data, 'gaps', Uint8Array)
    const values = arrayOf(data, 'weights', Int16Array, gaps.length)
    return () => {
      const chooser = new Chooser()
      for (let index = 0, at = 0; index < gaps.length; index++)
        chooser.weights[(at += gaps[index])] = values[index] * UNIT
      return chooser
    }
  }

  /** The weights that are not negligible, each with its distance from the one before. */
  save(): NonNullable<ModelData['arrays']> {
    const { table = [] } = this
    const [gaps, values]: number[][] = [[], []]
    for (let at = 0, last = 0; at < table.length; at++) {
      const value = Math.round(table[at] / UNIT)
      if (value === 0 && at - last < 255) continue
      gaps.push(at - last)
      values.push(Math.max(-0x7fff, Math.min(0x7fff, value)))
      last = at
    }
    return { gaps: Uint8Array.from(gaps), weights: Int16Array.from(values) }
  }

  /** A project with no lemmas or full tags never needs them. */
  private get weights(): Float32Array {
    return (this.table ??= new Float32Array(TABLE_SIZE))
  }

  /** The index of the best choice, leaving out the one at `except`. The first wins a tie. */
  choose(choices: readonly Choice[], clues: Clues, except = -1): number {
    const scores = this.score(choices, clues)
    let best = except === 0 ? 1 : 0
    for (let index = 0; index < choices.length; index++) {
      if (choices[index].isSafe) scores[index] += CAUTION
      if (index !== except && scores[index] > scores[best]) best = index
    }
    return best
  }

  /** One step of gradient descent on the likelihood of the right choice. */
  learn(choices: readonly Choice[], clues: Clues, right: number, rate: number): void {
    const scores = this.score(choices, clues)
    let most = scores[0]
    for (let index = 1; index < choices.length; index++) most = Math.max(most, scores[index])
    let total = 0
    for (let index = 0; index < choices.length; index++) total += scores[index] = Math.exp(scores[index] - most)
    for (let index = 0; index < choices.length; index++) {
      const error = Number(index === right) - scores[index] / total
      if (Math.abs(error) < NEGLIGIBLE) continue
      const { count, key } = choices[index]
      this.weights[(countFeature(count) + key) & MASK] += rate * error
      this.add(clues.own, key, rate * error)
      this.add(clues.near, key, rate * error)
    }
  }

  /** Moves the word's own weights until a person's correction wins: in that context, or for the word in general. */
  insist(choices: readonly Choice[], clues: Clues, right: number, scope: keyof typeof MARGIN): void {
    const features = scope === 'here' ? clues.own : clues.own.slice(0, 1)
    const rival = this.choose(choices, clues, right)
    const lead = this.scores[right] - this.scores[rival]
    if (lead < MARGIN[scope]) this.add(features, choices[right].key, (MARGIN[scope] - lead) / features.length)
  }

  private score(choices: readonly Choice[], { own, near }: Clues): Float64Array {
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
