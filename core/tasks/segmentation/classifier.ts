// Logistic regression over hashed features. Each candidate's score starts from a prior, which is how the rules'
// decisions stand until there is evidence against them.
import type { Random } from '../../base/random'
import type { HashedWeights } from '../../ml/hashed-weights'
import type { Progress } from '../../ml/method'

export interface Candidate {
  readonly features: readonly number[]
  /** Features that name no word, and so apply to much other text. */
  readonly general?: readonly number[]
  readonly prior: number
}

export interface Example {
  readonly candidates: readonly Candidate[]
  readonly gold: number
  readonly weight: number
}

const RULE_PRIOR = 3
const LEARNING_RATE = 0.15
/** A few examples are repeated until they have made this many updates, so that one correction takes effect. */
const MIN_UPDATES = 3000
const MAX_EPOCHS = 40
/**
 * With few examples, general features learn more slowly, so that one mended abbreviation does not stop every full stop
 * from ending a sentence. Their rate rises from this share of the usual one, which it reaches at `MANY_EXAMPLES`.
 */
const LEAST_GENERAL_RATE = 0.15
const MANY_EXAMPLES = 500
const NEGLIGIBLE_GRADIENT = 0.002

export function combine(first: number, second: number): number {
  const mixed = Math.imul(first ^ (first >>> 15), 0x2c1b3c6d) + second
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39)
}

export const combine3 = (a: number, b: number, c: number): number => combine(combine(a, b), c)

/** Makes each value a feature of its own template, within a group of decisions that share weights. */
export function featuresOf(group: number, values: number[]): number[] {
  for (let template = 0; template < values.length; template++)
    values[template] = combine3(group, template, values[template]) >>> 4
  return values
}

/** 0, 1, 2, then 3 to 4, 5 to 8 and so on. */
export const logBucket = (count: number): number => (count > 0 ? 33 - Math.clz32(count - 1) : 0)

export function boundaryCandidate(
  features: readonly number[],
  general: readonly number[],
  rulesSplit: boolean,
): Candidate {
  return { features, general, prior: rulesSplit ? RULE_PRIOR : -RULE_PRIOR }
}

export const NO_CHANGE: Candidate = { features: [], prior: 0 }

export function boundaryExample(boundary: Candidate, isBoundary: boolean, weight: number): Example {
  return { candidates: [NO_CHANGE, boundary], gold: Number(isBoundary), weight }
}

export const scoreOf = (weights: HashedWeights, { features, general, prior }: Candidate): number =>
  prior + weights.sum(features, 0) + (general ? weights.sum(general, 0) : 0)

export function fit(
  weights: HashedWeights,
  examples: readonly Example[],
  leastEpochs: number,
  random: Random,
  progress: Progress,
): void {
  const epochs = Math.max(leastEpochs, Math.min(MAX_EPOCHS, Math.ceil(MIN_UPDATES / examples.length)))
  const generalRate = LEARNING_RATE * Math.min(1, LEAST_GENERAL_RATE + examples.length / MANY_EXAMPLES)
  // AdaGrad would cancel a larger step, so a weightier example is repeated instead.
  const repeated = examples.flatMap((example) => new Array<Example>(example.weight).fill(example))
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const { candidates, gold } of random.shuffled(repeated)) {
      const scores = candidates.map((candidate) => scoreOf(weights, candidate))
      const best = Math.max(...scores)
      const total = scores.reduce((sum, score) => sum + Math.exp(score - best), 0)
      candidates.forEach(({ features, general = [] }, index) => {
        const gradient = Number(index === gold) - Math.exp(scores[index] - best) / total
        if (Math.abs(gradient) < NEGLIGIBLE_GRADIENT) return
        weights.update(features, 0, gradient, LEARNING_RATE)
        weights.update(general, 0, gradient, generalRate)
      })
    }
    progress((epoch + 1) / epochs)
  }
}
