import type { LayerId } from '../../../../core/corpus/layers/layer'
import { starterLayers } from '../../../../core/corpus/layers/presets'
import { extendLabels, findLayer } from '../../../../core/corpus/layers/project-layers'
import { appendSentences } from '../../../../core/corpus/position'
import type { Project } from '../../../../core/corpus/project'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { Tagset } from '../../../../core/corpus/tagset'
import { BUILT_IN_TAGSETS, extendTagset, inferTagset, UPOS } from '../../../../core/corpus/tagsets'
import { STARTERS } from '../../../../core/pipeline/starters'
import { newId } from '../../../lib/new-id'
import { goTo } from '../../../lib/route'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { createProject } from '../../../storage/projects'
import { type Imported, NO_MAPPING, unpackImport } from '../importing/unpack'
import { t } from './messages'

export interface ProjectSetup extends Pick<
  Project,
  'language' | 'tagset' | 'starter' | 'methods' | 'layers' | 'segmentation'
> {
  /** The bytes of the starter, where it is the user's own file. */
  readonly model?: Uint8Array
  /** Set if the user wants to begin with no tags, rather than with the universal tags. */
  readonly hasOwnTags?: boolean
}

/** Fills the lists that the user left empty: from the files, or else with the usual labels. */
function startingTagset(setup: ProjectSetup, samples: readonly Sentence[]): Tagset {
  const has = (id: LayerId): boolean => !!findLayer(setup, id)
  let { tagset } = setup
  if (tagset.tags.length === 0 && !setup.starter) {
    const { chunks } = tagset
    const isTagged = samples.some(({ tokens }) => tokens.some(({ tag }) => tag))
    if (isTagged && chunks.length === 0) return inferTagset(samples)
    if (!isTagged && !setup.hasOwnTags && has('tags')) tagset = { ...UPOS, chunks }
  }
  tagset = extendTagset(tagset, samples)
  if (!has('chunks') || tagset.chunks.length > 0) return tagset
  return { ...tagset, chunks: (BUILT_IN_TAGSETS.find(({ name }) => name === tagset.name) ?? UPOS).chunks }
}

/** Stores a new project and opens it. Nothing is stored if the task is cancelled. */
export async function startProject(
  name: string,
  setup: ProjectSetup,
  { sentences: read, labelSamples }: Imported,
  controls: TaskControls,
): Promise<void> {
  const { language, starter, methods, model, layers } = setup
  const id = newId()
  const sentences = appendSentences(read, { existing: [], idPrefix: newId() })
  const tagset = startingTagset(setup, labelSamples)
  const { segmentation = {} } = setup
  const chosen = Object.keys(segmentation).length > 0 && { segmentation }
  const facts = { id, name, createdAt: Date.now(), annotator: '', ...chosen }
  const project = extendLabels({ ...facts, language, tagset, layers, starter, methods }, labelSamples)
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
    { language, tagset, starter: language, layers: starterLayers(tagset, true) },
    await unpackImport(reading, NO_MAPPING, controls),
    controls,
  )
}
