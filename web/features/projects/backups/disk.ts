// An archive on disk that follows the project, through the File System Access API. The browser writes to a temporary
// file and swaps it in on closing, so the archive is never half written.
import { create } from 'zustand'
import { ARCHIVE_EXTENSION } from '../../../../core/io/archive/archive'
import { whenQuiet } from '../../../lib/activity'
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

interface Disk {
  readonly phase: 'idle' | 'writing' | 'paused' | 'failed'
  readonly error?: unknown
}

const SHORTEST_PAUSE_MS = 5000
/** A large project rests this many times as long as it took to write, to leave the processor to its user. */
const REST_FACTOR = 10
const WRITING = { mode: 'readwrite' } as const

export const useDisk = create<Disk>(() => ({ phase: 'idle' }))
export const canKeepOnDisk = (): boolean => window.showSaveFilePicker !== undefined

let writing = Promise.resolve()
let pauseMs = SHORTEST_PAUSE_MS

async function writeIfBehind(id: string): Promise<void> {
  const state = await readBackupState(id)
  if (!state?.backup.disk) return
  const { handle, written } = state.backup.disk
  if (written?.savedAt === state.record.savedAt) return
  const show = (disk: Disk): void => void (useBackup.getState().state?.record.id === id && useDisk.setState(disk, true))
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
    pauseMs = Math.max(SHORTEST_PAUSE_MS, REST_FACTOR * (performance.now() - started))
    if (stored) {
      const disk = { handle, written: { savedAt: stored.savedAt, lastModified } }
      await changeBackup(id, { disk, last: { ...stored, at: Date.now() }, unconfirmed: undefined })
    }
    show({ phase: 'idle' })
  } catch (error) {
    show({ phase: 'failed', error })
  }
}

/** One thing at a time happens to the file and its record. */
function inTurn(work: () => Promise<void>): Promise<void> {
  return (writing = writing.then(work).catch((error: unknown) => notify({ kind: 'error', text: describeError(error) })))
}

export function keepDiskArchive(): () => void {
  const { id } = currentProject()
  let timer: ReturnType<typeof setTimeout> | undefined
  const isBehind = (): boolean => {
    const { record, backup } = useBackup.getState().state ?? {}
    return !!backup?.disk && backup.disk.written?.savedAt !== record?.savedAt && useDisk.getState().phase === 'idle'
  }
  const schedule = (): void => {
    if (timer !== undefined || !isBehind()) return
    timer = setTimeout(async () => {
      await whenQuiet()
      await inTurn(() => writeIfBehind(id))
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
    // A failure here shows when the project is next opened, since the archive is then still behind.
    writing = writing.then(() => writeIfBehind(id)).catch(() => undefined)
  }
}

export async function chooseDiskArchive(): Promise<void> {
  const { id, name } = currentProject()
  try {
    const handle = await window.showSaveFilePicker?.({
      suggestedName: name + ARCHIVE_EXTENSION,
      types: [{ description: 'Glosa', accept: { 'application/x-glosa': [ARCHIVE_EXTENSION] } }],
    })
    if (handle) await inTurn(() => changeBackup(id, { disk: { handle } }).then(() => writeIfBehind(id)))
  } catch (error) {
    if (!isCancellation(error)) notify({ kind: 'error', text: describeError(error) })
  }
}

/** Browsers give permission only in answer to a click. */
export async function resumeDiskArchive(): Promise<void> {
  const { id } = currentProject()
  await useBackup.getState().state?.backup.disk?.handle.requestPermission(WRITING)
  await inTurn(() => writeIfBehind(id))
}

export function stopDiskArchive(): Promise<void> {
  const { id } = currentProject()
  return inTurn(() => changeBackup(id, { disk: undefined }).then(() => useDisk.setState({ phase: 'idle' }, true)))
}

/** What the archive on disk is doing, in words. Nothing if there is none. */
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
