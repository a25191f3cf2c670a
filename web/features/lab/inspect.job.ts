import type { Tagset } from '../../../core/corpus/tagset'
import { loadModel } from '../../../core/pipeline/model'
import type { ModelFile } from '../../models/model-file'
import type { NewModel } from './kept-models'

/** Checks a model file, and tells what is in it. */
export default function inspectJob({ name, bytes }: ModelFile): Pick<NewModel, 'parts'> & { tagset: Tagset } {
  const { parts, tagset } = loadModel(bytes, name)
  return { tagset, parts: Object.entries(parts).map(([task, { method, options }]) => ({ task, method, options })) }
}
