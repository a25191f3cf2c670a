import { InputError } from '../../core/base/errors'
import { withUsedLayers } from '../../core/corpus/layers/infer'
import { mainLayer } from '../../core/corpus/layers/project-layers'
import type { Project, Setup } from '../../core/corpus/project'
import { isApproved, type Sentence } from '../../core/corpus/sentence'
import { withPlainMeanings } from '../../core/corpus/tagsets'
import type { TaskControls } from '../lib/workers/job'
import { atomically, database, type FileRecord, nextSavedAt, PROJECT_TABLES, type ProjectRecord } from './database'
import { PROJECT_MISSING, throwExplained } from './failures'
import { eraseLegacyProject } from './legacy-database'
import { withoutResources, withStoredResources, writeResources } from './resources'
import { assembleVersion, listAnnotators, prepareVersion, readStoredVersion, readVersion } from './versions'

/** A sentence counts as approved by the project's main layer. */
export function countsOf(sentences: readonly Sentence[], setup: Setup): Pick<ProjectRecord, 'sentences' | 'approved'> {
  const layer = mainLayer(setup)
  return { sentences: sentences.length, approved: sentences.filter((one) => layer && isApproved(one, layer)).length }
}

/** Lists the layers of a project of release 0.1.0, once. Its stamp stays, since nothing of the user's has changed. */
async function withListedLayers(record: ProjectRecord, project: Project, open: readonly Sentence[]): Promise<Project> {
  if (project.layers) return project
  const { id, annotator, tagset } = project
  const others = (await listAnnotators(id)).filter((name) => name !== annotator)
  const versions = await Promise.all(others.map((name) => readVersion(id, name)))
  const listed = withUsedLayers({ ...project, tagset: withPlainMeanings(tagset) }, [open, ...versions].flat())
  // If the disk is full, the project still opens, and its layers are worked out again the next time.
  await atomically(async () => {
    if ((await database.projects.get(id))?.revision !== record.revision) return
    await database.projects.update(id, { project: withoutResources(listed) })
  }).catch(() => undefined)
  return listed
}

/** The latest first, deleted ones included. */
export async function listProjects(): Promise<ProjectRecord[]> {
  return (await database.projects.toArray().catch(throwExplained)).sort((a, b) => b.savedAt - a.savedAt)
}

export function readProject(id: string): Promise<ProjectRecord | undefined> {
  return database.projects.get(id).catch(throwExplained)
}

/** A project and its open version, as they stood at one moment. */
export async function loadProject(
  id: string,
): Promise<{ record: ProjectRecord & { project: Project } } & ReturnType<typeof assembleVersion>> {
  const { record, stored } = await database
    .transaction('r', [database.projects, database.resources, database.blocks, database.annotations], async () => {
      const record = await database.projects.get(id)
      if (!record || record.deletedAt) throw new InputError({ cause: PROJECT_MISSING })
      const project = await withStoredResources(record.project)
      return { record: { ...record, project }, stored: await readStoredVersion(id, project.annotator) }
    })
    .catch(throwExplained)
  const version = assembleVersion(stored)
  const project = await withListedLayers(record, record.project, version.sentences).catch(throwExplained)
  // The counts are those of the version that was open before, if the annotator has changed.
  const counts = countsOf(version.sentences, project)
  if (counts.sentences !== record.sentences || counts.approved !== record.approved) {
    await database.projects.update(id, counts).catch(() => undefined)
  }
  return { record: { ...record, project }, ...version }
}

/** Stores a new project whole, or not at all. */
export async function createProject(
  project: Project,
  sentences: readonly Sentence[],
  files: readonly FileRecord[] = [],
  controls?: Partial<TaskControls>,
): Promise<void> {
  const { id, annotator } = project
  const writeSentences = await prepareVersion(id, annotator, sentences, controls)
  await atomically(async () => {
    const record = { id, project: withoutResources(project), savedAt: Date.now(), revision: 0 }
    await database.projects.add({ ...record, ...countsOf(sentences, project) })
    await writeResources(project)
    await writeSentences()
    await database.files.bulkAdd(files)
    controls?.signal?.throwIfAborted()
  }).catch(throwExplained)
}

/** Renames a project that no tab has open. */
export async function renameProject(id: string, name: string): Promise<void> {
  await atomically(async () => {
    const record = await database.projects.get(id)
    if (!record) throw new InputError({ cause: PROJECT_MISSING })
    const { project, revision } = record
    await database.projects.put({
      ...record,
      project: { ...project, name },
      revision: revision + 1,
      savedAt: nextSavedAt(record),
    })
  }).catch(throwExplained)
}

export async function setDeleted(id: string, deleted: boolean): Promise<void> {
  await database.projects.update(id, { deletedAt: deleted ? Date.now() : undefined }).catch(throwExplained)
}

/** Erases the original in Glosa 0.1.0 as well, unless the original has changed since it was migrated. */
export async function eraseProject(id: string): Promise<void> {
  for (const { original, copy, stamp } of await database.takeOvers.toArray().catch(throwExplained)) {
    if (copy === id) await eraseLegacyProject(original, stamp).catch(throwExplained)
  }
  await atomically(async () => {
    await database.projects.delete(id)
    for (const table of PROJECT_TABLES) await table.where('project').equals(id).delete()
  }).catch(throwExplained)
}
