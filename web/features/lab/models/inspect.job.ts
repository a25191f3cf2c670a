import type { Tagset } from '../../../../core/corpus/tagset'
import { loadModel } from '../../../../core/pipeline/model'
import type { ModelFile } from '../../../models/model-file'
import type { TrainedModel } from './trained-model'

/** Validates a model file, and returns its tagset and components. */
export default function inspectJob({ name, bytes }: ModelFile): Pick<TrainedModel, 'parts'> & { tagset: Tagset } {
  const { parts, tagset } = loadModel(bytes, name)
  return {
    tagset,
    parts: Object.entries(parts).flatMap(([task, part]) =>
      part ? { task, method: part.method, options: part.options } : [],
    ),
  }
}
