// One tab at a time has a project open, by holding its lock. Pages served over plain HTTP from another machine have no
// locks; there, as everywhere, `writeChanges` still refuses to write over another tab's work.
import { InputError } from '../../core/base/errors'

const IN_USE = {
  en: 'That project is open in another tab. Close it there first.',
  es: 'Ese proyecto está abierto en otra pestaña. Ciérralo allí primero.',
}

const locks = navigator.locks as LockManager | undefined
const channel = new BroadcastChannel('glosa.tabs')
const lockOf = (project: string): string => `glosa.project.${project}`

/** Resolves once this tab has the project's lock, which it holds until the signal is aborted. */
export function claimProject(project: string, signal: AbortSignal, onBusy: () => void): Promise<void> {
  if (!locks) return Promise.resolve()
  return new Promise((claimed, failed) => {
    const hold = (): Promise<unknown> | undefined => {
      claimed()
      return signal.aborted ? undefined : new Promise((release) => signal.addEventListener('abort', release))
    }
    locks
      .request(lockOf(project), { ifAvailable: true }, (lock) => {
        if (lock) return hold()
        onBusy()
        return locks.request(lockOf(project), { signal }, hold)
      })
      .catch((error: unknown) => (signal.aborted ? failed(error) : claimed()))
  })
}

/** Runs `work` with the project's lock. Throws if a tab has the project open. */
export async function whileClosed<Result>(project: string, work: () => Promise<Result>): Promise<Result> {
  if (!locks) return work()
  return locks.request(lockOf(project), { ifAvailable: true }, (lock) => {
    if (!lock) throw new InputError({ cause: IN_USE })
    return work()
  })
}

/** Like `whileClosed`, but skips `work` if a tab has the project open. */
export async function ifClosed<Result>(project: string, work: () => Promise<Result>): Promise<Result | undefined> {
  if (!locks) return work()
  return locks.request(lockOf(project), { ifAvailable: true }, (lock) => (lock ? work() : undefined))
}

export function askForProject(project: string): void {
  channel.postMessage(project)
}

/** Calls the listener when another tab asks for a project. */
export function onAskedFor(listener: (project: unknown) => void): void {
  channel.addEventListener('message', ({ data }) => listener(data))
}
