// A release that changes these records adds a version with an upgrade, and stored samples in releases/. It drops no
// table or index, which an older release's Dexie would put back, and it converts what `migration.ts` copies.
import { Dexie, type Table } from 'dexie'
import type { PackedSentences } from '../../core/corpus/packing'
import type { Project, Resource } from '../../core/corpus/project'
import type { HistoryEntry, KeptFile } from '../../core/io/archive/archive'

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
  /** The sentence's id if the edit changed only one sentence, else empty, so a bulk edit takes one index entry. */
  readonly sole: string
}

/** A model or other binary file that belongs to a project. Files under `cache/` can be rebuilt. */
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

/** Identifies a saved state of a project. */
export type Stamp = Pick<ProjectRecord, 'savedAt' | 'revision'>

/** A project of Glosa 0.1.0, and its latest copy here. Kept after the copy is erased, so it is not migrated again. */
export interface MigrationRecord {
  readonly original: string
  readonly copy: string
  /** The state that was copied. */
  readonly stamp: Stamp
}

export interface BackupRecord {
  readonly project: string
  /** The last archive that is known to be saved: when it was made, and the state of the project that it holds. */
  readonly last?: Stamp & { readonly at: number }
  /** An archive that was handed to the browser's downloads. A page cannot see whether that was saved. */
  readonly unconfirmed?: Stamp & { readonly at: number }
  /** The project's `savedAt` after its last merge, and after its last change other than an edit. */
  readonly mergedAt?: number
  readonly changedAt?: number
  readonly snoozedUntil?: number
  /** The archive on disk that is kept up to date. */
  readonly disk?: {
    readonly handle: FileSystemFileHandle
    /** The state of the project that it holds, and the file's own time once that was written. */
    readonly written?: { readonly savedAt: number; readonly lastModified: number }
  }
}

const NAME = 'glosa-2'

// Strict durability: a committed transaction is on the disk, not in the system's cache.
export const database = new Dexie(NAME, { chromeTransactionDurability: 'strict', cache: 'disabled' }) as Dexie & {
  projects: Table<ProjectRecord, string>
  resources: Table<ResourceRecord, [string, string]>
  blocks: Table<BlockRecord, number>
  annotations: Table<AnnotationRecord, [string, string, string]>
  history: Table<HistoryRecord, number>
  files: Table<FileRecord, [string, string]>
  deletedDocuments: Table<DeletedDocumentRecord, [string, string, string]>
  largeEdits: Table<LargeEditRecord, [string, string, string]>
  backups: Table<BackupRecord, string>
  takeOvers: Table<MigrationRecord, string>
}

database.version(1).stores({
  projects: 'id',
  blocks: '++, [project+annotator]',
  annotations: '[project+annotator+id]',
  history: '++, [project+sole]',
  files: '[project+key]',
  deletedDocuments: '[project+annotator+id]',
  backups: 'project',
  resources: '[project+kind]',
  largeEdits: '[project+annotator+id]',
  takeOvers: 'original',
})

// Dexie opens a newer database without complaint. The version that it gives IndexedDB is ten times its own.
database.on(
  'ready',
  () => {
    if (Math.floor(database.backendDB().version / 10) > database.verno) throw new Dexie.VersionError()
  },
  true,
)

/** Lets a page finish its writes before another tab upgrades the database. Otherwise Dexie closes it at once. */
export function beforeUpgrade(finish: () => Promise<unknown>): void {
  database.on('versionchange', ({ newVersion }) => {
    if (newVersion === null) return undefined
    // The next use opens it again, and so runs the version check above.
    void finish().finally(() => database.close({ disableAutoOpen: false }))
    return false
  })
}

/** The tables in which each record names its project. */
export const PROJECT_TABLES: readonly Table<{ readonly project: string }>[] = database.tables.filter(
  ({ name }) => name !== 'projects' && name !== 'takeOvers',
)

/** Runs the writes as one transaction. `write` must await nothing but the database. */
export function atomically<Result>(write: () => Promise<Result>): Promise<Result> {
  return database.transaction('rw', database.tables, write)
}

/** The present time, but always later than the last save, even if the clock has gone back. */
export const nextSavedAt = ({ savedAt }: ProjectRecord): number => Math.max(Date.now(), savedAt + 1)

/** Notes, within a transaction, that the project has changed other than by an edit. */
export async function touchProject(id: string): Promise<void> {
  const record = await database.projects.get(id)
  if (!record) return
  const savedAt = nextSavedAt(record)
  await database.projects.put({ ...record, savedAt })
  await database.backups.put({ ...(await database.backups.get(id)), project: id, changedAt: savedAt })
}
