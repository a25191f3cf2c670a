import { appendSentences } from '../../../../core/corpus/position'
import type { Project } from '../../../../core/corpus/project'
import { extendTagset, inferTagset } from '../../../../core/corpus/tagsets'
import { STARTERS } from '../../../../core/pipeline/starters'
import { newId } from '../../../lib/new-id'
import { goTo } from '../../../lib/route'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { createProject } from '../../../storage/projects'
import { type Imported, NO_MAPPING, unpackImport } from '../importing/unpack'
import { t } from './messages'

export interface ProjectSetup extends Pick<Project, 'language' | 'tagset' | 'starter' | 'methods'> {
  /** The bytes of the starter, where it is the user's own file. */
  readonly model?: Uint8Array
}

/** Stores a new project and opens it. Nothing is stored if the task is cancelled. */
export async function startProject(
  name: string,
  setup: ProjectSetup,
  { sentences: read, labelSamples }: Imported,
  controls: TaskControls,
): Promise<void> {
  const { language, starter, methods, model } = setup
  const id = newId()
  const sentences = appendSentences(read, { existing: [], idPrefix: newId() })
  const isTagsetEmpty = setup.tagset.tags.length + setup.tagset.chunks.length === 0
  const isAnnotated = labelSamples.some(({ tokens }) => tokens.some(({ tag }) => tag))
  const tagset = isTagsetEmpty && isAnnotated ? inferTagset(labelSamples) : extendTagset(setup.tagset, labelSamples)
  const project = { id, name, language, tagset, starter, methods, createdAt: Date.now(), annotator: '' }
  await createProject(
    project,
    sentences,
    model && starter ? [{ project: id, key: starter, bytes: model }] : [],
    controls,
  )
  goTo(id)
}

export async function startSample(language: 'en' | 'es', controls: TaskControls): Promise<void> {
  const [{ tagset }] = STARTERS.filter(({ name }) => name === language)
  const file = new File([await (await fetch(`samples/${language}.txt`)).blob()], t(language))
  const reading = await runJob('importing/prepare', { files: [file], language }, controls)
  await startProject(
    t(language),
    { language, tagset, starter: language },
    await unpackImport(reading, NO_MAPPING, controls),
    controls,
  )
}
