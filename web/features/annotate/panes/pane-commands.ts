import { PanelLeft, PanelRight } from 'lucide-react'
import { moveToWord, useCursor } from '../../../project/cursor'
import type { Command } from '../../../ui/commands/command'
import { focusWorkArea } from '../../../ui/controls/return-focus'
import { setPaneClosed, usePaneChoices, usePaneStates } from '../../../workspace/panes'
import type { Pane } from '../../../workspace/plugin'
import { contributions } from '../../../workspace/plugin-registry'
import { t } from './messages'

export type PaneName = Pick<Pane, 'id' | 'title' | 'icon' | 'keys'>

export const NAVIGATOR: PaneName = {
  id: 'navigator',
  title: t.both('navigator'),
  icon: PanelLeft,
  keys: ['Alt+Shift+l'],
}
export const WORD_PANEL: PaneName = { id: 'word', title: t.both('word'), icon: PanelRight, keys: ['Alt+Shift+w'] }

/** In a narrower window the navigator starts closed, to leave room for the sentence. */
const NARROW_WIDTH = 860

export function isClosed(id: string, closed = usePaneChoices.getState().closed): boolean {
  if (id === NAVIGATOR.id) return closed[id] ?? innerWidth < NARROW_WIDTH
  return closed[id] ?? contributions('panes').some((pane) => pane.id === id && pane.startsClosed)
}

export function toggleCommand({ id, title, keys }: PaneName): Command {
  return {
    id: `toggle-pane-${id}`,
    group: 'view',
    title: { en: t.both('toggle', { pane: title.en }).en, es: t.both('toggle', { pane: title.es }).es },
    keys,
    whileTyping: true,
    run() {
      const { focused, active } = usePaneStates.getState()
      const closes = !isClosed(id)
      setPaneClosed(id, closes)
      if (closes && active === id) moveToWord(useCursor.getState().word)
      if (closes && focused === id) requestAnimationFrame(focusWorkArea)
    },
  }
}

/** Moves the focus to the next border, and from the last border back to the work. */
export function focusNextBorder(): void {
  const borders = [...document.querySelectorAll<HTMLElement>('.pane-border')]
  const next = borders.at(borders.findIndex((border) => border === document.activeElement) + 1)
  if (next) next.focus()
  else focusWorkArea()
}

export const PANE_COMMANDS: readonly Command[] = [
  { id: 'resize-panes', group: 'view', title: t.both('resize'), keys: ['F6'], run: () => setTimeout(focusNextBorder) },
  {
    id: 'reset-panes',
    group: 'view',
    title: t.both('reset'),
    run: () => usePaneChoices.setState({ closed: {}, sizes: {} }),
  },
]
