import type { StateStorage } from 'zustand/middleware'

/** localStorage that ignores failures. Use it only for values that may be lost, such as preferences. */
export const safeLocalStorage = {
  getItem(key: string): string | null {
    try {
      return localStorage.getItem(key)
    } catch {
      return null
    }
  },
  setItem(key: string, value: string): void {
    try {
      localStorage.setItem(key, value)
    } catch {
      // Full or refused storage is reported by the database, which holds the work itself.
    }
  },
  removeItem(key: string): void {
    if (safeLocalStorage.getItem(key) !== null) localStorage.removeItem(key)
  },
} satisfies StateStorage
