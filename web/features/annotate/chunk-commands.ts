import { isRefusal, type Refusal } from '../../../core/base/errors'
import { CHUNKS } from '../../../core/corpus/layers/layer'
import { overlap } from '../../../core/corpus/revise'
import type { Sentence } from '../../../core/corpus/sentence'
import { moveSpanEdge, releaseSpans, removeSpan, setSpan } from '../../../core/corpus/span-edits'
import type { LabelDefinition } from '../../../core/corpus/tagset'
import type { Span } from '../../../core/corpus/values'
import { moveToWord, useCursor } from '../../project/cursor'
import type { Command } from '../../ui/commands/command'
import { stepInWords } from '../../workspace/direction'
import {
  isCursorInWords,
  reviseSentence,
  selectedWords,
  shownSentence,
  targetWords,
  wordsIn,
} from '../../workspace/open-sentence'
import { t } from './messages'
import { focusLabelSearch } from './tag-commands'

export type ChunkEdge = 'start' | 'end'

function chunkAtCursor(): number {
  const { word } = useCursor.getState()
  return shownSentence().chunks?.findIndex(({ start, end }) => start <= word && word < end) ?? -1
}

export function selectSpan({ start, end }: Span): void {
  moveToWord(end - 1, start)
}

/** As in a text editor, the first step selects the word under the cursor. */
function extendSelection(step: 1 | -1): void {
  const { word, anchor } = useCursor.getState()
  moveToWord(anchor === undefined ? word : word + stepInWords(shownSentence(), step), anchor ?? word)
}

/** Makes the selected words a chunk, and moves on to the word after it. */
export function applyLabel(label: string): void {
  const sentence = shownSentence()
  const span = targetWords()
  const description = t.both('chunkSet', { label, words: wordsIn(sentence, span) })
  if (reviseSentence(description, setSpan(sentence, CHUNKS, span, label))) moveToWord(span.end)
}

export function moveEdge(chunkIndex: number, edge: ChunkEdge, to: number): void {
  const sentence = shownSentence()
  const chunk = sentence.chunks?.[chunkIndex]
  if (!chunk || chunk[edge] === to) return
  const moved = { ...chunk, [edge]: to }
  const description = t.both('chunkSet', { label: chunk.label, words: wordsIn(sentence, moved) })
  // The cursor stays in the chunk, so that the next press moves the same chunk.
  const word = Math.min(Math.max(useCursor.getState().word, moved.start), moved.end - 1)
  if (reviseSentence(description, moveSpanEdge(sentence, CHUNKS, chunkIndex, edge, to))) moveToWord(word)
}

function removeTargetChunks(): void {
  const sentence = shownSentence()
  const span = targetWords()
  const without = (sentence.chunks ?? []).reduceRight<Sentence | Refusal>(
    (result, chunk, index) => (isRefusal(result) || !overlap(chunk, span) ? result : removeSpan(result, CHUNKS, index)),
    sentence,
  )
  reviseSentence(t.both('chunkRemoved', { words: wordsIn(sentence, span) }), without)
}

const hasSelection = (): boolean => isCursorInWords() && selectedWords() !== undefined
const inChunk = (): boolean => isCursorInWords() && chunkAtCursor() >= 0

function edgeCommand(
  id: 'endRight' | 'endLeft' | 'startRight' | 'startLeft',
  key: string,
  edge: ChunkEdge,
  step: 1 | -1,
): Command {
  return {
    id,
    group: 'chunks',
    title: t.both(id),
    keys: [key],
    available: inChunk,
    run() {
      const sentence = shownSentence()
      const index = chunkAtCursor()
      moveEdge(index, edge, (sentence.chunks?.[index][edge] ?? 0) + stepInWords(sentence, step))
    },
  }
}

export function labelCommands(labels: readonly LabelDefinition[]): Command[] {
  return labels.map(({ name, key }) => ({
    id: `label-${name}`,
    group: 'chunks',
    title: t.both('labelAs', { label: name }),
    series: { title: t.both('labelKeys'), keys: 'a…z' },
    keys: key ? [key] : [],
    available: hasSelection,
    run: () => applyLabel(name),
  }))
}

export const removeChunks: Command = {
  id: 'remove-chunk',
  group: 'chunks',
  title: t.both('removeChunk'),
  keys: ['Delete', 'Shift+Backspace'],
  available: () => isCursorInWords() && !!shownSentence().chunks?.some((chunk) => overlap(chunk, targetWords())),
  run: removeTargetChunks,
}

const group = 'chunks'

export const CHUNK_COMMANDS: readonly Command[] = [
  {
    id: 'select-right',
    group,
    title: t.both('selectRight'),
    keys: ['Shift+ArrowRight'],
    available: isCursorInWords,
    run: () => extendSelection(1),
  },
  {
    id: 'select-left',
    group,
    title: t.both('selectLeft'),
    keys: ['Shift+ArrowLeft'],
    available: isCursorInWords,
    run: () => extendSelection(-1),
  },
  {
    id: 'select-chunk',
    group,
    title: t.both('selectChunk'),
    keys: ['Shift+ArrowUp'],
    available: isCursorInWords,
    run: () => selectSpan(shownSentence().chunks?.[chunkAtCursor()] ?? targetWords()),
  },
  {
    id: 'find-label',
    group,
    title: t.both('findLabel'),
    keys: ['Enter'],
    available: hasSelection,
    run: focusLabelSearch,
  },
  {
    id: 'deselect',
    group,
    title: t.both('deselect'),
    keys: ['Escape'],
    available: hasSelection,
    run: () => moveToWord(useCursor.getState().word),
  },
  removeChunks,
  edgeCommand('endRight', 'Alt+ArrowRight', 'end', 1),
  edgeCommand('endLeft', 'Alt+ArrowLeft', 'end', -1),
  edgeCommand('startRight', 'Alt+Shift+ArrowRight', 'start', 1),
  edgeCommand('startLeft', 'Alt+Shift+ArrowLeft', 'start', -1),
  {
    id: 'release-chunks',
    group,
    title: t.both('releaseChunks'),
    keys: ['Alt+Backspace'],
    available: isCursorInWords,
    run: () => reviseSentence(t.both('releaseChunks'), releaseSpans(shownSentence(), CHUNKS, targetWords())),
  },
]
