import { joinModels, loadModel, type Model } from '../../core/pipeline/model'
import type { ModelFile } from './model-file'

/** For workers, since it loads every method. */
export function openModelFile({ bytes, name, more }: ModelFile): Model {
  const model = loadModel(bytes, name)
  return more ? joinModels(model, openModelFile(more)) : model
}
