import { InputError } from '../../../../core/base/errors'
import { layersOf } from '../../../../core/corpus/layers/project-layers'
import type { Setup } from '../../../../core/corpus/project'
import { isApproved } from '../../../../core/corpus/sentence'
import { saveModel } from '../../../../core/pipeline/model'
import { trainAll } from '../../../../core/pipeline/train-all'
import type { JobContext } from '../../../lib/workers/job'

const NOTHING_APPROVED = {
  en: 'There is nothing to learn from yet. Approve some sentences, or add a treebank as gold.',
  es: 'Aún no hay de qué aprender. Aprueba algunas oraciones o añade un corpus como correcto.',
}

/** Trains every approved layer from nothing, and the segmentation, as `glosa train --task all` does. */
export default function makeStarterJob(setup: Setup, { sentences, progress }: JobContext): Uint8Array {
  const layers = layersOf(setup).filter(({ id, hidden }) => !hidden && sentences.some((one) => isApproved(one, id)))
  if (layers.length === 0) throw new InputError({ cause: NOTHING_APPROVED })
  const examples = sentences.filter((one) => layers.some(({ id }) => isApproved(one, id)))
  return saveModel(trainAll({ ...setup, layers }, examples, { progress }))
}
