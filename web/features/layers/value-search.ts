import { createRef } from 'react'

export const KEYED_CANDIDATES = 9

/** The side panel's search field. */
export const valueSearch = createRef<{ focus(text?: string): void }>()

export function focusValueSearch(): void {
  valueSearch.current?.focus()
}
