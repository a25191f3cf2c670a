// Tests several systems on the same sentences.
import { InputError } from '../base/errors'
import { withChunksOfTree } from '../corpus/gold'
import type { MethodChoice } from '../corpus/project'
import { type Layer, type Sentence, textOf } from '../corpus/sentence'
import { fingerprintOf } from '../corpus/word-fingerprint'
import { checkAligned, evaluate, type Evaluation } from '../metrics/evaluate'
import { type Exposure, exposureTo } from '../metrics/exposure'
import { type AmbiguityClasses, classesIn } from '../metrics/tags'
import type { Progress } from '../ml/method'
import { type Design, splitsOf } from '../ml/splits'
import type { Model } from '../pipeline/model'
import { TASKS } from '../pipeline/parts'
import { canTag, type Conditions, predict, trainModel } from './predict'

/** An outside tool's file, with the line on which each sentence starts. */
interface Output {
  readonly file: string
  readonly sentences: readonly Sentence[]
  readonly lines: readonly number[]
}

/** A method is trained afresh on each training part. */
export type Entrant =
  | { readonly choice: MethodChoice }
  | { readonly model: Model; readonly exposure?: Exposure }
  | { readonly output: Output }

export interface Experiment extends Conditions {
  /** Each has the task's layer, and is scored: choose them with `testableFor`. */
  readonly sentences: readonly Sentence[]
  readonly design: Design
  readonly entrants: readonly Entrant[]
  /** Leaves out, for all entrants, the test sentences whose words any of them saw in training. */
  readonly onlyUnseen?: boolean
}

export interface Outcome {
  readonly predicted: readonly Sentence[]
  readonly evaluation: Evaluation
  readonly classes?: AmbiguityClasses
  /** How many test sentences it saw in training, if that is known. */
  readonly seen?: number
}

/** The share of the time that training takes, as against predicting, for the progress bar. */
const TRAINING = 0.85
const QUOTED = 60

function fail(en: string, es: string, file?: string): never {
  throw new InputError({ file, cause: { en, es } })
}

/** The file's version of each test sentence. It may hold just those, in order, or more. */
function answersFrom(output: Output, layer: Layer, all: readonly Sentence[], test: readonly number[]): Sentence[] {
  const { file, lines } = output
  const sentences = layer === 'chunks' ? output.sentences.map(withChunksOfTree) : output.sentences
  if (!sentences.some((one) => (layer === 'tags' ? one.tokens.some(({ tag }) => tag) : one[layer]))) {
    const [en, es] = { tags: ['tags', 'etiquetas'], chunks: ['chunks', 'sintagmas'], tree: ['trees', 'árboles'] }[layer]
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
  const byWords = new Map(sentences.map((sentence) => [fingerprintOf(sentence), sentence]))
  return test.map((index) => {
    const text = textOf(all[index]).slice(0, QUOTED)
    return (
      byWords.get(fingerprintOf(all[index])) ??
      fail(
        `it lacks the test sentence “${text}”, or splits its words differently`,
        `le falta la oración de prueba «${text}», o separa sus palabras de otro modo`,
        file,
      )
    )
  })
}

/** Gives the indices of the test sentences, and each entrant's outcome on them. Folds are pooled. */
export function runExperiment(
  { sentences, design, entrants, onlyUnseen, ...conditions }: Experiment,
  progress: Progress = () => {},
): { test: number[]; outcomes: Outcome[] } {
  const { layer } = TASKS[conditions.task]
  const pick = (indices: readonly number[]): Sentence[] => indices.map((index) => sentences[index])
  const folds = splitsOf(design, sentences.length).map(({ train, test }) => {
    const exposure = train.length > 0 ? exposureTo(pick(train)) : undefined
    const exposures = entrants.map((one) => ('choice' in one ? exposure : 'model' in one ? one.exposure : undefined))
    const isUnseen = (index: number): boolean =>
      !exposures.some((one) => one?.fingerprints.has(fingerprintOf(sentences[index])))
    return { train, test: onlyUnseen ? test.filter(isUnseen) : test, exposure, exposures }
  })
  const places = folds.flatMap((fold) => fold.test.map((index) => ({ index, fold }))).sort((a, b) => a.index - b.index)
  const test = places.map(({ index }) => index)
  if (test.length === 0) fail('no sentence is left to test on', 'no queda ninguna oración para la prueba')
  if (!folds[0].exposure && entrants.some((entrant) => 'choice' in entrant))
    fail('a method needs sentences to train on', 'un método necesita oraciones con las que entrenarse')
  if (conditions.fromWords && entrants.some((entrant) => 'model' in entrant && !canTag(entrant.model)))
    fail(
      'a model with no tagger cannot start from the words',
      'un modelo sin etiquetador no puede partir de las palabras',
    )
  // A bad file is refused before the wait.
  const given = entrants.map((one) => ('output' in one ? answersFrom(one.output, layer, sentences, test) : []))

  const answersOf = (entrant: Entrant, at: number): Sentence[] => {
    const report: Progress = (fraction) => progress((at + fraction) / entrants.length)
    if ('output' in entrant) return given[at]
    if ('model' in entrant) return predict(conditions, entrant.model, pick(test), report)
    const answers: Sentence[] = []
    folds.forEach((fold, done) => {
      const within: Progress = (fraction) => report((done + fraction) / folds.length)
      const model = trainModel(conditions, entrant.choice, pick(fold.train), (part) => within(part * TRAINING))
      const testing: Progress = (part) => within(TRAINING + part * (1 - TRAINING))
      const predicted = predict(conditions, model, pick(fold.test), testing)
      fold.test.forEach((index, place) => (answers[index] = predicted[place]))
    })
    return test.map((index) => answers[index])
  }

  const outcomes = entrants.map((entrant, at): Outcome => {
    const predicted = answersOf(entrant, at)
    const found = places.flatMap(({ index, fold }) => {
      const exposure = layer === 'tags' ? (fold.exposures[at] ?? fold.exposure) : undefined
      return exposure ? [classesIn(sentences[index], exposure.vocabulary)] : []
    })
    const classes = found.length > 0 ? found : undefined
    const seen = places.filter(({ index, fold }) =>
      fold.exposures[at]?.fingerprints.has(fingerprintOf(sentences[index])),
    )
    const evaluation = evaluate(pick(test), predicted, undefined, classes, {
      tagset: conditions.setup.tagset,
      includeUnseen: true,
    })
    return { predicted, evaluation, classes, seen: folds[0].exposures[at] && seen.length }
  })
  return { test, outcomes }
}
