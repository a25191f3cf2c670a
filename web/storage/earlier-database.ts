// The database of Glosa 0.1.0. That release writes into a database of any version, so this one has another name.
import { Dexie } from 'dexie'
import type { Project } from '../../core/corpus/project'
import type { AnnotationRecord, BackupRecord, BlockRecord, DeletedDocumentRecord } from './database'
import type { FileRecord, HistoryRecord, ProjectRecord, ResourceRecord, Stamp } from './database'

const NAME = 'glosa'

/** All the records of one project, by table. */
export interface EarlierProject {
  readonly record: ProjectRecord
  readonly tables: {
    readonly resources: readonly ResourceRecord[]
    readonly blocks: readonly BlockRecord[]
    readonly annotations: readonly AnnotationRecord[]
    readonly history: readonly HistoryRecord[]
    readonly files: readonly FileRecord[]
    readonly deletedDocuments: readonly DeletedDocumentRecord[]
    readonly backups: readonly BackupRecord[]
  }
}

export const isSameStamp = (a?: Stamp, b?: Stamp): boolean => a?.savedAt === b?.savedAt && a?.revision === b?.revision

/** Runs one transaction, if the database exists. With no version declared, Dexie neither creates nor upgrades it. */
async function inEarlier<Result>(
  mode: 'r' | 'rw',
  work: (earlier: Dexie) => Promise<Result>,
): Promise<Result | undefined> {
  if (!(await Dexie.getDatabaseNames()).includes(NAME)) return undefined
  const earlier = new Dexie(NAME, { cache: 'disabled' })
  try {
    await earlier.open()
    return await earlier.transaction(mode, earlier.tables, () => work(earlier))
  } finally {
    earlier.close()
  }
}

const projectsOf = (earlier: Dexie) => earlier.table<ProjectRecord, string>('projects')
const otherTablesOf = (earlier: Dexie) => earlier.tables.filter(({ name }) => name !== 'projects')

export async function listEarlierProjects(): Promise<ProjectRecord[]> {
  return (await inEarlier('r', (earlier) => projectsOf(earlier).toArray())) ?? []
}

export function readEarlierProject(id: string): Promise<EarlierProject | undefined> {
  return inEarlier('r', async (earlier) => {
    const record = await projectsOf(earlier).get(id)
    if (!record) return undefined
    // Version 1 kept the resources in the project's record, and had no table for them.
    const { resources = {}, ...project } = record.project as Project
    const tables: Record<string, unknown[]> = {
      resources: Object.entries(resources).map(([kind, resource], place) => ({ project: id, kind, resource, place })),
    }
    for (const table of otherTablesOf(earlier)) tables[table.name] = await table.where('project').equals(id).toArray()
    return { record: { ...record, project }, tables: tables as unknown as EarlierProject['tables'] }
  })
}

/** Erases a project, unless it has changed since it had this stamp. */
export async function eraseEarlierProject(id: string, stamp: Stamp): Promise<void> {
  await inEarlier('rw', async (earlier) => {
    if (!isSameStamp(await projectsOf(earlier).get(id), stamp)) return
    await projectsOf(earlier).delete(id)
    for (const table of otherTablesOf(earlier)) await table.where('project').equals(id).delete()
  })
}
