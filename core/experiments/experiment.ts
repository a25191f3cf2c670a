// Tests several systems on the same sentences.
import { InputError } from '../base/errors'
import { withChunksOfTree } from '../corpus/gold'
import { kindOf } from '../corpus/layers/kinds'
import { layerName } from '../corpus/layers/layer'
import type { MethodChoice } from '../corpus/project'
import { type Sentence, textOf } from '../corpus/sentence'
import { wordFingerprintOf } from '../corpus/word-fingerprint'
import { liftCorpus } from '../io/layers'
import { checkAligned } from '../metrics/evaluate'
import { type AmbiguityClasses, ambiguityClassesIn } from '../metrics/tags'
import { summariseTraining, type TrainingSummary } from '../metrics/training-summary'
import type { Progress } from '../ml/method'
import { type SplitDesign, splitsOf } from '../ml/splits'
import type { Model } from '../pipeline/model'
import { canTag, type ExperimentConditions, predict, trainForExperiment } from './predict'
import { scoreTask, type TaskScores, viewFor } from './scores'
import { type ExperimentTask, isLayerTask, layerOfTask, scoredAs } from './task'

/** An outside tool's file, with the line on which each sentence starts. */
interface OutputFile {
  readonly file: string
  readonly sentences: readonly Sentence[]
  readonly lines: readonly number[]
}

/** A system under test: a method to train on each fold, a trained model, or an outside tool's output. */
export type System =
  | { readonly choice: MethodChoice }
  | { readonly model: Model; readonly exposure?: TrainingSummary }
  | { readonly output: OutputFile }

export interface Experiment extends ExperimentConditions {
  /** Each has the task's layer, and is scored: choose them with `testableFor`. */
  readonly sentences: readonly Sentence[]
  readonly design: SplitDesign
  readonly entrants: readonly System[]
  /** Leaves out, for all systems, the test sentences whose words any of them saw in training. */
  readonly onlyUnseen?: boolean
}

export interface SystemResult extends TaskScores {
  readonly predicted: readonly Sentence[]
  readonly classes?: AmbiguityClasses
  /** How many test sentences the system saw in training, if that is known. */
  readonly seen?: number
}

/** The share of the time that training takes, as against predicting, for the progress bar. */
const TRAINING_TIME_SHARE = 0.85
const MAX_QUOTED_LENGTH = 60
const PLURALS = { tag: ['tags', 'etiquetas'], chunk: ['chunks', 'sintagmas'], parse: ['trees', 'árboles'] }

function fail(en: string, es: string, file?: string): never {
  throw new InputError({ file, cause: { en, es } })
}

/** The file's version of each test sentence. It may hold just those, in order, or more. */
function predictionsFromFile(
  output: OutputFile,
  task: ExperimentTask,
  all: readonly Sentence[],
  test: readonly number[],
): Sentence[] {
  const { file, lines } = output
  const layer = layerOfTask(task)
  const read = isLayerTask(task) ? liftCorpus(output.sentences, [{ id: task }]) : output.sentences
  const sentences = layer === 'chunks' ? read.map(withChunksOfTree) : read
  if (!sentences.some((one) => kindOf(layer).layersIn(one).includes(layer))) {
    const [en, es] = isLayerTask(task) ? [layerName(task), `«${layerName(task)}»`] : PLURALS[task]
    fail(`it has no ${en} to score`, `no tiene ${es} que evaluar`, file)
  }
  const whole = [test, all.map((_, index) => index)].find(({ length }) => length === sentences.length)
  if (whole) {
    checkAligned(
      whole.map((index) => all[index]),
      sentences,
      (index) => ({ file, line: lines[index] }),
    )
    return whole === test ? [...sentences] : test.map((index) => sentences[index])
  }
  const byWords = new Map(sentences.map((sentence) => [wordFingerprintOf(sentence), sentence]))
  return test.map((index) => {
    const text = textOf(all[index]).slice(0, MAX_QUOTED_LENGTH)
    return (
      byWords.get(wordFingerprintOf(all[index])) ??
      fail(
        `it lacks the test sentence “${text}”, or splits its words differently`,
        `le falta la oración de prueba «${text}», o separa sus palabras de otro modo`,
        file,
      )
    )
  })
}

