import { useEffect } from 'react'
import { onEdit } from '../../../project/corpus'
import { useCursor } from '../../../project/cursor'
import { typesText } from '../../../ui/commands/match-key'
import { shownSentence } from '../../../workspace/open-sentence'
import { attach, useUnfinishedArc } from './actions'
import { headNumber } from './head-numbers'

function cancel(): void {
  if (useUnfinishedArc.getState().choice) useUnfinishedArc.setState({ choice: undefined })
}

function onKeyDown(event: KeyboardEvent): void {
  const { choice } = useUnfinishedArc.getState()
  if (!choice || event.key === 'Shift') return
  const isText = typesText(event)
  // Enter must not approve a sentence while an arc is half made.
  if (!isText && !['Escape', 'Backspace', 'Enter'].includes(event.key)) return cancel()
  event.preventDefault()
  event.stopPropagation()
  if (!isText) return cancel()
  const typed = choice.typed + (/^Digit(\d)$/.exec(event.code)?.[1] ?? event.key.toLowerCase())
  const { length } = shownSentence().tokens
  const numbers = Array.from({ length: length + 1 }, (_, head) => headNumber(head, length))
  if (numbers.includes(typed)) attach(choice.word, numbers.indexOf(typed), choice.relation)
  else if (numbers.some((number) => number.startsWith(typed)))
    useUnfinishedArc.setState({ choice: { ...choice, typed } })
}

/** While a head is being chosen, its number is read before any command sees the keys. */
export function useHeadKeys(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown, true)
    const stops = [
      onEdit(cancel),
      useCursor.subscribe((now, before) => {
        if (now.sentence !== before.sentence || now.word !== before.word || now.layer !== before.layer) cancel()
      }),
      () => removeEventListener('keydown', onKeyDown, true),
      cancel,
    ]
    return () => stops.forEach((stop) => stop())
  }, [])
}
