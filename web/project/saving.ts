import { create } from 'zustand'
import { usePreferences } from '../lib/preferences'
import { type Change, type Place, writeChanges } from '../storage/changes'
import { onEdit } from './corpus'

export interface Saving {
  /** `saved` only once every edit's transaction has committed. */
  readonly status: 'saved' | 'saving' | 'failed'
  readonly error?: unknown
}

export const useSaving = create<Saving>(() => ({ status: 'saved' }))

const waiting: Change[] = []
const held = new Set<() => void>()
let place: Place | undefined
let writing: Promise<void> | undefined

function settle(): void {
  useSaving.setState({ status: held.size > 0 ? 'saving' : 'saved', error: undefined })
}

function unsettle(): void {
  if (useSaving.getState().status === 'saved') useSaving.setState({ status: 'saving' })
}

async function writeWaiting(from: Place): Promise<void> {
  try {
    for (let now = from; waiting.length > 0;) {
      const batch = waiting.slice()
      place = now = await writeChanges(now, batch)
      waiting.splice(0, batch.length)
    }
    writing = undefined
    settle()
  } catch (error) {
    // The edits keep waiting, and the next edit or a retry writes them all.
    writing = undefined
    useSaving.setState({ status: 'failed', error })
  }
}

/** Writes whatever is waiting. It resolves when that has committed or failed. */
export async function save(): Promise<void> {
  if (place && waiting.length > 0) await (writing ??= writeWaiting(place))
  else settle()
}

/** Makes an edit after a pause, so that a burst of typing is one undo step. Until then, nothing claims to be saved. */
export function holdEdit(pauseMs: number, edit: () => void): { perform(): void; drop(): void } {
  const perform = (): void => {
    if (!held.delete(perform)) return
    edit()
    void save()
  }
  held.add(perform)
  setTimeout(perform, pauseMs)
  unsettle()
  return { perform, drop: () => void (held.delete(perform) && waiting.length === 0 && settle()) }
}

/** Saves everything now, held edits too, and tells whether that worked. */
export async function saveAll(): Promise<boolean> {
  do {
    for (const perform of [...held]) perform()
    await save()
  } while (useSaving.getState().status === 'saving')
  return useSaving.getState().status === 'saved'
}

/** Gives up the edits that could not be saved. Only the user may decide that. */
export async function discardUnsaved(): Promise<void> {
  await writing
  waiting.length = 0
  held.clear()
  settle()
}

/** Saves each edit from now on. Nothing of an earlier project may be waiting. */
export function saveEdits(opened: Place): () => void {
  place = opened
  return onEdit((edit, how) => {
    waiting.push({ edit, how, at: Date.now(), by: usePreferences.getState().name })
    unsettle()
    void save()
  })
}

addEventListener('beforeunload', (event) => {
  if (useSaving.getState().status !== 'saved') event.preventDefault()
})
// The user may have been away making room.
addEventListener('focus', () => useSaving.getState().status === 'failed' && void save())
