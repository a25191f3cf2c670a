// A release that changes these records adds a version with an upgrade, and a sample beside e2e/samples/database-1.json.
import { Dexie, type Table } from 'dexie'
import type { HistoryEntry, KeptFile } from '../../core/archive/archive'
import type { PackedSentences } from '../../core/corpus/packing'
import type { Project, Resource } from '../../core/corpus/project'

export interface ProjectRecord {
  readonly id: string
  readonly project: Omit<Project, 'resources'>
  /** Changes whenever anything that an archive holds does. */
  readonly savedAt: number
  /** Counts the edits. A tab may write only while this is the number that it last saw. */
  readonly revision: number
  /** Kept up to date so that the list of projects reads no sentences. */
  readonly sentences: number
  readonly approved: number
  /** A deleted project keeps all its records until it is deleted for good. */
  readonly deletedAt?: number
}

export interface ResourceRecord {
  readonly project: string
  readonly kind: string
  readonly resource: Resource
  /** Its index among the project's resources. */
  readonly place: number
}

/** Many sentences of one annotator's version. A later block overrides an earlier one. */
export interface BlockRecord extends PackedSentences {
  readonly project: string
  readonly annotator: string
  /** The ids of sentences that earlier blocks hold and that are gone. */
  readonly removed: readonly string[]
}

/** One annotator's version of one sentence, as it was last edited. It overrides the blocks. */
export interface AnnotationRecord {
  readonly project: string
  readonly annotator: string
  readonly id: string
  /** Absent if the sentence was removed. */
  readonly json?: string
}

export interface HistoryRecord extends HistoryEntry {
  readonly project: string
  /** The sentence of an edit that changed only one, or empty, so that a bulk change is one entry of the index. */
  readonly sole: string
}

/** A model or other binary file that belongs to a project. One whose key starts with `cache/` can be made again. */
export interface FileRecord<Details = unknown> extends KeptFile<Details> {
  readonly project: string
}

export interface DeletedDocumentRecord {
  readonly project: string
  readonly annotator: string
  /** The id of its first sentence. */
  readonly id: string
  readonly name: string
  readonly deletedAt: number
  readonly sentences: number
  readonly blocks: readonly PackedSentences[]
}

/** What it takes to reverse an edit of many sentences after the project has been closed. */
export interface LargeEditRecord {
  readonly project: string
  readonly annotator: string
  readonly id: string
}

export interface BackupRecord {
  readonly project: string
  /** When the last archive was made, and the state of the project that it holds. */
  readonly last?: Pick<ProjectRecord, 'savedAt' | 'revision'> & { readonly at: number }
  readonly snoozedUntil?: number
  /** The archive on disk that is kept up to date. */
  readonly disk?: {
    readonly handle: FileSystemFileHandle
    /** The state of the project that it holds, and the file's own time once that was written. */
    readonly written?: { readonly savedAt: number; readonly lastModified: number }
  }
}

// Strict durability: a committed transaction is on the disk, not in the system's cache.
export const database = new Dexie('glosa', { chromeTransactionDurability: 'strict', cache: 'disabled' }) as Dexie & {
  projects: Table<ProjectRecord, string>
  resources: Table<ResourceRecord, [string, string]>
  blocks: Table<BlockRecord, number>
  annotations: Table<AnnotationRecord, [string, string, string]>
  history: Table<HistoryRecord, number>
  files: Table<FileRecord, [string, string]>
  deletedDocuments: Table<DeletedDocumentRecord, [string, string, string]>
  largeEdits: Table<LargeEditRecord, [string, string, string]>
  backups: Table<BackupRecord, string>
}

database.version(1).stores({
  projects: 'id',
  blocks: '++, [project+annotator]',
  annotations: '[project+annotator+id]',
  history: '++, [project+sole]',
  files: '[project+key]',
  deletedDocuments: '[project+annotator+id]',
  backups: 'project',
})

database
  .version(2)
  .stores({ resources: '[project+kind]' })
  .upgrade(async (transaction) => {
    const projects = transaction.table<ProjectRecord & { project: Project }>('projects')
    for (const record of await projects.toArray()) {
      const { resources = {}, ...project } = record.project
      const rows = Object.entries(resources).map(([kind, resource], place) => ({
        project: record.id,
        kind,
        resource,
        place,
      }))
      await transaction.table<ResourceRecord>('resources').bulkPut(rows)
      await projects.put({ ...record, project })
    }
  })

database.version(3).stores({ largeEdits: '[project+annotator+id]' })

/** Every table but `projects`. Each of their records names its project. */
export const PROJECT_TABLES: readonly Table<{ readonly project: string }>[] = database.tables.filter(
  ({ name }) => name !== 'projects',
)

/** Runs the writes as one transaction. It must wait for nothing but the database. */
export function atomically<Result>(write: () => Promise<Result>): Promise<Result> {
  return database.transaction('rw', database.tables, write)
}

/** Notes, within a transaction, that the project has changed other than by an edit. */
export async function touchProject(id: string): Promise<void> {
  const record = await database.projects.get(id)
  if (record) await database.projects.put({ ...record, savedAt: Math.max(Date.now(), record.savedAt + 1) })
}
