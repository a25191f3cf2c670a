// What an experiment trains and scores.
import type { LayerId } from '../corpus/layers/layer'
import type { Task } from '../corpus/project'
import type { TaskLayer } from '../metrics/evaluate'
import type { ComponentName } from '../pipeline/slots'

/** A layer with a component of its own is named by its id, as in `Model.parts`. */
export type LayerTask = 'dependencies' | `word:${string}`
export type ExperimentTask = Task | LayerTask

/** How a task is scored. Every word field is scored as tags are. */
export type ScoredAs = TaskLayer | 'dependencies'

const LAYERS = { tag: 'tags', chunk: 'chunks', parse: 'tree' } as const

export function isLayerTask(name: string): name is LayerTask {
  return name === 'dependencies' || name.startsWith('word:')
}

export function layerOfTask(task: ExperimentTask): Extract<LayerId, TaskLayer | LayerTask> {
  return isLayerTask(task) ? task : LAYERS[task]
}

export function componentOfTask(task: ExperimentTask): ComponentName {
  return task === 'dependencies' ? 'dependency' : isLayerTask(task) ? 'field' : task
}

export function scoredAs(task: ExperimentTask): ScoredAs {
  return task === 'dependencies' ? task : isLayerTask(task) ? 'tags' : LAYERS[task]
}
