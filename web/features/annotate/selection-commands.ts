// Selected words can be merged, grouped in the tree or made a span, so every project has these commands.
import { defineMessages } from '../../lib/i18n/messages'
import { moveToWord, useCursor } from '../../project/cursor'
import type { Command } from '../../ui/commands/command'
import { stepInWords } from '../../workspace/direction'
import { isCursorInWords, selectedWords, shownSentence } from '../../workspace/open-sentence'

const t = defineMessages('selection', {
  selectRight: ['Select words to the right', 'Seleccionar palabras hacia la derecha'],
  selectLeft: ['Select words to the left', 'Seleccionar palabras hacia la izquierda'],
  deselect: ['Drop the selection', 'Anular la selección'],
})

/** As in a text editor, the first step selects the word under the cursor. */
function extendSelection(step: 1 | -1): void {
  const { word, anchor } = useCursor.getState()
  moveToWord(anchor === undefined ? word : word + stepInWords(shownSentence(), step), anchor ?? word)
}

const group = 'words'
const available = isCursorInWords

export const SELECTION_COMMANDS: readonly Command[] = [
  {
    id: 'select-right',
    group,
    title: t.both('selectRight'),
    keys: ['Shift+ArrowRight'],
    available,
    run: () => extendSelection(1),
  },
  {
    id: 'select-left',
    group,
    title: t.both('selectLeft'),
    keys: ['Shift+ArrowLeft'],
    available,
    run: () => extendSelection(-1),
  },
  {
    id: 'deselect',
    group,
    title: t.both('deselect'),
    keys: ['Escape'],
    available: () => isCursorInWords() && !!selectedWords(),
    run: () => moveToWord(useCursor.getState().word),
  },
]
