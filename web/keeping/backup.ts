import { liveQuery } from 'dexie'
import { create } from 'zustand'
import { ARCHIVE_EXTENSION } from '../../core/archive/archive'
import type { Project } from '../../core/corpus/project'
import { describeError } from '../i18n/errors'
import { currentProject, useCorpus } from '../state/corpus'
import { notify } from '../state/notices'
import { saveAll } from '../state/saving'
import { type BackupState, changeBackup, confirmBackup, readBackupState } from '../storage/backups'
import type { BackupRecord } from '../storage/database'
import { download } from '../storage/download'
import { packBlocks } from '../storage/versions'
import { isCancellation } from '../worker/connection'
import { runJob } from '../worker/run-job'
import type { TaskControls } from '../worker/use-task'
import type archiveJob from './archive.job'
import { t } from './messages'

const REFRESH_MS = 1000

/** The open project's backups, a moment behind the edits. */
export const useBackup = create<{ state?: BackupState }>(() => ({}))

/** The archive that is being made for download. */
export const useArchiving = create<{ running?: { readonly progress: number; cancel(): void } }>(() => ({}))

export function followBackups(): () => void {
  const { id } = currentProject()
  let timer: ReturnType<typeof setTimeout> | undefined
  let following: { unsubscribe(): void } | undefined
  const follow = (): void => {
    following = liveQuery(() => readBackupState(id)).subscribe({
      next(state) {
        const before = useBackup.getState().state?.record.revision
        useBackup.setState({ state })
        if (before === undefined || before === state?.record.revision) return
        // While someone is editing, looking once a second is enough.
        following?.unsubscribe()
        timer = setTimeout(follow, REFRESH_MS)
      },
      // Storage that fails is reported by the saving of edits.
      error: () => undefined,
    })
  }
  follow()
  return () => {
    clearTimeout(timer)
    following?.unsubscribe()
    useBackup.setState({ state: undefined })
  }
}

/** Makes one archive at a time, with a progress bar that can cancel it. */
export async function whileArchiving(work: (controls: TaskControls) => Promise<void>): Promise<void> {
  if (useArchiving.getState().running) return
  const stop = new AbortController()
  const progress = (fraction: number): void =>
    useArchiving.setState({ running: { progress: fraction, cancel: () => stop.abort() } })
  progress(0)
  try {
    await work({ progress, signal: stop.signal })
  } catch (error) {
    if (!isCancellation(error)) notify({ kind: 'error', text: describeError(error) })
  } finally {
    useArchiving.setState({ running: undefined })
  }
}

/** The user has seen that the download was saved. */
export function confirmDownload(id: string, downloaded: NonNullable<BackupRecord['last']>): void {
  confirmBackup(id, downloaded).catch((error: unknown) => notify({ kind: 'error', text: describeError(error) }))
}

/** Downloads a project as an archive. For the open project, that includes edits that could not be saved. */
export function downloadBackup({ id, name }: Project): Promise<void> {
  return whileArchiving(async (controls) => {
    const saved = await saveAll()
    const { project, sentences } = useCorpus.getState()
    const unsaved =
      !saved && project?.id === id ? { project, blocks: await packBlocks(sentences, controls) } : undefined
    const { blob, stored } = await runJob<typeof archiveJob>('keeping/archive', { id, unsaved }, controls)
    download(name + ARCHIVE_EXTENSION, blob)
    if (!stored) return notify({ kind: 'error', text: t('partial') })
    if (unsaved) return
    const unconfirmed = { ...stored, at: Date.now() }
    // At worst, failing to note it brings a reminder too soon.
    await changeBackup(id, { unconfirmed }).catch(() => undefined)
    notify({
      text: t('checkDownload', { name: name + ARCHIVE_EXTENSION }),
      action: { title: t('itIsSaved'), run: () => confirmDownload(id, unconfirmed) },
    })
  })
}
