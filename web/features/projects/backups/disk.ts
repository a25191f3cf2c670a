// Keeps an archive on disk up to date, through the File System Access API. The browser writes to a temporary
// file and swaps it in on closing, so the archive is never half written.
import { create } from 'zustand'
import { ARCHIVE_EXTENSION } from '../../../../core/io/archive/archive'
import { whenUserIdle } from '../../../lib/activity'
import { describeError } from '../../../lib/i18n/errors'
import { notify } from '../../../lib/notices'
import { isCancellation } from '../../../lib/workers/connection'
import { runJob } from '../../../lib/workers/run-job'
import { currentProject } from '../../../project/corpus'
import { changeBackup, readBackupState } from '../../../storage/backups'
import { useBackup } from '../../../workspace/backup/backup'
import { t } from './messages'

declare global {
  interface Window {
    showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>
  }
  interface FileSystemHandle {
    queryPermission(options: { mode: 'readwrite' }): Promise<PermissionState>
    requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>
  }
}

interface DiskArchiveState {
  readonly phase: 'idle' | 'writing' | 'paused' | 'failed'
  readonly error?: unknown
}

const SHORTEST_PAUSE_MS = 5000
/** The pause between writes, as a multiple of the last write's duration, so that large projects do not hog the CPU. */
const PAUSE_FACTOR = 10
const WRITING = { mode: 'readwrite' } as const

export const useDisk = create<DiskArchiveState>(() => ({ phase: 'idle' }))
export const canKeepOnDisk = (): boolean => window.showSaveFilePicker !== undefined

let writing = Promise.resolve()
let pauseMs = SHORTEST_PAUSE_MS

async function writeIfStale(id: string): Promise<void> {
  const state = await readBackupState(id)
  if (!state?.backup.disk) return
  const { handle, written } = state.backup.disk
  if (written?.savedAt === state.record.savedAt) return
  const show = (disk: DiskArchiveState): void =>
    void (useBackup.getState().state?.record.id === id && useDisk.setState(disk, true))
  try {
    if ((await handle.queryPermission(WRITING)) !== 'granted') return show({ phase: 'paused' })
    show({ phase: 'writing' })
    const started = performance.now()
    const { blob, stored } = await runJob('backup/archive', { id })
    // In a folder that is shared between machines, the file may by now hold work from another.
    const found = await handle.getFile().catch(() => undefined)
    if (written && found && found.lastModified !== written.lastModified) throw new Error(t('changedOutside'))
    await blob.stream().pipeTo(await handle.createWritable())
    const { lastModified } = await handle.getFile()
    pauseMs = Math.max(SHORTEST_PAUSE_MS, PAUSE_FACTOR * (performance.now() - started))
    if (stored) {
      const disk = { handle, written: { savedAt: stored.savedAt, lastModified } }
      await changeBackup(id, { disk, last: { ...stored, at: Date.now() }, unconfirmed: undefined })
    }
    show({ phase: 'idle' })
  } catch (error) {
    show({ phase: 'failed', error })
  }
}

/** Runs operations on the file and its backup record one at a time. */
function enqueue(work: () => Promise<void>): Promise<void> {
  return (writing = writing.then(work).catch((error: unknown) => notify({ kind: 'error', text: describeError(error) })))
}

export function keepDiskArchive(): () => void {
  const { id } = currentProject()
  let timer: ReturnType<typeof setTimeout> | undefined
  const isStale = (): boolean => {
    const { record, backup } = useBackup.getState().state ?? {}
    return !!backup?.disk && backup.disk.written?.savedAt !== record?.savedAt && useDisk.getState().phase === 'idle'
  }
  const schedule = (): void => {
    if (timer !== undefined || !isStale()) return
    timer = setTimeout(async () => {
      await whenUserIdle()
      await enqueue(() => writeIfStale(id))
      timer = undefined
      if (useBackup.getState().state?.record.id === id) schedule()
    }, pauseMs)
  }
  const stops = [useBackup.subscribe(schedule), useDisk.subscribe(schedule)]
  return () => {
    clearTimeout(timer)
    for (const stop of stops) stop()
    useDisk.setState({ phase: 'idle' }, true)
    pauseMs = SHORTEST_PAUSE_MS
    // A failure here shows when the project is next opened, since the archive is then still stale.
    writing = writing.then(() => writeIfStale(id)).catch(() => undefined)
  }
}

export async function chooseDiskArchive(): Promise<void> {
  const { id, name } = currentProject()
  try {
    const handle = await window.showSaveFilePicker?.({
      suggestedName: name + ARCHIVE_EXTENSION,
      types: [{ description: 'Glosa', accept: { 'application/x-glosa': [ARCHIVE_EXTENSION] } }],
    })
    if (handle) await enqueue(() => changeBackup(id, { disk: { handle } }).then(() => writeIfStale(id)))
  } catch (error) {
    if (!isCancellation(error)) notify({ kind: 'error', text: describeError(error) })
  }
}

/** Browsers give permission only in answer to a click. */
export async function resumeDiskArchive(): Promise<void> {
  const { id } = currentProject()
  await useBackup.getState().state?.backup.disk?.handle.requestPermission(WRITING)
  await enqueue(() => writeIfStale(id))
}

export function stopDiskArchive(): Promise<void> {
  const { id } = currentProject()
  return enqueue(() => changeBackup(id, { disk: undefined }).then(() => useDisk.setState({ phase: 'idle' }, true)))
}

/** The status text of the archive on disk, if the project has such an archive. */
export function useDiskReport(): { text: string; needsUser: boolean } | undefined {
  const { phase, error } = useDisk()
  const name = useBackup(({ state }) => state?.backup.disk?.handle.name)
  const isCurrent = useBackup(({ state }) => state?.backup.disk?.written?.savedAt === state?.record.savedAt)
  if (name === undefined) return undefined
  if (phase === 'failed') return { text: t('diskFailed', { name, cause: describeError(error) }), needsUser: true }
  if (phase === 'paused') return { text: t('diskPaused', { name }), needsUser: true }
  const key = phase === 'writing' ? 'diskWriting' : isCurrent ? 'diskCurrent' : 'diskBehind'
  return { text: t(key, { name }), needsUser: false }
}
