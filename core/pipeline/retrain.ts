import type { LayerId } from '../corpus/layers/layer'
import type { Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import type { Progress } from '../ml/method'
import {
  type ComponentName,
  type Components,
  copyComponent,
  isTrainingExample,
  reusableComponent,
  setComponent,
  taskNamed,
  trainSlot,
} from './components'
import type { Model } from './model'
import { slotsFor } from './slots'

/** Their training holds every example's features in memory. */
const SLOW_TASKS: readonly ComponentName[] = ['dependency', 'field']

/** The last sentences, up to this many words. */
function latest(sentences: readonly Sentence[], mostWords: number): Sentence[] {
  let [start, words] = [sentences.length, 0]
  while (start > 0 && (words += sentences[start - 1].tokens.length) <= mostWords) start--
  return sentences.slice(start)
}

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
  layers?: readonly LayerId[],
  { spendStarter = false, mostWordsForSlowTasks = Infinity } = {},
): Model {
  const parts: Components = {}
  setComponent(parts, 'segment', starter?.parts.segment)
  const slots = slotsFor(setup, layers)
  slots.forEach((slot, index) => {
    const examples = approved.filter((sentence) => isTrainingExample(slot, sentence))
    const sentences = SLOW_TASKS.includes(slot.task) ? latest(examples, mostWordsForSlowTasks) : examples
    const kept = reusableComponent(slot, setup, starter?.parts)
    const copy = kept && (spendStarter ? kept : copyComponent(slot.task, kept))
    const report: Progress = (fraction) => progress((index + fraction) / slots.length)
    const needsTraining = sentences.length > 0 || (!copy && taskNamed(slot.task).isWanted?.(setup))
    setComponent(parts, slot.key, needsTraining ? trainSlot(slot, setup, sentences, report, copy) : copy)
  })
  progress(1)
  return { ...starter, language: setup.language, tagset: setup.tagset, parts }
}
