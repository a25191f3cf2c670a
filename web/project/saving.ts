import { create } from 'zustand'
import { usePreferences } from '../lib/preferences'
import { type EditToSave, type SaveTarget, writeChanges } from '../storage/changes'
import { onEdit } from './corpus'

export interface Saving {
  /** `saved` only once every edit's transaction has committed. */
  readonly status: 'saved' | 'saving' | 'failed'
  readonly error?: unknown
}

export const useSaving = create<Saving>(() => ({ status: 'saved' }))

const unwritten: EditToSave[] = []
const debounced = new Set<() => void>()
let target: SaveTarget | undefined
let writing: Promise<void> | undefined

function markWritten(): void {
  useSaving.setState({ status: debounced.size > 0 ? 'saving' : 'saved', error: undefined })
}

function markSaving(): void {
  if (useSaving.getState().status === 'saved') useSaving.setState({ status: 'saving' })
}

async function writeAll(from: SaveTarget): Promise<void> {
  try {
    for (let now = from; unwritten.length > 0;) {
      const batch = unwritten.slice()
      target = now = await writeChanges(now, batch)
      unwritten.splice(0, batch.length)
    }
    writing = undefined
    markWritten()
  } catch (error) {
    // The edits keep waiting, and the next edit or a retry writes them all.
    writing = undefined
    useSaving.setState({ status: 'failed', error })
  }
}

/** Writes whatever is waiting. It resolves when that has committed or failed. */
export async function save(): Promise<void> {
  if (target && unwritten.length > 0) await (writing ??= writeAll(target))
  else markWritten()
}

/** Makes an edit after a pause, so that a burst of typing is one undo step. Until then, the status is `saving`. */
export function debounceEdit(pauseMs: number, edit: () => void): { perform(): void; drop(): void } {
  const perform = (): void => {
    if (!debounced.delete(perform)) return
    edit()
    void save()
  }
  debounced.add(perform)
  setTimeout(perform, pauseMs)
  markSaving()
  return { perform, drop: () => void (debounced.delete(perform) && unwritten.length === 0 && markWritten()) }
}

/** Saves everything now, debounced edits too, and returns whether that worked. */
export async function saveAll(): Promise<boolean> {
  do {
    for (const perform of [...debounced]) perform()
    await save()
  } while (useSaving.getState().status === 'saving')
  return useSaving.getState().status === 'saved'
}

/** Gives up the edits that could not be saved. Only the user may decide that. */
export async function discardUnsaved(): Promise<void> {
  await writing
  unwritten.length = 0
  debounced.clear()
  markWritten()
}

/** Saves each edit from now on. Nothing of an earlier project may be waiting. */
export function saveEdits(opened: SaveTarget): () => void {
  target = opened
  return onEdit((edit, how) => {
    unwritten.push({ edit, how, at: Date.now(), by: usePreferences.getState().name })
    markSaving()
    void save()
  })
}

addEventListener('beforeunload', (event) => {
  if (useSaving.getState().status !== 'saved') event.preventDefault()
})
// Retries on focus, since the user may have freed disk space meanwhile.
addEventListener('focus', () => useSaving.getState().status === 'failed' && void save())
