// Copies the projects of Glosa 0.1.0 into this release's database, each in one transaction. The originals stay as they
// are, so a failure loses nothing, and a tab of 0.1.0 can go on saving. What that tab saves is copied the next time.
import { newId } from '../lib/new-id'
import { atomically, database, type MigrationRecord, PROJECT_TABLES, type ProjectRecord, type Stamp } from './database'
import { explainStorageError, throwExplained } from './failures'
import { isSameStamp, type LegacyProject, listLegacyProjects, readLegacyProject } from './legacy-database'
import { ifClosed } from './tabs'

export interface MigrationReport {
  /** The names of new projects, each made because both releases changed the same project. */
  readonly separate: string[]
  readonly failed: { readonly record: ProjectRecord; readonly error: unknown }[]
}

interface Options {
  /** The name for a project that is kept beside another with the same origin. */
  rename(name: string): string
  /** A project whose lock this tab holds, and that it has yet to read. */
  readonly opening?: string
}

const stampOf = ({ savedAt, revision }: Stamp): Stamp => ({ savedAt, revision })

/** The id of the copy, if only 0.1.0 has changed the project since the copy was made. */
async function outdatedCopy(original: ProjectRecord, last?: MigrationRecord): Promise<string | undefined> {
  // An original with an older stamp was restored from an archive, and may hold less than the copy.
  if (!last || original.savedAt < last.stamp.savedAt || original.revision < last.stamp.revision) return undefined
  const copy = await database.projects.get(last.copy)
  return copy && isSameStamp(copy, last.stamp) && (!copy.deletedAt || original.deletedAt) ? copy.id : undefined
}

/** Stores the copy. Returns its name if it is a new project, kept beside an existing copy. */
function storeCopy(
  { record, tables }: LegacyProject,
  last: MigrationRecord | undefined,
  rename: Options['rename'],
): Promise<string | undefined> {
  return atomically(async () => {
    // Another tab may have copied it meanwhile.
    if (!isSameStamp((await database.takeOvers.get(record.id))?.stamp, last?.stamp)) return undefined
    const outdated = await outdatedCopy(record, last)
    const id = outdated ?? ((await database.projects.get(record.id)) ? newId() : record.id)
    const isSeparate = id !== record.id
    const name = isSeparate ? rename(record.project.name) : record.project.name
    await database.projects.put({ ...record, id, project: { ...record.project, id, name } })
    for (const table of PROJECT_TABLES) {
      // Two projects must not back up to the same file on disk.
      if (isSeparate && table.name === 'backups') continue
      const rows: readonly object[] = tables[table.name as keyof typeof tables] ?? []
      await table.where('project').equals(id).delete()
      await table.bulkAdd(rows.map((row) => ({ ...row, project: id })))
    }
    await database.takeOvers.put({ original: record.id, copy: id, stamp: stampOf(record) })
    return isSeparate && !outdated ? name : undefined
  })
}

async function migrateProject(record: ProjectRecord, { rename, opening }: Options): Promise<string | undefined> {
  const last = await database.takeOvers.get(record.id)
  if (isSameStamp(last?.stamp, record)) return undefined
  const copy = async (): Promise<string | undefined> => {
    const earlier = await readLegacyProject(record.id)
    return earlier && storeCopy(earlier, last, rename)
  }
  // A copy that a tab has open is not replaced. The work waits in the original until the next time.
  const outdated = await outdatedCopy(record, last)
  return outdated && outdated !== opening ? ifClosed(outdated, copy) : copy()
}

export async function migrateLegacyProjects(options: Options): Promise<MigrationReport> {
  const report: MigrationReport = { separate: [], failed: [] }
  for (const record of await listLegacyProjects().catch(throwExplained)) {
    try {
      const name = await migrateProject(record, options)
      if (name !== undefined) report.separate.push(name)
    } catch (error) {
      report.failed.push({ record, error: explainStorageError(error) })
    }
  }
  return report
}
