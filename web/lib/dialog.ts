import { type ComponentType, createElement, lazy, type ReactNode } from 'react'
import { create } from 'zustand'

export const useDialog = create<{ dialog: ReactNode }>(() => ({ dialog: null }))

export function showDialog(dialog: ReactNode): void {
  useDialog.setState({ dialog })
}

/** Shows a dialog whose code is fetched only now. */
export function loadDialog(load: () => Promise<ComponentType>): void {
  showDialog(createElement(lazy(async () => ({ default: await load() }))))
}

export function closeDialog(): void {
  showDialog(null)
}
