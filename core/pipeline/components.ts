// A model has a component for each task. To add a task, give it a line in `ComponentTypes` and a line in `TASKS`.
import { InputError } from '../base/errors'
import { hasLayer } from '../corpus/layers/kinds'
import type { MethodChoice, Setup } from '../corpus/project'
import { isApproved, type Layer, type Sentence } from '../corpus/sentence'
import type { Method, Progress, Trained } from '../ml/method'
import { checkOptions, type Options } from '../ml/options'
import { PARSERS } from '../tasks/constituency/methods'
import type { Parser } from '../tasks/constituency/parser'
import { LEXICON_METHOD, type Morphology } from '../tasks/morphology/morphology'
import type { Chunker } from '../tasks/spans/chunker'
import { CHUNKERS } from '../tasks/spans/methods'
import { TAGGERS } from '../tasks/tagging/methods'
import type { Tagger } from '../tasks/tagging/tagger'
import { renamingFor, untranslated } from './renaming'

export interface ComponentTypes {
  tag: Tagger
  morphology: Morphology & Trained
  chunk: Chunker
  parse: Parser
}

export type ComponentName = keyof ComponentTypes

export interface Component<Name extends ComponentName = ComponentName> {
  readonly method: string
  readonly options: Options
  readonly trained: ComponentTypes[Name]
}

export type Components = { [Name in ComponentName]?: Component<Name> }

interface TaskDefinition<Name extends ComponentName> {
  /** The layer that the component learns from and fills. */
  readonly layer: Layer
  /** The first method is the default. */
  readonly methods: readonly Method<ComponentTypes[Name]>[]
  /** Whether a project has this component even with no training sentences. */
  isWanted(setup: Setup): boolean
}

export const TASKS: { readonly [Name in ComponentName]: TaskDefinition<Name> } = {
  tag: { layer: 'tags', methods: TAGGERS, isWanted: () => true },
  morphology: { layer: 'tags', methods: [LEXICON_METHOD], isWanted: () => true },
  chunk: {
    layer: 'chunks',
    methods: CHUNKERS,
    isWanted: ({ tagset, methods }) => tagset.chunks.length > 0 || methods?.chunk?.method === 'grammar',
  },
  parse: { layer: 'tree', methods: PARSERS, isWanted: () => false },
}

export const COMPONENT_NAMES = Object.keys(TASKS) as ComponentName[]

/** Trees are left out unless they are asked for, since a parser is slow to load and to train. */
export const DEFAULT_LAYERS: readonly Layer[] = ['tags', 'chunks']

export function tasksFor(layers: readonly Layer[]): ComponentName[] {
  return COMPONENT_NAMES.filter((task) => layers.includes(TASKS[task].layer))
}

export function setComponent<Name extends ComponentName>(
  parts: Components,
  name: Name,
  component: Component<Name> | undefined,
): void {
  if (component) Object.assign(parts, { [name]: component })
}

/** The task's method of that name, or its default. */
export function findMethod<Name extends ComponentName>(task: Name, name?: string): Method<ComponentTypes[Name]> {
  const { methods } = TASKS[task]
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
export function reusableComponent<Name extends ComponentName>(
  task: Name,
  setup: Setup,
  parts?: Components,
): Component<Name> | undefined {
  const component: Component<Name> | undefined = parts?.[task]
  if (!component || component.method !== (choiceFor(task, setup)?.method ?? component.method)) return undefined
  const trained = renamingFor(setup.tagset, component.method)?.translate(task, untranslated(component.trained))
  return trained ? { ...component, trained } : component
}

/** Whether the sentence has an approved layer for the task to learn from. */
export function isTrainingExample(task: ComponentName, sentence: Sentence): boolean {
  const { layer } = TASKS[task]
  return sentence.tokens.length > 0 && isApproved(sentence, layer) && hasLayer(sentence, layer)
}

/** Trains the method that the setup picks on sentences that have the task's layer. `starter` may be changed. */
export function trainComponent<Name extends ComponentName>(
  task: Name,
  setup: Setup,
  sentences: readonly Sentence[],
  progress: Progress = () => {},
  starter?: Component<Name>,
): Component<Name> {
  const choice = choiceFor(task, setup)
  const method = findMethod(task, choice?.method ?? starter?.method)
  const options = checkOptions(method, { ...starter?.options, ...choice?.options })
  const renaming = renamingFor(setup.tagset, method.name)
  const trained = method.train({
    sentences: renaming ? sentences.map(renaming.toModel) : sentences,
    options,
    setup: renaming?.modelSetup(setup) ?? setup,
    starter: starter && untranslated(starter.trained),
    progress,
  })
  return { method: method.name, options, trained: renaming?.translate(task, trained) ?? trained }
}

export function copyComponent<Name extends ComponentName>(task: Name, component: Component<Name>): Component<Name> {
  return { ...component, trained: findMethod(task, component.method).load(structuredClone(component.trained.save())) }
}
