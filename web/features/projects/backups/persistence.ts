import { create } from 'zustand'
import { onEdit } from '../../../project/corpus'
import { useBackup } from '../../../workspace/backup/backup'
import { hasUnbackedMerge } from './overdue'

const storage = navigator.storage as StorageManager | undefined

export interface StorageReport extends StorageEstimate {
  readonly persistent: boolean
}

/** Whether the browser has promised not to erase Glosa's data. Unknown until it has been looked up. */
export const usePersistence = create<{ persistent?: boolean }>(() => ({}))

export async function reportStorage(): Promise<StorageReport> {
  const [persistent = false, estimate] = await Promise.all([storage?.persisted(), storage?.estimate()]).catch(() => [])
  usePersistence.setState({ persistent })
  return { persistent, ...estimate }
}

/** Asks the browser not to evict Glosa's data when the disk runs low. */
export async function askToPersist(): Promise<void> {
  usePersistence.setState({ persistent: (await storage?.persist().catch(() => false)) ?? false })
}

/** Requests persistent storage only after an edit, a merge or a saved model, because Firefox prompts the user. */
export function persistOnFirstChange(): () => void {
  void reportStorage()
  const ask = (): void => {
    stop()
    void askToPersist()
  }
  const stops = [
    onEdit(ask),
    useBackup.subscribe(({ state }, { state: before }) => {
      if (state && (hasUnbackedMerge(state) || (before && before.record.savedAt !== state.record.savedAt))) ask()
    }),
  ]
  const stop = (): void => stops.forEach((one) => one())
  return stop
}
