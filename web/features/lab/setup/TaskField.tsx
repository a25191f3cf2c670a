import type { ReactNode } from 'react'
import { type LayerDefinition, layerTitle } from '../../../../core/corpus/layers/layer'
import { shownLayers } from '../../../../core/corpus/layers/project-layers'
import type { Task } from '../../../../core/corpus/project'
import { type ExperimentTask, isLayerTask, scoredAs } from '../../../../core/experiments/task'
import { say } from '../../../lib/i18n/messages'
import { useProject } from '../../../project/corpus'
import { SelectField } from '../../../ui/controls/fields'
import { useLabCorpora } from './corpora'
import { LAB_TASKS, useLab, useLabTask } from './lab-state'
import { t } from './messages'

export function titleOfTask(task: ExperimentTask, layers: readonly LayerDefinition[]): string {
  if (!isLayerTask(task) || task === 'dependencies') return t(`${scoredAs(task)}Task`)
  return say(layerTitle(layers.find(({ id }) => id === task) ?? { id: task }))
}

/** Without `tasks`, it also offers the word fields and dependencies of the project and of the opened files. */
export function TaskField({ tasks }: { tasks?: readonly Task[] }): ReactNode {
  const task = useLabTask<ExperimentTask>(tasks)
  const opened = useLabCorpora(({ corpora }) => corpora)
  const layers = [...shownLayers(useProject()), ...opened.flatMap((corpus) => corpus.layers)]
  const offered = tasks ?? [...new Set([...LAB_TASKS, ...layers.map(({ id }) => id).filter(isLayerTask), task])]
  return (
    <SelectField
      label={t('task')}
      value={task}
      choices={offered.map((value) => ({ value, title: titleOfTask(value, layers) }))}
      onChange={(chosen) => useLab.setState({ task: chosen })}
    />
  )
}
