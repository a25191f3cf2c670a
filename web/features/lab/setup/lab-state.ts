// The lab's choices and results outlive its pages, so that a user can correct a sentence and come back.
import { create } from 'zustand'
import type { LayerId } from '../../../../core/corpus/layers/layer'
import type { MethodChoice, Task } from '../../../../core/corpus/project'
import type { Curves } from '../../../../core/experiments/learning-curve'
import { componentOfTask, type ExperimentTask, layerOfTask, type ScoredAs } from '../../../../core/experiments/task'
import { type ComponentName, findMethod, TASKS } from '../../../../core/pipeline/components'
import { useCorpus } from '../../../project/corpus'
import type { ComparisonReport } from './report'

/** Something to test: a method, a kept model, a shipped starter's file, or an outside tool's output. */
export type SelectedSystem = { readonly name: string } & (
  { readonly choice: MethodChoice } | { readonly kept: string } | { readonly shipped: string } | { readonly file: File }
)

/** The tasks that every project is offered. Its word fields and dependencies add more. */
export const LAB_TASKS: readonly Task[] = ['tag', 'chunk', 'parse']

export type TestMode = 'heldOut' | 'folds' | 'separate' | 'whole'

export interface LabState {
  readonly task: ExperimentTask
  /** The method on the models page. */
  readonly choices: Partial<Record<ExperimentTask, MethodChoice>>
  readonly systems: Partial<Record<ExperimentTask, readonly SelectedSystem[]>>
  readonly testing: TestMode
  readonly percent: number
  readonly folds: number
  readonly shuffle: boolean
  readonly onlyUnseen: boolean
  readonly fromWords: boolean
  readonly steps: number
  readonly report?: ComparisonReport
  readonly curves?: Curves & { readonly layer: ScoredAs; readonly names: readonly string[]; readonly summary: string }
}

export const useLab = create<LabState>(() => ({
  task: 'tag',
  choices: {},
  systems: {},
  testing: 'heldOut',
  percent: 10,
  folds: 5,
  shuffle: false,
  onlyUnseen: false,
  fromWords: false,
  steps: 6,
}))

export function onProjectChange(listener: () => void): void {
  useCorpus.subscribe((now, before) => now.project?.id !== before.project?.id && listener())
}

onProjectChange(() => useLab.setState(useLab.getInitialState(), true))

/** The chosen task if the page offers it, or else the page's first task. */
export function useLabTask<Offered extends ExperimentTask>(offered?: readonly Offered[]): Offered {
  return useLab(({ task }) => (offered ? (offered.find((one) => one === task) ?? offered[0]) : (task as Offered)))
}

export function useLayer(offered?: readonly Task[]): LayerId {
  return layerOfTask(useLabTask(offered))
}

export function methodsOf(task: ExperimentTask): (typeof TASKS)[ComponentName]['methods'] {
  return TASKS[componentOfTask(task)].methods
}

/** The method's name with the options that are not its defaults, as the command line would take them. */
export function describeChoice(task: ExperimentTask, { method, options = {} }: MethodChoice): string {
  const defined = methodsOf(task).find(({ name }) => name === method)?.options ?? []
  const changed = defined.filter(
    ({ name, default: defaultValue }) => String(options[name] ?? defaultValue) !== String(defaultValue),
  )
  return [method, ...changed.map(({ name }) => `${name}=${options[name]}`)].join(' ')
}

export function systemsOf({ task, systems }: LabState): readonly SelectedSystem[] {
  const { name } = findMethod(componentOfTask(task))
  return systems[task] ?? [{ name, choice: { method: name } }]
}

export function setSystems(list: readonly SelectedSystem[]): void {
  useLab.setState(({ task, systems }) => ({ systems: { ...systems, [task]: list } }))
}

export const letterOf = (index: number): string => String.fromCharCode(65 + index)
