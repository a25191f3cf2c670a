import { notify } from '../../lib/notices'
import { useShown } from '../../models/suggestions'
import { currentProject } from '../../project/corpus'
import { layerInHand, moveToSentence, moveToValue, moveToWord, useCursor } from '../../project/cursor'
import type { Command } from '../../ui/commands/command'
import { stepInWords } from '../../workspace/direction'
import { areLinesFolded } from '../../workspace/folded-lines'
import { neighbourSentence } from '../../workspace/listing'
import { isCursorInWords, shownSentence } from '../../workspace/open-sentence'
import { lineLayers } from '../../workspace/shown-layers'
import { doubtsIn, inReadingOrder, linesOf } from './lines'
import { t } from './messages'

function stepWord(step: 1 | -1): void {
  moveToWord(useCursor.getState().word + stepInWords(shownSentence(), step))
}

const lineInHand = (): number => lineLayers(currentProject()).findIndex(({ id }) => id === layerInHand())

function jumpToDoubt(forward: boolean): void {
  const here = { word: useCursor.getState().word, line: lineInHand() }
  const doubts = doubtsIn(linesOf(currentProject(), shownSentence(), useShown.getState().layers)).filter(
    ({ line }) => line === here.line || !areLinesFolded(),
  )
  const target = forward
    ? (doubts.find((doubt) => inReadingOrder(doubt, here) > 0) ?? doubts.at(0))
    : (doubts.findLast((doubt) => inReadingOrder(doubt, here) < 0) ?? doubts.at(-1))
  if (target) moveToValue(target.layer, target.word)
  else notify({ text: t('noDoubt') })
}

function stepSentence(step: 1 | -1): boolean {
  const next = neighbourSentence(step)
  if (next !== undefined) moveToSentence(next)
  return next !== undefined
}

/** Past the last line comes the first line of the next sentence. */
function stepLine(step: 1 | -1): void {
  const lines = lineLayers(currentProject())
  const target = lines[lineInHand() + step] ?? (stepSentence(step) ? lines.at(step > 0 ? 0 : -1) : undefined)
  if (target) moveToValue(target.id)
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
  { ...words, id: 'line-below', title: t.both('lineBelow'), keys: ['ArrowDown'], run: () => stepLine(1) },
  { ...words, id: 'line-above', title: t.both('lineAbove'), keys: ['ArrowUp'], run: () => stepLine(-1) },
  nextSentence,
  previousSentence,
]
