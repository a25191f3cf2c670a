import { create } from 'zustand'
import { createJSONStorage, persist } from 'zustand/middleware'
import { safeLocalStorage } from './local-storage'

export interface Preferences {
  readonly language: 'en' | 'es'
  readonly theme: 'light' | 'dark'
  /** The user's name, recorded in each sentence's history. */
  readonly name?: string
}

export const usePreferences = create<Preferences>()(
  persist(
    (): Preferences => ({
      language: globalThis.navigator?.language.startsWith('es') ? 'es' : 'en',
      theme: globalThis.matchMedia?.('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
    }),
    { name: 'glosa.preferences', version: 1, storage: createJSONStorage(() => safeLocalStorage) },
  ),
)

function applyToPage({ language, theme }: Preferences): void {
  document.documentElement.lang = language
  document.documentElement.dataset.theme = theme
}

/** Keeps the page's language and theme in step with the preferences. */
export function followPreferences(): void {
  applyToPage(usePreferences.getState())
  usePreferences.subscribe(applyToPage)
}
