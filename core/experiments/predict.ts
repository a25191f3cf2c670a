import { kindOf } from '../corpus/layers/kinds'
import type { LayerId } from '../corpus/layers/layer'
import { findLayer, layersOf, withLayerChanged } from '../corpus/layers/project-layers'
import type { MethodChoice, Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import type { Progress } from '../ml/method'
import { checkOptions } from '../ml/options'
import { findMethod, trainComponent } from '../pipeline/components'
import { Learner } from '../pipeline/learner'
import type { Model } from '../pipeline/model'
import { retrain } from '../pipeline/retrain'
import { inputLayers } from '../pipeline/slots'
import { componentOfTask, type ExperimentTask, isLayerTask, layerOfTask, type LayerTask } from './task'

export interface ExperimentConditions {
  readonly task: ExperimentTask
  readonly setup: Setup
  /** Sentences without the task's layer, for the methods that can learn from those too. */
  readonly text?: readonly Sentence[]
  /** Whether the task starts from bare words, instead of from the gold tags and other word fields that it reads. */
  readonly fromWords?: boolean
}

export function learnsFromText(task: ExperimentTask, choice: MethodChoice): boolean {
  const method = findMethod(componentOfTask(task), choice.method)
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

/** The setup with only the task's layer, shown, and before it the layers that its component reads. */
function setupForLayer(id: LayerTask, setup: Setup): Setup & { inputs: LayerId[] } {
  const own = { ...findLayer(setup, id), id, hidden: false }
  const all = findLayer(setup, id) ? withLayerChanged(setup, id, own) : { ...setup, layers: [...layersOf(setup), own] }
  const inputs = inputLayers(all, [id])
  return { ...setup, layers: [...layersOf(all).filter((layer) => inputs.includes(layer.id)), own], inputs }
}

function predictorOf({ task, setup, fromWords }: ExperimentConditions, model: Model): (gold: Sentence) => Sentence {
  const modelSetup = { language: model.language, tagset: model.tagset, resources: setup.resources }
  if (!isLayerTask(task)) {
    const layers: LayerId[] = fromWords ? ['tags', layerOfTask(task)] : [layerOfTask(task)]
    const learner = new Learner(modelSetup, model, [], layers)
    return (gold) => learner.annotate((layers.includes('tags') ? bareWords : wordsAndTags)(gold), layers)
  }
  const { layers, inputs } = setupForLayer(task, setup)
  const [given, run] = fromWords ? [[], [...inputs, task]] : [inputs, [task]]
  const learner = new Learner({ ...modelSetup, layers }, model, [], run)
  return (gold) =>
    learner.annotate(
      given.reduce((sentence, id) => kindOf(id).copy(gold, id, sentence), bareWords(gold)),
      run,
    )
}

/** A model for one task, trained from nothing. If it must start from words and cannot tag, it gets the default tagger. */
export function trainForExperiment(
  { task, setup, text = [], fromWords }: ExperimentConditions,
  choice: MethodChoice,
  sentences: readonly Sentence[],
  progress?: Progress,
): Model {
  if (isLayerTask(task)) {
    const own = { ...setupForLayer(task, setup), methods: { [componentOfTask(task)]: choice } }
    return retrain(own, undefined, sentences, progress, fromWords ? [...own.inputs, task] : [task])
  }
  const examples = learnsFromText(task, choice) ? [...sentences, ...text.map(bareWords)] : sentences
  const part = trainComponent(task, { ...setup, methods: { [task]: choice } }, examples, progress)
  const model: Model = { language: setup.language, tagset: setup.tagset, parts: { [task]: part } }
  if (!fromWords || canTag(model)) return model
  return { ...model, parts: { ...model.parts, tag: trainComponent('tag', setup, sentences) } }
}

/** Predicts the task's layer for gold sentences, with their gold annotation of that layer removed. */
export function predict(
  conditions: ExperimentConditions,
  model: Model,
  gold: readonly Sentence[],
  progress?: Progress,
): Sentence[] {
  const annotate = predictorOf(conditions, model)
  return gold.map((sentence, index) => {
    progress?.(index / gold.length)
    return annotate(sentence)
  })
}
