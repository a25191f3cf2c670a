import { atomically, type BackupRecord, database, type ProjectRecord } from './database'

export interface BackupState {
  readonly record: ProjectRecord
  readonly backup: BackupRecord
}

export async function readBackupState(project: string): Promise<BackupState | undefined> {
  const [record, backup = { project }] = await Promise.all([
    database.projects.get(project),
    database.backups.get(project),
  ])
  return record && { record, backup }
}

export function changeBackup(project: string, changes: Partial<BackupRecord>): Promise<void> {
  return atomically(async () => {
    await database.backups.put({ ...(await database.backups.get(project)), ...changes, project })
  })
}

/** Counts a downloaded archive as the last backup, unless a later archive is known to be saved. */
export function confirmBackup(project: string, downloaded: NonNullable<BackupRecord['last']>): Promise<void> {
  return atomically(async () => {
    const { last, unconfirmed } = (await database.backups.get(project)) ?? {}
    if (!last || last.at <= downloaded.at) await changeBackup(project, { last: downloaded })
    if (unconfirmed?.at === downloaded.at) await changeBackup(project, { unconfirmed: undefined })
  })
}

/** Notes that others' work has just been merged in, which calls for a backup at once. */
export function noteMerge(project: string): Promise<void> {
  return atomically(async () => {
    const record = await database.projects.get(project)
    if (record) await changeBackup(project, { mergedAt: record.savedAt, snoozedUntil: undefined })
  })
}
