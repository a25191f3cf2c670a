import { useEffect } from 'react'
import { create } from 'zustand'
import type { Bilingual } from '../../../core/base/errors'
import { notifyError } from '../../lib/notices'

export const GROUPS = [
  'sentence',
  'move',
  'tags',
  'lemmas',
  'chunks',
  'words',
  'tree',
  'dependencies',
  'notes',
  'review',
  'order',
  'surprisal',
  'edit',
  'project',
  'model',
  'view',
] as const
export type Group = (typeof GROUPS)[number]

/** One thing that a user can do. Keys, menus, buttons, the palette and the help sheet are all made from these. */
export interface Command {
  readonly id: string
  readonly title: Bilingual
  readonly group: Group
  /** Such as `Mod+Shift+z`, `Alt+ArrowLeft`, `Space`, `1` or `n`. `Mod` is Ctrl, or ⌘ on a Mac. */
  readonly keys?: readonly string[]
  /** Whether its keys work while the user types in a field. */
  readonly whileTyping?: boolean
  /** Commands in a series, such as "take candidate 1…9", share one line of the help sheet and stay out of menus. */
  readonly series?: { readonly title: Bilingual; readonly keys: string }
  /** Another key for a command that is listed already, so only the help sheet shows it. */
  readonly alias?: boolean
  available?(): boolean
  run(): unknown
}

/** The commands of whatever is on screen. Where two share a key, the first that is available takes it. */
export const useActiveCommands = create<{ commands: readonly Command[] }>(() => ({ commands: [] }))

/** Offers the commands while the component is mounted. The list must be stable. */
export function useCommands(list: readonly Command[]): void {
  useEffect(() => {
    useActiveCommands.setState(({ commands }) => ({ commands: [...commands, ...list] }))
    return () =>
      useActiveCommands.setState(({ commands }) => ({ commands: commands.filter((one) => !list.includes(one)) }))
  }, [list])
}

export function isAvailable(command: Command): boolean {
  return command.available?.() ?? true
}

export async function runCommand(command: Command): Promise<void> {
  try {
    if (isAvailable(command)) await command.run()
  } catch (error) {
    notifyError(error)
  }
}
