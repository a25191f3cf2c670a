// The panes of the annotation screen. A closed pane stays mounted, so that its commands work, and shows while it has the focus.
import { create } from 'zustand'
import { createJSONStorage, persist } from 'zustand/middleware'
import { safeLocalStorage } from '../lib/local-storage'

/** What the user has chosen, by pane id. The screen decides whatever is absent. */
interface PaneChoices {
  readonly closed: Readonly<Record<string, boolean>>
  /** In pixels. */
  readonly sizes: Readonly<Record<string, number>>
}

function validated(saved: unknown): PaneChoices {
  const { closed, sizes }: Partial<PaneChoices> = Object(saved)
  return {
    closed: Object.fromEntries(Object.entries(closed ?? {}).filter(([, value]) => typeof value === 'boolean')),
    sizes: Object.fromEntries(Object.entries(sizes ?? {}).filter(([, size]) => Number.isFinite(size) && size > 0)),
  }
}

export const usePaneChoices = create<PaneChoices>()(
  persist(() => validated({}), {
    name: 'glosa.panes',
    version: 1,
    storage: createJSONStorage(() => safeLocalStorage),
    merge: validated,
  }),
)

/** Each is a pane's id. A plug-in's pane sets `active` and `maximised` itself. */
interface PaneStates {
  readonly focused?: string
  /** The pane that the keys act on, which may take room from the sentence. */
  readonly active?: string
  /** The pane that fills the screen. */
  readonly maximised?: string
}

export const usePaneStates = create<PaneStates>(() => ({}))

export function setPaneClosed(id: string, isClosed: boolean): void {
  usePaneChoices.setState(({ closed }) => ({ closed: { ...closed, [id]: isClosed } }))
}

/** With no size, the screen chooses the size again. */
export function setPaneSize(id: string, size: number | undefined): void {
  usePaneChoices.setState(({ sizes }) => validated({ ...usePaneChoices.getState(), sizes: { ...sizes, [id]: size } }))
}
