import type { LayerId } from '../corpus/layers/layer'
import type { Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import type { Progress } from '../ml/method'
import {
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
  { spendStarter = false } = {},
): Model {
  const parts: Components = {}
  setComponent(parts, 'segment', starter?.parts.segment)
  const slots = slotsFor(setup, layers)
  slots.forEach((slot, index) => {
    const sentences = approved.filter((sentence) => isTrainingExample(slot, sentence))
    const kept = reusableComponent(slot, setup, starter?.parts)
    const copy = kept && (spendStarter ? kept : copyComponent(slot.task, kept))
    const report: Progress = (fraction) => progress((index + fraction) / slots.length)
    const needsTraining = sentences.length > 0 || (!copy && taskNamed(slot.task).isWanted?.(setup))
    setComponent(parts, slot.key, needsTraining ? trainSlot(slot, setup, sentences, report, copy) : copy)
  })
  progress(1)
  return { ...starter, language: setup.language, tagset: setup.tagset, parts }
}
