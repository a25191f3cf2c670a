// What a `.glosa` archive holds. docs/keeping.md describes its files.
import type { Bilingual } from '../../base/errors'
import type { Project } from '../../corpus/project'
import type { Sentence } from '../../corpus/sentence'

export const ARCHIVE_EXTENSION = '.glosa'
/** Version 2 lists the project's layers. Release 0.1.0 would mishandle them, and so must refuse it. */
export const ARCHIVE_VERSION = 2

/** One edit, and the sentences that it changed. */
export interface HistoryEntry {
  readonly at: number
  /** Whose version was changed. */
  readonly annotator: string
  /** The name of the person who made the edit, if given. */
  readonly by?: string
  readonly label: Bilingual
  /** Whether this was the undoing of the edit that the label names. */
  readonly undone: boolean
  readonly sentences: readonly string[]
}

/** A file that belongs to the project, such as its own starter or a kept model. */
export interface KeptFile<Details = unknown> {
  readonly key: string
  readonly bytes: Uint8Array
  /** Plain JSON. */
  readonly details?: Details
}

export interface Archive {
  readonly project: Project
  /** When the project was last changed. */
  readonly savedAt: number
  /** Each annotator's sentences, sorted by position. The project's own are under the empty name. */
  readonly versions: ReadonlyMap<string, readonly Sentence[]>
  /** Oldest first. */
  readonly history: readonly HistoryEntry[]
  readonly files: readonly KeptFile[]
}

export function isArchiveName(name: string): boolean {
  return name.toLowerCase().endsWith(ARCHIVE_EXTENSION)
}
