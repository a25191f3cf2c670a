import { createElement } from 'react'
import { create } from 'zustand'
import { createJSONStorage, persist } from 'zustand/middleware'
import type { Token } from '../../../../core/corpus/sentence'
import { categoriesOf } from '../../../../core/corpus/tagsets'
import { releaseReading } from '../../../../core/tasks/morphology/edits'
import { showDialog } from '../../../lib/dialog'
import { safeLocalStorage } from '../../../lib/local-storage'
import { currentProject } from '../../../project/corpus'
import { useCursor } from '../../../project/cursor'
import type { Command } from '../../../ui/commands/command'
import { onOneWord, reviseSentence, shownSentence } from '../../../workspace/open-sentence'
import { FullTagDialog } from './FullTagDialog'
import { LemmaDialog } from './LemmaDialog'
import { t } from './messages'

export const useSentenceReadings = create(
  persist(() => ({ isShown: false }), { name: 'glosa.glosses', storage: createJSONStorage(() => safeLocalStorage) }),
)

const currentWord = (): number => useCursor.getState().word
const currentToken = (): Token | undefined => shownSentence().tokens.at(currentWord())

export const editLemma: Command = {
  id: 'edit-lemma',
  group: 'lemmas',
  title: t.both('editLemma'),
  keys: ['Alt+l'],
  available: onOneWord,
  run: () => showDialog(createElement(LemmaDialog, { word: currentWord() })),
}

export const editFullTag: Command = {
  id: 'edit-full-tag',
  group: 'lemmas',
  title: t.both('editFullTag'),
  keys: ['Alt+a'],
  available: () =>
    onOneWord() && (categoriesOf(currentProject().tagset).length > 0 || Boolean(currentToken()?.fullTag)),
  run: () => showDialog(createElement(FullTagDialog, { word: currentWord() })),
}

export const toggleSentenceReadings: Command = {
  id: 'toggle-glosses',
  group: 'lemmas',
  title: t.both('toggleGlosses'),
  keys: ['Alt+g'],
  run: () => useSentenceReadings.setState(({ isShown }) => ({ isShown: !isShown })),
}

export const READING_COMMANDS: readonly Command[] = [
  editLemma,
  editFullTag,
  {
    id: 'release-reading',
    group: 'lemmas',
    title: t.both('release'),
    available: () =>
      onOneWord() && [currentToken()?.lemma, currentToken()?.fullTag].some((one) => one && one.origin !== 'model'),
    run: () => reviseSentence(t.both('release'), releaseReading(shownSentence(), currentWord())),
  },
  toggleSentenceReadings,
]