/** Gives the indices of the test sentences, and each system's result on them. Folds are pooled. */
export function runExperiment(
  { sentences, design, entrants, onlyUnseen, ...conditions }: Experiment,
  progress: Progress = () => {},
): { test: number[]; outcomes: SystemResult[] } {
  const { task } = conditions
  const pick = (indices: readonly number[]): Sentence[] => indices.map((index) => sentences[index])
  const folds = splitsOf(design, sentences.length).map(({ train, test }) => {
    const exposure = train.length > 0 ? summariseTraining(pick(train).map((one) => viewFor(task, one))) : undefined
    const exposures = entrants.map((one) => ('choice' in one ? exposure : 'model' in one ? one.exposure : undefined))
    const isUnseen = (index: number): boolean =>
      !exposures.some((one) => one?.fingerprints.has(wordFingerprintOf(sentences[index])))
    return { train, test: onlyUnseen ? test.filter(isUnseen) : test, exposure, exposures }
  })
  const testItems = folds
    .flatMap((fold) => fold.test.map((index) => ({ index, fold })))
    .sort((a, b) => a.index - b.index)
  const test = testItems.map(({ index }) => index)
  if (test.length === 0) fail('no sentence is left to test on', 'no queda ninguna oración para la prueba')
  if (!folds[0].exposure && entrants.some((system) => 'choice' in system))
    fail('a method needs sentences to train on', 'un método necesita oraciones con las que entrenarse')
  if (conditions.fromWords && entrants.some((system) => 'model' in system && !canTag(system.model)))
    fail(
      'a model with no tagger cannot start from the words',
      'un modelo sin etiquetador no puede partir de las palabras',
    )
  // A bad file is refused before training starts.
  const fromFiles = entrants.map((one) =>
    'output' in one ? predictionsFromFile(one.output, task, sentences, test) : [],
  )

  const predictionsOf = (system: System, at: number): Sentence[] => {
    const report: Progress = (fraction) => progress((at + fraction) / entrants.length)
    if ('output' in system) return fromFiles[at]
    if ('model' in system) return predict(conditions, system.model, pick(test), report)
    const predictions: Sentence[] = []
    folds.forEach((fold, done) => {
      const within: Progress = (fraction) => report((done + fraction) / folds.length)
      const model = trainForExperiment(conditions, system.choice, pick(fold.train), (part) =>
        within(part * TRAINING_TIME_SHARE),
      )
      const testing: Progress = (part) => within(TRAINING_TIME_SHARE + part * (1 - TRAINING_TIME_SHARE))
      const predicted = predict(conditions, model, pick(fold.test), testing)
      fold.test.forEach((index, place) => (predictions[index] = predicted[place]))
    })
    return test.map((index) => predictions[index])
  }

  const outcomes = entrants.map((system, at): SystemResult => {
    const predicted = predictionsOf(system, at)
    const found = testItems.flatMap(({ index, fold }) => {
      const exposure = scoredAs(task) === 'tags' ? (fold.exposures[at] ?? fold.exposure) : undefined
      return exposure ? [ambiguityClassesIn(sentences[index], exposure.vocabulary)] : []
    })
    const classes = found.length > 0 ? found : undefined
    const seen = testItems.filter(({ index, fold }) =>
      fold.exposures[at]?.fingerprints.has(wordFingerprintOf(sentences[index])),
    )
    const scores = scoreTask(task, pick(test), predicted, conditions.setup.tagset, classes)
    return { ...scores, predicted, classes, seen: folds[0].exposures[at] && seen.length }
  })
  return { test, outcomes }
}
