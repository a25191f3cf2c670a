// A model is a set of components. To add a task, declare what it needs and gives in slots.ts, and give it a line in
// `ComponentTypes` and in `TASKS`.
import { InputError } from '../base/errors'
import { hasLayer } from '../corpus/layers/kinds'
import type { LayerDefinition, LayerId } from '../corpus/layers/layer'
import type { MethodChoice, Setup } from '../corpus/project'
import { isApproved, type Sentence } from '../corpus/sentence'
import type { Method, Progress, Trained } from '../ml/method'
import { checkOptions, type Options } from '../ml/options'
import { PARSERS } from '../tasks/constituency/methods'
import type { Parser } from '../tasks/constituency/parser'
import { graphParser } from '../tasks/dependency/graph-parser'
import type { DependencyParser } from '../tasks/dependency/parser'
import { crfFieldPredictor } from '../tasks/fields/crf'
import type { FieldPredictor } from '../tasks/fields/predictor'
import { LEXICON_METHOD, type Morphology } from '../tasks/morphology/morphology'
import { pointwiseSegmenter } from '../tasks/segmentation/method'
import type { Segmenter } from '../tasks/segmentation/segmenter'
import type { Chunker } from '../tasks/spans/chunker'
import { crfSpanLabeller, type SpanLabeller } from '../tasks/spans/labeller/labeller'
import { CHUNKERS } from '../tasks/spans/methods'
import { TAGGERS } from '../tasks/tagging/methods'
import type { Tagger } from '../tasks/tagging/tagger'
import { layerRenamingFor } from './layer-renaming'
import { renamingFor, untranslated } from './renaming'
import type { ComponentName, SingleTask, Slot } from './slots'
import { dependencyStage } from './stages/dependencies'
import { fieldStage } from './stages/fields'
import { chunkStage, spanStage } from './stages/spans'
import type { Stage, StageContext } from './stages/stage'
import { lemmaStage, tagStage } from './stages/tags'
import { treeStage } from './stages/tree'

export type { ComponentName, SingleTask }

export interface ComponentTypes {
  segment: Segmenter & Trained
  tag: Tagger
  morphology: Morphology & Trained
  chunk: Chunker
  parse: Parser
  spans: SpanLabeller
  field: FieldPredictor
  dependency: DependencyParser
}

export interface Component<Name extends ComponentName = ComponentName> {
  readonly method: string
  readonly options: Options
  readonly trained: ComponentTypes[Name]
  /** Set where the task has a component for each layer. */
  readonly serves?: { readonly task: Name; readonly layer: LayerDefinition }
}

export type Components = { [Name in SingleTask]?: Component<Name> } & { [Id in LayerId]?: Component }

interface TaskDefinition<Name extends ComponentName> {
  /** The first method is the default. */
  readonly methods: readonly Method<ComponentTypes[Name]>[]
  /** Whether a project has this component even with no training sentences. */
  isWanted?(setup: Setup): boolean
  /** Absent for a component that does not annotate sentences. */
  stage?(context: StageContext<ComponentTypes[Name]>): Stage
}

/** The tasks that always learn the same layer. */
type TaskLayers = { tag: 'tags'; morphology: 'tags'; chunk: 'chunks'; parse: 'tree' }

export const TASKS: { readonly [Name in ComponentName]: TaskDefinition<Name> } & {
  readonly [Name in keyof TaskLayers]: { readonly layer: TaskLayers[Name] }
} = {
  segment: { methods: [pointwiseSegmenter] },
  tag: { layer: 'tags', methods: TAGGERS, isWanted: () => true, stage: tagStage },
  morphology: { layer: 'tags', methods: [LEXICON_METHOD], isWanted: () => true, stage: lemmaStage },
  chunk: {
    layer: 'chunks',
    methods: CHUNKERS,
    isWanted: ({ tagset, methods }) => tagset.chunks.length > 0 || methods?.chunk?.method === 'grammar',
    stage: chunkStage,
  },
  parse: { layer: 'tree', methods: PARSERS, stage: treeStage },
  spans: { methods: [crfSpanLabeller], stage: spanStage },
  field: { methods: [crfFieldPredictor], stage: fieldStage },
  dependency: { methods: [graphParser], stage: dependencyStage },
}

