import type { MethodChoice, Setup, Task } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import type { TaskLayer } from '../metrics/evaluate'
import type { Progress } from '../ml/method'
import { checkOptions } from '../ml/options'
import { findMethod, TASKS, trainComponent } from '../pipeline/components'
import { Learner } from '../pipeline/learner'
import type { Model } from '../pipeline/model'

export interface ExperimentConditions {
  readonly task: Task
  readonly setup: Setup
  /** Sentences without the task's layer, for the methods that can learn from those too. */
  readonly text?: readonly Sentence[]
  /** Whether chunks and trees are found from bare words, instead of from the gold tags. */
  readonly fromWords?: boolean
}

export function learnsFromText(task: Task, choice: MethodChoice): boolean {
  const method = findMethod(task, choice.method)
  return method.learnsFromText?.(checkOptions(method, choice.options)) ?? false
}

export function canTag({ parts }: Model): boolean {
  return parts.tag !== undefined || parts.chunk?.trained.joint !== undefined
}

function bareWords({ id, tokens }: Sentence): Sentence {
  return { id, tokens: tokens.map(({ form, after }) => ({ form, after })) }
}

function wordsAndTags({ id, tokens }: Sentence): Sentence {
  return { id, tokens: tokens.map(({ form, after, tag }) => ({ form, after, tag })), approved: { tags: 'imported' } }
}

/** A model for one task, trained from nothing. If it must start from words and cannot tag, it gets the default tagger. */
export function trainForExperiment(
  { task, setup, text = [], fromWords }: ExperimentConditions,
  choice: MethodChoice,
  sentences: readonly Sentence[],
  progress?: Progress,
): Model {
  const examples = learnsFromText(task, choice) ? [...sentences, ...text.map(bareWords)] : sentences
  const part = trainComponent(task, { ...setup, methods: { [task]: choice } }, examples, progress)
  const model: Model = { language: setup.language, tagset: setup.tagset, parts: { [task]: part } }
  if (!fromWords || canTag(model)) return model
  return { ...model, parts: { ...model.parts, tag: trainComponent('tag', setup, sentences) } }
}

/** Predicts the task's layer for gold sentences, with their gold annotation of that layer removed. */
export function predict(
  { task, setup, fromWords }: ExperimentConditions,
  model: Model,
  gold: readonly Sentence[],
  progress?: Progress,
): Sentence[] {
  const { layer } = TASKS[task]
  const layers: TaskLayer[] = fromWords ? ['tags', layer] : [layer]
  const modelSetup = { language: model.language, tagset: model.tagset, resources: setup.resources }
  const learner = new Learner(modelSetup, model, [], layers)
  const inputOf = layers.includes('tags') ? bareWords : wordsAndTags
  return gold.map((sentence, index) => {
    progress?.(index / gold.length)
    return learner.annotate(inputOf(sentence), layers)
  })
}
