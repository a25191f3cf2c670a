// Converts between a stored project and an `Archive`. This is slow for a large project, so call it from a job.
import { InputError } from '../../core/base/errors'
import type { Sentence } from '../../core/corpus/sentence'
import type { Archive } from '../../core/io/archive/archive'
import { newId } from '../lib/new-id'
import { atomically, database, PROJECT_TABLES, type ProjectRecord } from './database'
import { PROJECT_MISSING, throwExplained } from './failures'
import { isCache } from './files'
import { addHistory, readHistory, toEntries } from './history'
import { readLegacyProject } from './legacy-database'
import { countsOf } from './projects'
import { withoutResources, withStoredResources, writeResources } from './resources'
import { assembleVersion, listAnnotators, type PreparedWrites, prepareVersion, readStoredVersion } from './versions'

/** Everything in the project but its caches, as it stood at one moment. */
export async function projectToArchive(id: string): Promise<Archive & Pick<ProjectRecord, 'revision'>> {
  const { record, project, stored, history, files } = await database
    .transaction('r', database.tables, async () => {
      const record = await database.projects.get(id)
      if (!record) throw new InputError({ cause: PROJECT_MISSING })
      const stored = []
      for (const annotator of await listAnnotators(id))
        stored.push({ annotator, ...(await readStoredVersion(id, annotator)) })
      const keys = await database.files.where('project').equals(id).primaryKeys()
      const files = await database.files.bulkGet(keys.filter(([, key]) => !isCache(key)))
      return {
        record,
        project: await withStoredResources(record.project),
        stored,
        files,
        history: await readHistory(id),
      }
    })
    .catch(throwExplained)
  return {
    project,
    savedAt: record.savedAt,
    revision: record.revision,
    versions: new Map(stored.map((version) => [version.annotator, assembleVersion(version).sentences])),
    history,
    files: files.filter((file) => file !== undefined).map(({ project, ...file }) => file),
  }
}

/** Archives a project of Glosa 0.1.0 without migrating it, so this works even when storage is full. */
export async function legacyProjectToArchive(id: string): Promise<Archive> {
  const earlier = await readLegacyProject(id).catch(throwExplained)
  if (!earlier) throw new InputError({ cause: PROJECT_MISSING })
  const { resources, blocks, annotations, history, files } = earlier.tables
  const annotators = [...new Set([...blocks, ...annotations].map(({ annotator }) => annotator))].sort()
  const versionOf = (name: string): Sentence[] => {
    const isOwn = ({ annotator }: { annotator: string }): boolean => annotator === name
    return assembleVersion({ blocks: blocks.filter(isOwn), records: annotations.filter(isOwn) }).sentences
  }
  const kinds = resources.toSorted((a, b) => a.place - b.place).map(({ kind, resource }) => [kind, resource] as const)
  return {
    project: { ...earlier.record.project, ...(kinds.length > 0 && { resources: Object.fromEntries(kinds) }) },
    savedAt: earlier.record.savedAt,
    versions: new Map(annotators.map((name) => [name, versionOf(name)])),
    history: toEntries(history),
    files: files.filter(({ key }) => !isCache(key)).map(({ project, ...file }) => file),
  }
}

/** Marks a project as deleted and gives it a new id, which frees the old id. */
async function moveToDeleted(record: ProjectRecord): Promise<void> {
  const id = newId()
  const deletedAt = record.deletedAt ?? Date.now()
  await database.projects.add({ ...record, id, project: { ...record.project, id }, deletedAt })
  for (const table of PROJECT_TABLES) {
    const rows = await table.where('project').equals(record.id).toArray()
    await table.where('project').equals(record.id).delete()
    await table.bulkAdd(rows.map((row) => ({ ...row, project: id })))
  }
}

/** Stores the archive whole, or not at all. An existing project with the same id is marked as deleted. */
export async function archiveToProject({ project, savedAt, versions, history, files }: Archive): Promise<void> {
  const { id } = project
  const writes: PreparedWrites[] = []
  for (const [annotator, sentences] of versions) writes.push(await prepareVersion(id, annotator, sentences))
  const counts = countsOf(versions.get(project.annotator) ?? [], project)
  await atomically(async () => {
    const existing = await database.projects.get(id)
    if (existing) await moveToDeleted(existing)
    const revision = existing ? existing.revision + 1 : 0
    await database.projects.put({ id, project: withoutResources(project), savedAt, revision, ...counts })
    await writeResources(project)
    for (const write of writes) await write()
    await addHistory(id, history)
    await database.files.bulkPut(files.map((file) => ({ ...file, project: id })))
    await database.backups.put({ project: id, last: { at: Date.now(), savedAt, revision } })
  }).catch(throwExplained)
}
