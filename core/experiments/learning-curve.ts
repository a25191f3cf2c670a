// Learning curves: each method's score against the size of its training set.
import { countWords } from '../corpus/gold'
import type { MethodChoice } from '../corpus/project'
import type { MainScore } from '../metrics/evaluate'
import type { Progress } from '../ml/method'
import { splitsOf } from '../ml/splits'
import { type Experiment, runExperiment } from './experiment'

export interface CurvePoint {
  readonly sentences: number
  readonly words: number
  /** One for each method. */
  readonly scores: readonly MainScore[]
}

export interface Curves {
  readonly points: readonly CurvePoint[]
  readonly tested: { readonly sentences: number; readonly words: number }
  /** How many of the test sentences are also in the training part. */
  readonly seen: number
}

export interface CurveRequest extends Omit<Experiment, 'entrants' | 'onlyUnseen'> {
  readonly choices: readonly MethodChoice[]
  readonly steps: number
}

/** Trains on the whole training part, its first half, its first quarter and so on, and tests on the same sentences. */
export function learningCurves(
  { sentences, design, choices, steps, ...rest }: CurveRequest,
  progress: Progress = () => {},
): Curves {
  const [split] = splitsOf(design, sentences.length)
  const [train, test] = [split.train, split.test].map((indices) => indices.map((index) => sentences[index]))
  const sizes = [
    ...new Set(Array.from({ length: steps }, (_, step) => Math.ceil(train.length / 2 ** (steps - 1 - step)))),
  ]
  const work = sizes.reduce((sum, size) => sum + size + test.length, 0)
  let [done, seen] = [0, 0]
  const points = sizes.map((size): CurvePoint => {
    const part = train.slice(0, size)
    const entrants = choices.map((choice) => ({ choice }))
    const { outcomes } = runExperiment(
      { ...rest, sentences: [...part, ...test], design: { kind: 'given', testFrom: size }, entrants },
      (fraction) => progress((done + fraction * (size + test.length)) / work),
    )
    done += size + test.length
    seen = outcomes[0].seen ?? 0
    const scores = outcomes.map(({ score }) => score)
    return { sentences: size, words: countWords(part), scores }
  })
  return { points, tested: { sentences: test.length, words: countWords(test) }, seen }
}
