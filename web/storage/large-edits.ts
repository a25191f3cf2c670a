// The latest large edits of each version, which can be reverted after the project has been closed.
import { Dexie, type Table } from 'dexie'
import type { Bilingual } from '../../core/base/errors'
import type { Edit } from '../../core/corpus/edit'
import { type EditSummary, netChanges, summariseChange, summariseProjectChange } from '../../core/corpus/large-edit'
import type { PackedSentences } from '../../core/corpus/packing'
import { mapInBatches } from '../lib/event-loop'
import { database, type LargeEditRecord } from './database'
import { labelledBy, packBlocks, type PreparedWrites, storedTagset, type WithRelabellings } from './versions'

/** Edits of the tagset alone are counted apart, so that typing in its text never pushes out an edit of sentences. */
export const MAX_LARGE_EDITS = { sentences: 30, tagset: 10 }

export interface LargeEdit extends LargeEditRecord, EditSummary, WithRelabellings {
  readonly label: Bilingual
  readonly at: number
  /** The sentences as they were before the edit. */
  readonly blocks: readonly PackedSentences[]
}

const table = (): Table<LargeEdit> => database.largeEdits as Table<LargeEdit>

const editsOf = (project: string, annotator: string, kind = '') =>
  table()
    .where('[project+annotator+id]')
    .between([project, annotator, kind], [project, annotator, kind ? `${kind}~` : Dexie.maxKey])

const sortable = (number: number): string => String(number).padStart(15, '0')

/** Prepares to store the edit and delete the oldest. `revision` orders edits that were made at the same time. */
export async function prepareLargeEdit(
  { project, annotator, revision }: { project: string; annotator: string; revision: number },
  edit: Edit,
  at: number,
): Promise<PreparedWrites> {
  const changes = netChanges(edit.sentences)
  const kind = changes.length > 0 ? 'sentences' : 'tagset'
  const record: LargeEdit = {
    project,
    annotator,
    id: `${kind} ${sortable(at)} ${sortable(revision)}`,
    label: edit.label,
    at,
    changes: await mapInBatches(changes, summariseChange),
    projectChange: summariseProjectChange(edit),
    blocks: await packBlocks(changes.flatMap(({ before }) => before ?? [])),
  }
  return async (tagset) => {
    const older = await editsOf(project, annotator, kind).primaryKeys()
    await table().bulkDelete(older.slice(0, 1 - MAX_LARGE_EDITS[kind]))
    await table().put({ ...record, ...labelledBy(tagset ?? (await storedTagset(project))) })
  }
}

/** The latest first. It includes edits that have been undone or reverted. */
export async function listLargeEdits(project: string, annotator: string): Promise<LargeEdit[]> {
  return (await editsOf(project, annotator).toArray()).reverse().sort((a, b) => b.at - a.at)
}
