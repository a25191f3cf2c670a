// A kept model is two project files: the model, and a small file of details, so that listing reads no models.
import { useEffect, useState } from 'react'
import * as v from 'valibot'
import { InputError } from '../../../../core/base/errors'
import { describeError } from '../../../lib/i18n/errors'
import { newId } from '../../../lib/new-id'
import { notify } from '../../../lib/notices'
import type { ModelFile } from '../../../models/model-file'
import { useProject } from '../../../project/corpus'
import { database } from '../../../storage/database'
import { deleteFile, readFile, writeFile } from '../../../storage/files'
import { liveQuery } from '../../../storage/live-query'
import { t } from '../setup/messages'
import type { TrainedModel } from './trained-model'

const options = v.record(v.string(), v.union([v.string(), v.number(), v.boolean()]))
const ModelDetails = v.object({
  version: v.literal(1),
  id: v.string(),
  name: v.string(),
  keptAt: v.number(),
  size: v.number(),
  parts: v.array(v.object({ task: v.string(), method: v.string(), options })),
  /** Absent for a model that was loaded from a file. */
  corpus: v.optional(v.object({ name: v.string(), words: v.number() })),
})

export type KeptModel = v.InferOutput<typeof ModelDetails>

const detailsKey = (id: string): string => `lab/about/${id}`
const modelKey = (id: string): string => `lab/model/${id}`

export async function keepModel(
  project: string,
  { name, corpus }: Pick<KeptModel, 'name' | 'corpus'>,
  { bytes, exposure = new Uint8Array(), parts }: TrainedModel,
): Promise<void> {
  const id = newId()
  const details: KeptModel = { version: 1, id, name, keptAt: Date.now(), size: bytes.length, parts, corpus }
  await writeFile({ project, key: modelKey(id), bytes })
  await writeFile({ project, key: detailsKey(id), bytes: exposure, details })
}

export async function readKeptModel(
  project: string,
  id: string,
  name: string,
): Promise<ModelFile & { exposure: Uint8Array }> {
  const [model, about] = await Promise.all([readFile(project, modelKey(id)), readFile(project, detailsKey(id))])
  if (!model || !about) throw new InputError({ file: name, cause: t.both('gone') })
  return { name, bytes: model.bytes, exposure: about.bytes }
}

export async function renameKeptModel(project: string, model: KeptModel, name: string): Promise<void> {
  const about = await readFile(project, detailsKey(model.id))
  if (about) await writeFile({ ...about, details: { ...model, name } })
}

export async function deleteKeptModel(project: string, id: string): Promise<void> {
  await deleteFile(project, detailsKey(id))
  await deleteFile(project, modelKey(id))
}

export function reportFailure(error: unknown): void {
  notify({ kind: 'error', text: describeError(error) })
}

/** The open project's kept models, newest first, once they have been read. */
export function useKeptModels(): readonly KeptModel[] | undefined {
  const { id } = useProject()
  const [models, setModels] = useState<readonly KeptModel[]>()
  useEffect(() => {
    const files = liveQuery(() =>
      database.files
        .where('[project+key]')
        .between([id, detailsKey('')], [id, detailsKey('\uffff')])
        .toArray(),
    )
    const subscription = files.subscribe((records) => {
      const valid = records.flatMap(({ details }) => (v.is(ModelDetails, details) ? [details] : []))
      setModels(valid.sort((a, b) => b.keptAt - a.keptAt))
    }, reportFailure)
    return () => subscription.unsubscribe()
  }, [id])
  return models
}
