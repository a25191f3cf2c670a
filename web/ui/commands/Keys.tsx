import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp } from 'lucide-react'
import type { ReactNode } from 'react'
import { splitKeys } from './match-key'
import { t } from './messages'

const IS_MAC = /Mac|iPad/.test(navigator.userAgent)
const WORDS = ['Shift', 'Enter', 'Space', 'Delete', 'Home', 'End', 'PageUp', 'PageDown'] as const
const SIGNS = new Map([
  ['Mod', IS_MAC ? '⌘' : 'Ctrl'],
  ['Alt', IS_MAC ? '⌥' : 'Alt'],
  ['ArrowLeft', '←'],
  ['ArrowRight', '→'],
  ['ArrowUp', '↑'],
  ['ArrowDown', '↓'],
  ['Backspace', '⌫'],
  ['Escape', 'Esc'],
])

/** Drawn, since the interface's font lacks some arrows and a fallback's may be too small to read. */
const ARROWS = new Map([
  ['←', ArrowLeft],
  ['→', ArrowRight],
  ['↑', ArrowUp],
  ['↓', ArrowDown],
])

function nameOf(key: string): string {
  const word = WORDS.find((name) => name === key)
  return word ? t(word) : (SIGNS.get(key) ?? key.toUpperCase())
}

export function describeKeys(keys: string): string {
  return splitKeys(keys).map(nameOf).join('+')
}

function drawArrows(name: string): ReactNode {
  return name.split(/ ?([←→↑↓]) ?/).map((piece, at) => {
    const Arrow = ARROWS.get(piece)
    return Arrow ? <Arrow key={at} role="img" aria-label={piece} /> : piece
  })
}

export function Keys({ keys }: { keys: string | undefined }): ReactNode {
  if (!keys) return null
  return (
    <span className="keys">
      {splitKeys(keys).map((key) => (
        <kbd key={key}>{drawArrows(nameOf(key))}</kbd>
      ))}
    </span>
  )
}
