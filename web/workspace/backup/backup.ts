import { create } from 'zustand'
import type { Project } from '../../../core/corpus/project'
import { ARCHIVE_EXTENSION } from '../../../core/io/archive/archive'
import { download } from '../../lib/download'
import { defineMessages } from '../../lib/i18n/messages'
import { notify, notifyError } from '../../lib/notices'
import { isCancellation } from '../../lib/workers/connection'
import type { TaskControls } from '../../lib/workers/job'
import { runJob } from '../../lib/workers/run-job'
import { currentProject, useCorpus } from '../../project/corpus'
import { saveAll } from '../../project/saving'
import { type BackupState, changeBackup, confirmBackup, readBackupState } from '../../storage/backups'
import type { BackupRecord } from '../../storage/database'
import { liveQuery } from '../../storage/live-query'
import { packBlocks } from '../../storage/versions'

const t = defineMessages('backup', {
  checkDownload: [
    'It counts as a backup once {{name}} is on your disk.',
    'Contará como copia cuando {{name}} esté en tu disco.',
  ],
  itIsSaved: ['I have the file', 'Tengo el archivo'],
  partial: [
    'The archive has all your sentences, the tagset and the resources. The history, kept models and other annotators’ versions could not be read.',
    'El archivo tiene todas tus oraciones, el etiquetario y los recursos. No se pudieron leer el historial, los modelos guardados ni las versiones de otros anotadores.',
  ],
})

const REFRESH_MS = 1000

/** The open project's backups, a moment behind the edits. */
export const useBackup = create<{ state?: BackupState }>(() => ({}))

/** The archive that is being made for download. */
export const useArchiving = create<{ running?: { readonly progress: number; cancel(): void } }>(() => ({}))

export function followBackups(): () => void {
  const { id } = currentProject()
  let timer: ReturnType<typeof setTimeout> | undefined
  let subscription: { unsubscribe(): void } | undefined
  const subscribe = (): void => {
    subscription = liveQuery(() => readBackupState(id)).subscribe({
      next(state) {
        const before = useBackup.getState().state?.record.revision
        useBackup.setState({ state })
        if (before === undefined || before === state?.record.revision) return
        // While someone is editing, looking once a second is enough.
        subscription?.unsubscribe()
        timer = setTimeout(subscribe, REFRESH_MS)
      },
      // Storage that fails is reported by the saving of edits.
      error: () => undefined,
    })
  }
  subscribe()
  return () => {
    clearTimeout(timer)
    subscription?.unsubscribe()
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
    if (!isCancellation(error)) notifyError(error)
  } finally {
    useArchiving.setState({ running: undefined })
  }
}

/** The user has seen that the download was saved. */
export function confirmDownload(id: string, downloaded: NonNullable<BackupRecord['last']>): void {
  confirmBackup(id, downloaded).catch(notifyError)
}

/** Downloads a project as an archive. For the open project, that includes edits that could not be saved. */
export function downloadBackup({ id, name }: Project): Promise<void> {
  return whileArchiving(async (controls) => {
    const saved = await saveAll()
    const { project, sentences } = useCorpus.getState()
    const unsaved =
      !saved && project?.id === id ? { project, blocks: await packBlocks(sentences, controls) } : undefined
    const { blob, stored } = await runJob('backup/archive', { id, unsaved }, controls)
    download(name + ARCHIVE_EXTENSION, blob)
    if (!stored) return notify({ kind: 'error', text: t('partial') })
    if (unsaved) return
    const unconfirmed = { ...stored, at: Date.now() }
    // At worst, failing to record the download brings a reminder too soon.
    await changeBackup(id, { unconfirmed }).catch(() => undefined)
    notify({
      text: t('checkDownload', { name: name + ARCHIVE_EXTENSION }),
      action: { title: t('itIsSaved'), run: () => confirmDownload(id, unconfirmed) },
    })
  })
}
