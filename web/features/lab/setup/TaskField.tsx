import type { ReactNode } from 'react'
import type { Task } from '../../../../core/corpus/project'
import { TASKS } from '../../../../core/pipeline/components'
import { SelectField } from '../../../ui/controls/fields'
import { LAB_TASKS, useLab, useLabTask } from './lab-state'
import { t } from './messages'

export function TaskField({ tasks = LAB_TASKS }: { tasks?: readonly Task[] }): ReactNode {
  const task = useLabTask(tasks)
  return (
    <SelectField
      label={t('task')}
      value={task}
      choices={tasks.map((value) => ({ value, title: t(`${TASKS[value].layer}Task`) }))}
      onChange={(chosen) => useLab.setState({ task: chosen })}
    />
  )
}
