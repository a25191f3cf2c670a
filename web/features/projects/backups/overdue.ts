import type { BackupState } from '../../../storage/backups'

export const DAY_MS = 24 * 60 * 60 * 1000
const MOST_EDITS = 1000
const MOST_DAYS = 7

/** Work that is not backed up. `changes` are not edits: a saved model, say, or sentences assigned to an annotator. */
export type Overdue = { readonly what: 'merge' | 'changes' } | { readonly what: 'edits'; readonly count: number }

export function hasUnbackedMerge({ backup: { mergedAt, last } }: BackupState): boolean {
  return mergedAt !== undefined && mergedAt > (last?.savedAt ?? 0)
}

/** Whether anything has been done in the project since it was created. */
export function hasWork({ record, backup }: BackupState): boolean {
  return record.revision > 0 || (backup.changedAt ?? backup.mergedAt) !== undefined
}

/** Why a backup is due, unless none is or the reminder is snoozed. */
export function overdueWork(state: BackupState, now: number): Overdue | undefined {
  const { record, backup } = state
  const { last, snoozedUntil = 0, changedAt = 0 } = backup
  if (now < snoozedUntil) return undefined
  if (hasUnbackedMerge(state)) return { what: 'merge' }
  const count = record.revision - (last?.revision ?? 0)
  const isOld = now - (last?.at ?? record.project.createdAt) >= MOST_DAYS * DAY_MS
  if (count >= MOST_EDITS || (count > 0 && isOld)) return { what: 'edits', count }
  return isOld && changedAt > (last?.savedAt ?? 0) ? { what: 'changes' } : undefined
}
