// A model is overconfident on text unlike its training data. Platt scaling (Platt, 1999) corrects this, fitted to
// the errors that the model makes on sentences that people have checked. The live model has already learned those
// sentences, so each is predicted by a model that learned only from the other folds.
import { arcOf } from '../corpus/layers/dependency'
import { kindNameOf, type LayerId } from '../corpus/layers/layer'
import { spansOf } from '../corpus/layers/spans'
import { fieldValues } from '../corpus/layers/word-field'
import type { Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import { isGold } from '../corpus/unseen'
import type { Progress } from '../ml/method'
import { splitsOf } from '../ml/splits'
import { Learner } from '../pipeline/learner'
import type { Model } from '../pipeline/model'
import { retrain } from '../pipeline/retrain'
import { suggestedLayers } from '../pipeline/slots'
import { type Certainty, certaintyOf } from './certainty'

/** One decision of the model: its estimated probability of error (`doubt`), and whether it was wrong. */
export interface Observation {
  readonly doubt: number
  readonly isWrong: boolean
}

/** A line in log odds, from the model's doubt to the chance of an error. */
export interface PlattScaling {
  readonly slope: number
  readonly intercept: number
  /** How many decisions the line was fitted to. */
  readonly observations: number
}

/** A layer with too few checked decisions has no scaling. */
export type Calibration = Readonly<Partial<Record<LayerId, PlattScaling>>>

const FOLDS = 3
/** Bounds the training time. The sentences approved last are the likeliest to resemble the open ones. */
const MAX_SENTENCES = 600
export const MIN_OBSERVATIONS = 200
const MIN_DOUBT = 1e-6
/** The precisions of a Gaussian prior around no correction, which keeps the fit finite when there is no error. */
const PRIOR = { slope: 4, intercept: 1 }
const NEWTON_STEPS = 50

function logOdds(doubt: number): number {
  const bounded = Math.min(1 - MIN_DOUBT, Math.max(MIN_DOUBT, doubt))
  return Math.log(bounded / (1 - bounded))
}

const sigmoid = (score: number): number => 1 / (1 + Math.exp(-score))

/** A doubt of 0 belongs to a value that a person set, and stays 0. */
export function scaledDoubt(doubt: number, scaling?: PlattScaling): number {
  return scaling && doubt > 0 ? sigmoid(scaling.slope * logOdds(doubt) + scaling.intercept) : doubt
}

/** Logistic regression by Newton's method. Steps are capped, since a full one can overshoot far from the optimum. */
export function fitScaling(observations: readonly Observation[]): PlattScaling | undefined {
  if (observations.length < MIN_OBSERVATIONS) return undefined
  let [slope, intercept] = [1, 0]
  for (let step = 0; step < NEWTON_STEPS; step++) {
    let [slopeGradient, interceptGradient] = [PRIOR.slope * (slope - 1), PRIOR.intercept * intercept]
    let [slopeCurvature, mixedCurvature, interceptCurvature] = [PRIOR.slope, 0, PRIOR.intercept]
    for (const { doubt, isWrong } of observations) {
      const x = logOdds(doubt)
      const chance = sigmoid(slope * x + intercept)
      const [residual, variance] = [chance - Number(isWrong), chance * (1 - chance)]
      slopeGradient += residual * x
      interceptGradient += residual
      slopeCurvature += variance * x * x
      mixedCurvature += variance * x
      interceptCurvature += variance
    }
    const determinant = slopeCurvature * interceptCurvature - mixedCurvature ** 2
    const slopeStep = (interceptCurvature * slopeGradient - mixedCurvature * interceptGradient) / determinant
    const interceptStep = (slopeCurvature * interceptGradient - mixedCurvature * slopeGradient) / determinant
    const shrink = Math.max(1, 10 * Math.abs(slopeStep), Math.abs(interceptStep))
    slope -= slopeStep / shrink
    intercept -= interceptStep / shrink
  }
  return { slope, intercept, observations: observations.length }
}

/** The sentences to calibrate on, in the order of their approval. */
export function checkedSentences(setup: Setup, sentences: readonly Sentence[]): Sentence[] {
  const layers = suggestedLayers(setup)
  return sentences
    .filter((sentence) => layers.some((id) => isGold(sentence, id)))
    .sort((a, b) => (a.effort?.approvedAt ?? 0) - (b.effort?.approvedAt ?? 0))
    .slice(-MAX_SENTENCES)
}

/** What the layer says of each word. In a span layer, that is the spans over the word, with their edges. */
function annotationByWord(sentence: Sentence, id: LayerId): string[] {
  if (kindNameOf(id) === 'dependency') return sentence.tokens.map(arcOf).map((arc) => `${arc?.head} ${arc?.relation}`)
  if (kindNameOf(id) !== 'spans') return fieldValues(sentence, id)
  const words = sentence.tokens.map(() => '')
  for (const { label, start, end } of spansOf(sentence, id) ?? [])
    for (let word = start; word < end; word++) words[word] += `${label} ${start} ${end} `
  return words
}

/** The learner's decisions on the bare words of a sentence, in each layer that is gold there. */
export function observe(learner: Learner, gold: Sentence): Partial<Record<LayerId, Observation[]>> {
  const suggestion = learner.suggest({ id: gold.id, tokens: gold.tokens.map(({ form, after }) => ({ form, after })) })
  const { layers } = certaintyOf(suggestion)
  const observed = (Object.keys(layers) as LayerId[])
    .filter((id) => isGold(gold, id))
    .map((id) => {
      const [wanted, given] = [gold, suggestion.sentence].map((sentence) => annotationByWord(sentence, id))
      return [id, layers[id]?.doubts.map((doubt, word) => ({ doubt, isWrong: given[word] !== wanted[word] }))]
    })
  return Object.fromEntries(observed)
}

export function calibrate(
  setup: Setup,
  starter: Model | undefined,
  sentences: readonly Sentence[],
  progress: Progress = () => {},
): Calibration {
  const checked = checkedSentences(setup, sentences)
  if (checked.length < FOLDS) return {}
  const observed = splitsOf({ kind: 'folds', count: FOLDS, shuffle: false }, checked.length).flatMap((fold, done) => {
    const [train, test] = [fold.train, fold.test].map((indices) => indices.map((index) => checked[index]))
    const model = retrain(setup, starter, train, (fraction) => progress((done + fraction) / FOLDS))
    const learner = new Learner(setup, model, train)
    return test.map((sentence) => observe(learner, sentence))
  })
  return Object.fromEntries(
    suggestedLayers(setup).map((id) => [id, fitScaling(observed.flatMap((one) => one[id] ?? []))]),
  )
}

/** How many of 1,000 words of these sentences can be expected to be annotated wrongly in the layer. */
export function expectedErrors(sentences: readonly Certainty[], id: LayerId, calibration: Calibration = {}): number {
  const doubts = sentences.flatMap(({ layers }) => layers[id]?.doubts ?? [])
  return (
    (1000 * doubts.reduce((sum, doubt) => sum + scaledDoubt(doubt, calibration[id]), 0)) / Math.max(1, doubts.length)
  )
}
