// The score against the number of specialised words, as in figure 6.7 of Pla (2000).
import { countWords } from '../corpus/gold'
import type { MethodChoice } from '../corpus/project'
import { wordFingerprintOf } from '../corpus/word-fingerprint'
import type { MainScore } from '../metrics/evaluate'
import { summariseTraining } from '../metrics/training-summary'
import type { Progress } from '../ml/method'
import { splitsOf } from '../ml/splits'
import { inspectableIn } from '../pipeline/inspect'
import type { Experiment } from './experiment'
import type { Curves } from './learning-curve'
import { predict, trainForExperiment } from './predict'
import { scoreTask } from './scores'

export interface SpecialisationPoint {
  readonly criterion: string
  readonly words: readonly string[]
  readonly score: MainScore
}

export interface SpecialisationCurves extends Omit<Curves, 'points'> {
  readonly points: readonly SpecialisationPoint[]
}

export interface SpecialisationRequest extends Omit<Experiment, 'entrants' | 'onlyUnseen'> {
  readonly choice: MethodChoice
  readonly criteria: readonly string[]
  /** The most words to specialise at each point, going up. A curve ends where its criterion runs out of words. */
  readonly limits: readonly number[]
}

/** Every curve starts from the plain model, with no words. */
export function specialisationCurves(
  { sentences, design, choice, criteria, limits, ...conditions }: SpecialisationRequest,
  progress: Progress = () => {},
): SpecialisationCurves {
  const [split] = splitsOf(design, sentences.length)
  const [train, test] = [split.train, split.test].map((indices) => indices.map((index) => sentences[index]))
  const measure = (specialize: string, words: number): Omit<SpecialisationPoint, 'criterion'> => {
    const model = trainForExperiment(
      conditions,
      { ...choice, options: { ...choice.options, specialize, words } },
      train,
    )
    const { score } = scoreTask(conditions.task, test, predict(conditions, model, test), conditions.setup.tagset)
    return { words: [...(inspectableIn(model, conditions.task)?.specialised ?? [])], score }
  }
  const plain = measure('none', 0)
  const points = criteria.flatMap((criterion, done) => {
    const curve = [plain]
    for (const [step, limit] of limits.entries()) {
      progress((1 + done * limits.length + step) / (1 + criteria.length * limits.length))
      const point = measure(criterion, limit)
      if (point.words.length > curve[step].words.length) curve.push(point)
      if (point.words.length < limit) break
    }
    return curve.map((point) => ({ criterion, ...point }))
  })
  const { fingerprints } = summariseTraining(train)
  const seen = test.filter((sentence) => fingerprints.has(wordFingerprintOf(sentence))).length
  return { points, seen, tested: { sentences: test.length, words: countWords(test) } }
}
