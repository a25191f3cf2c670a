import './automata.css'
import type { ReactNode } from 'react'
import type { MethodChoice, Task } from '../../../../core/corpus/project'
import { TASKS } from '../../../../core/pipeline/components'
import { describeChoice } from '../setup/lab-state'
import { MethodButton } from '../setup/MethodButton'
import { t } from './messages'
import { useAutomata } from './state'

/** The finite-state methods, recognised by their `specialize` option. */
function methodsFor(task: Task): (typeof TASKS)[Task]['methods'][number][] {
  return TASKS[task].methods.filter(({ options }) => options.some(({ name }) => name === 'specialize'))
}

export function useFiniteStateChoice(task: Task): MethodChoice {
  return useAutomata(({ choices }) => choices[task]) ?? { method: methodsFor(task)[0].name }
}

export function FiniteStateField({ task }: { task: Task }): ReactNode {
  const choice = useFiniteStateChoice(task)
  return (
    <MethodButton
      label={t('method')}
      name={describeChoice(task, choice)}
      methods={methodsFor(task)}
      value={choice}
      onChange={(changed) => useAutomata.setState(({ choices }) => ({ choices: { ...choices, [task]: changed } }))}
    />
  )
}
