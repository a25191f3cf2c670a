import { create } from 'zustand'
import { saveAll } from '../../../project/saving'
import { beforeUpgrade } from '../../../storage/database'

/** Whether a newer Glosa, in another tab, has upgraded the database. */
export const useOutdated = create<boolean>(() => false)

export function saveBeforeUpgrade(): void {
  beforeUpgrade(() => saveAll().finally(() => useOutdated.setState(true)))
}
