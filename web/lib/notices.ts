import { create } from 'zustand'
import type { Bilingual } from '../../core/base/errors'
import { isSameData } from '../../core/base/plain-data'
import { describeError } from './i18n/errors'

export interface Notice {
  readonly text: string | Bilingual
  /** An error stays until it is dismissed. The rest fade. */
  readonly kind?: 'info' | 'error'
  readonly action?: { readonly title: string; run(): void }
}

const FADE_MS = 5000
const FADE_WITH_ACTION_MS = 12000
const MAX_SHOWN = 3

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }))

export function notify(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ text }) => !isSameData(text, notice.text)), notice].slice(-MAX_SHOWN),
  }))
  if (notice.kind !== 'error') setTimeout(() => dismissNotice(notice), notice.action ? FADE_WITH_ACTION_MS : FADE_MS)
}

export function notifyError(error: unknown): void {
  notify({ kind: 'error', text: describeError(error) })
}

export function dismissNotice(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }))
}
