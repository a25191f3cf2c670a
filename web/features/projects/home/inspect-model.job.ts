import { withPlainMeanings } from '../../../../core/corpus/tagsets'
import { loadModel } from '../../../../core/pipeline/model'
import type { ProjectSetup } from './start-project'

/** Checks a user's model file, and tells what a project that starts from it needs. */
export default async function inspectModelJob(file: File): Promise<ProjectSetup> {
  const model = new Uint8Array(await file.arrayBuffer())
  const { language, tagset } = loadModel(model, file.name)
  return { language, tagset: withPlainMeanings(tagset), model, starter: `starter/${file.name}` }
}
