import type { Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import type { Progress } from '../ml/method'
import {
  type Components,
  copyComponent,
  DEFAULT_LAYERS,
  isTrainingExample,
  reusableComponent,
  setComponent,
  TASKS,
  tasksFor,
  trainComponent,
} from './components'
import type { Model } from './model'

/**
 * Builds a project's model afresh from its starter and its approved layers, so a withdrawn approval leaves no trace.
 * The starter is left as it was, unless `spendStarter` says that it is not needed again, which saves copying it.
 * A component whose method is not the one that the setup picks starts from nothing.
 */
export function retrain(
  setup: Setup,
  starter: Model | undefined,
  approved: readonly Sentence[],
  progress: Progress = () => {},
  layers = DEFAULT_LAYERS,
  { spendStarter = false } = {},
): Model {
  const parts: Components = {}
  const tasks = tasksFor(layers)
  tasks.forEach((task, index) => {
    const sentences = approved.filter((sentence) => isTrainingExample(task, sentence))
    const kept = reusableComponent(task, setup, starter?.parts)
    const copy = kept && (spendStarter ? kept : copyComponent(task, kept))
    const report: Progress = (fraction) => progress((index + fraction) / tasks.length)
    const needsTraining = sentences.length > 0 || (!copy && TASKS[task].isWanted(setup))
    setComponent(parts, task, needsTraining ? trainComponent(task, setup, sentences, report, copy) : copy)
  })
  progress(1)
  return { ...starter, language: setup.language, tagset: setup.tagset, parts }
}
