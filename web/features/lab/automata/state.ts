import { create } from 'zustand'
import type { MethodChoice, Task } from '../../../../core/corpus/project'
import type { SpecialisationCurves } from '../../../../core/experiments/specialisation-curve'
import type { TaskLayer } from '../../../../core/metrics/evaluate'
import type { LearnedRules } from '../../../../core/tasks/spans/rules/learn'
import { onProjectChange } from '../setup/lab-state'
import type { BuiltAutomata } from './build.job'

/** The tasks that have finite-state methods. */
export const AUTOMATA_TASKS: readonly Task[] = ['tag', 'chunk']

export interface AutomataState {
  readonly choices: Partial<Record<Task, MethodChoice>>
  /** How many sentences to build an automaton from; 0 is all. */
  readonly sample: number
  readonly built?: BuiltAutomata & { id: string; task: Task; language: string; summary: string; example: string }
  /** The sentence whose trellis is drawn, once the user has typed one. */
  readonly sentence?: string
  readonly criteria: readonly string[]
  readonly curves?: SpecialisationCurves & { layer: TaskLayer; summary: string }
  readonly ruleChoice: MethodChoice
  readonly grammar?: LearnedRules & { summary: string }
}

/** Choices and results outlive their pages, like the rest of the lab's. */
export const useAutomata = create<AutomataState>(() => ({
  choices: {},
  sample: 0,
  criteria: ['frequent'],
  ruleChoice: { method: 'rules' },
}))

onProjectChange(() => useAutomata.setState(useAutomata.getInitialState(), true))
