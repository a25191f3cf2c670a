import { starterLayers } from '../../../../core/corpus/layers/presets'
import { withPlainMeanings } from '../../../../core/corpus/tagsets'
import { loadModel } from '../../../../core/pipeline/model'
import { layersDefinedIn } from '../../../../core/pipeline/predictor'
import type { ProjectSetup } from './start-project'

/** Checks a user's model file, and tells what a project that starts from it needs. */
export default async function inspectModelJob(file: File): Promise<ProjectSetup> {
  const model = new Uint8Array(await file.arrayBuffer())
  const loaded = loadModel(model, file.name)
  const { language, tagset, parts } = loaded
  const usual = starterLayers(tagset).filter(({ id }) => id !== 'chunks' || parts.chunk)
  const layers = parts.dependencies && [...usual, ...layersDefinedIn(loaded)]
  return { language, tagset: withPlainMeanings(tagset), layers, model, starter: `starter/${file.name}` }
}