export function taskNamed<Name extends ComponentName>(task: Name): TaskDefinition<Name> {
  const tasks: { readonly [Each in ComponentName]: TaskDefinition<Each> } = TASKS
  return tasks[task]
}

export function setComponent(parts: Components, key: string, component: Component | undefined): void {
  if (component) Object.assign(parts, { [key]: component })
}

/** The task's method of that name, or its default. */
export function findMethod<Name extends ComponentName>(task: Name, name?: string): Method<ComponentTypes[Name]> {
  const { methods } = taskNamed(task)
  const method = name === undefined ? methods[0] : methods.find((other) => other.name === name)
  if (method) return method
  const valid = methods.map((other) => other.name).join(', ')
  const en = `there is no method “${name}” for the task ${task}; the methods are ${valid}`
  const es = `no existe el método «${name}» para la tarea ${task}; los métodos son ${valid}`
  throw new InputError({ cause: { en, es } })
}

function choiceFor(task: ComponentName, { methods }: Setup): MethodChoice | undefined {
  return new Map(Object.entries(methods ?? {})).get(task)
}

/** The existing component under the current labels, unless the setup picks another method for its task. */
export function reusableComponent({ task, key, layer }: Slot, setup: Setup, parts?: Components): Component | undefined {
  const component: Component | undefined = parts?.[key]
  if (!component || component.method !== (choiceFor(task, setup)?.method ?? component.method)) return undefined
  if (component.serves) {
    const inner = untranslated(component.trained)
    const trained = (layer && layerRenamingFor(setup, layer)?.translate(task, inner)) ?? inner
    return { ...component, trained, serves: layer && { task, layer } }
  }
  const trained = renamingFor(setup.tagset, component.method)?.translate(task, untranslated(component.trained))
  return trained ? { ...component, trained } : component
}

/** Whether the sentence has an approved layer for the task, or the slot's component, to learn from. */
export function isTrainingExample(learner: keyof TaskLayers | Slot, sentence: Sentence): boolean {
  const layer = typeof learner === 'string' ? TASKS[learner].layer : learner.layer?.id
  return !!layer && sentence.tokens.length > 0 && isApproved(sentence, layer) && hasLayer(sentence, layer)
}

/**
 * Trains the method that the setup picks on sentences that have the task's layer. `starter` may be changed.
 * `layer` is for a task that has a component for each layer.
 */
export function trainComponent<Name extends ComponentName>(
  task: Name,
  setup: Setup,
  sentences: readonly Sentence[],
  progress: Progress = () => {},
  starter?: Component<Name>,
  layer?: LayerDefinition,
): Component<Name> {
  const choice = choiceFor(task, setup)
  const method = findMethod(task, choice?.method ?? starter?.method)
  const options = checkOptions(method, { ...starter?.options, ...choice?.options })
  const renaming = layer ? layerRenamingFor(setup, layer) : renamingFor(setup.tagset, method.name)
  const trained = method.train({
    sentences: renaming ? sentences.map(renaming.toModel) : sentences,
    options,
    setup: renaming?.modelSetup(setup) ?? setup,
    starter: starter && untranslated(starter.trained),
    progress,
    layer,
  })
  const component = { method: method.name, options, trained: renaming?.translate(task, trained) ?? trained }
  return layer ? { ...component, serves: { task, layer } } : component
}

export function trainSlot(
  { task, key, layer }: Slot,
  setup: Setup,
  sentences: readonly Sentence[],
  progress?: Progress,
  starter?: Component,
): Component {
  return trainComponent(task, setup, sentences, progress, starter, key === task ? undefined : layer)
}

export function copyComponent<Name extends ComponentName>(task: Name, component: Component<Name>): Component<Name> {
  return { ...component, trained: findMethod(task, component.method).load(structuredClone(component.trained.save())) }
}
