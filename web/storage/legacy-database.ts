// The database of Glosa 0.1.0. That release writes into a database of any version, so later releases use another name.
import { Dexie } from 'dexie'
import type { Project } from '../../core/corpus/project'
import type {
  AnnotationRecord,
  BackupRecord,
  BlockRecord,
  DeletedDocumentRecord,
  FileRecord,
  HistoryRecord,
  ProjectRecord,
  ResourceRecord,
  Stamp,
} from './database'

const NAME = 'glosa'

/** All the records of one project, by table. */
export interface LegacyProject {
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
async function inLegacyDatabase<Result>(
  mode: 'r' | 'rw',
  work: (legacy: Dexie) => Promise<Result>,
): Promise<Result | undefined> {
  if (!(await Dexie.getDatabaseNames()).includes(NAME)) return undefined
  const legacy = new Dexie(NAME, { cache: 'disabled' })
  try {
    await legacy.open()
    return await legacy.transaction(mode, legacy.tables, () => work(legacy))
  } finally {
    legacy.close()
  }
}

const projectsOf = (legacy: Dexie) => legacy.table<ProjectRecord, string>('projects')
const otherTablesOf = (legacy: Dexie) => legacy.tables.filter(({ name }) => name !== 'projects')

export async function listLegacyProjects(): Promise<ProjectRecord[]> {
  return (await inLegacyDatabase('r', (legacy) => projectsOf(legacy).toArray())) ?? []
}

export function readLegacyProject(id: string): Promise<LegacyProject | undefined> {
  return inLegacyDatabase('r', async (legacy) => {
    const record = await projectsOf(legacy).get(id)
    if (!record) return undefined
    // Version 1 kept the resources in the project's record, and had no table for them.
    const { resources = {}, ...project } = record.project as Project
    const tables: Record<string, unknown[]> = {
      resources: Object.entries(resources).map(([kind, resource], place) => ({ project: id, kind, resource, place })),
    }
    for (const table of otherTablesOf(legacy)) tables[table.name] = await table.where('project').equals(id).toArray()
    return { record: { ...record, project }, tables: tables as unknown as LegacyProject['tables'] }
  })
}

/** Erases a project, unless it has changed since it had this stamp. */
export async function eraseLegacyProject(id: string, stamp: Stamp): Promise<void> {
  await inLegacyDatabase('rw', async (legacy) => {
    if (!isSameStamp(await projectsOf(legacy).get(id), stamp)) return
    await projectsOf(legacy).delete(id)
    for (const table of otherTablesOf(legacy)) await table.where('project').equals(id).delete()
  })
}
