import { useEffect } from 'react'
import { closeDialog, useDialog } from '../../lib/dialog'
import { isAvailable, runCommand, useActiveCommands } from './command'
import { matchesKey, typesText } from './match-key'

const FIELDS = 'textarea, select, [contenteditable=true], input:not([type=checkbox], [type=button])'
const OVERLAYS = '[role=dialog], [role=alertdialog], [role=menu]'
const PRESSABLE = 'button, a[href], summary, input, [role=button], [role=tab]'

let onText: (() => void) | undefined

/** Calls back when a character that is no command's key is typed outside any field, before it is inserted. */
export function useTypingOutsideFields(listener: (() => void) | undefined): void {
  useEffect(() => {
    if (!listener) return
    onText = listener
    return () => void (onText === listener && (onText = undefined))
  }, [listener])
}

function dispatch(event: KeyboardEvent): void {
  const target = event.target as Element
  // A dialog hears no keys just after the button that had the focus is removed.
  if (event.key === 'Escape' && target === document.body && useDialog.getState().dialog) return closeDialog()
  if (event.defaultPrevented || event.isComposing || useDialog.getState().dialog || target.closest(OVERLAYS)) return
  const typing = target.closest(FIELDS) !== null
  if ((event.key === 'Enter' || event.key === ' ') && target.closest(PRESSABLE)) return
  // A held Enter must not approve sentences that nobody has read.
  if (event.key === 'Enter' && event.repeat) return
  const matching = useActiveCommands
    .getState()
    .commands.filter(({ keys, whileTyping }) => (!typing || whileTyping) && keys?.some((key) => matchesKey(key, event)))
  const command = matching.find(isAvailable)
  if (!command && !typing && typesText(event)) return onText?.()
  // Even when the command cannot run, its key must not fall to the browser: Alt+← would leave the page.
  if (matching.length > 0) event.preventDefault()
  if (command) void runCommand(command)
}

export function useKeyboard(): void {
  useEffect(() => {
    addEventListener('keydown', dispatch)
    return () => removeEventListener('keydown', dispatch)
  }, [])
}
