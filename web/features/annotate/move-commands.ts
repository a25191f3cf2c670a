import { notify } from '../../lib/notices'
import { useShown } from '../../models/suggestions'
import { moveToSentence, moveToWord, useCursor } from '../../project/cursor'
import type { Command } from '../../ui/commands/command'
import { stepInWords } from '../../workspace/direction'
import { neighbourSentence } from '../../workspace/listing'
import { isCursorInWords, shownSentence } from '../../workspace/open-sentence'
import { doubtfulWords } from './doubt'
import { t } from './messages'

function stepWord(step: 1 | -1): void {
  moveToWord(useCursor.getState().word + stepInWords(shownSentence(), step))
}

function jumpToDoubt(forward: boolean): void {
  const { word } = useCursor.getState()
  const doubts = doubtfulWords(useShown.getState())
  const target = forward
    ? (doubts.find((index) => index > word) ?? doubts.at(0))
    : (doubts.findLast((index) => index < word) ?? doubts.at(-1))
  if (target === undefined) notify({ text: t('noDoubt') })
  else moveToWord(target)
}

function stepSentence(step: 1 | -1): void {
  const next = neighbourSentence(step)
  if (next !== undefined) moveToSentence(next)
}

const words = { group: 'move', available: isCursorInWords } as const

export const nextSentence: Command = {
  id: 'next-sentence',
  group: 'move',
  title: t.both('nextSentence'),
  keys: ['PageDown'],
  run: () => stepSentence(1),
}
export const previousSentence: Command = {
  id: 'previous-sentence',
  group: 'move',
  title: t.both('previousSentence'),
  keys: ['PageUp'],
  run: () => stepSentence(-1),
}

export const MOVE_COMMANDS: readonly Command[] = [
  { ...words, id: 'next-word', title: t.both('nextWord'), keys: ['ArrowRight'], run: () => stepWord(1) },
  { ...words, id: 'previous-word', title: t.both('previousWord'), keys: ['ArrowLeft'], run: () => stepWord(-1) },
  { ...words, id: 'next-doubt', title: t.both('nextDoubt'), keys: ['Space'], run: () => jumpToDoubt(true) },
  {
    ...words,
    id: 'previous-doubt',
    title: t.both('previousDoubt'),
    keys: ['Shift+Space'],
    run: () => jumpToDoubt(false),
  },
  { ...words, id: 'first-word', title: t.both('firstWord'), keys: ['Home'], run: () => moveToWord(0) },
  { ...words, id: 'last-word', title: t.both('lastWord'), keys: ['End'], run: () => moveToWord(Infinity) },
  // The arrows change sentence only in the word row: in the tree panel they move between nodes.
  { ...nextSentence, ...words, id: 'sentence-below', keys: ['ArrowDown'], alias: true },
  { ...previousSentence, ...words, id: 'sentence-above', keys: ['ArrowUp'], alias: true },
  nextSentence,
  previousSentence,
]
