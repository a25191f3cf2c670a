import { saveModel } from '../../../../core/pipeline/model'
import type { ModelFile } from '../../../models/model-file'
import { openModelFile } from '../../../models/open-model-file'

/** Merges the components of several model files. For each task, the last file wins. All credits are kept. */
export default function mergeJob(files: readonly ModelFile[]): Uint8Array {
  const models = files.map(openModelFile)
  const parts = Object.assign({}, ...models.map((model) => model.parts))
  const used = models.filter((model) => Object.entries(model.parts).some(([task, part]) => parts[task] === part))
  const [credit, licence] = (['credit', 'licence'] as const).map(
    (key) => [...new Set(used.flatMap((model) => model[key] ?? []))].join('; ') || undefined,
  )
  return saveModel({ ...models[models.length - 1], credit, licence, parts })
}
