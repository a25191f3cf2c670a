import { createElement } from 'react'
import { showsLayer } from '../../../../core/corpus/layers/project-layers'
import type { Token } from '../../../../core/corpus/sentence'
import { releaseReading } from '../../../../core/tasks/morphology/edits'
import { showDialog } from '../../../lib/dialog'
import { currentProject } from '../../../project/corpus'
import { moveToValue, useCursor } from '../../../project/cursor'
import type { Command } from '../../../ui/commands/command'
import { onOneWord, reviseSentence, shownSentence } from '../../../workspace/open-sentence'
import { FullTagDialog } from './FullTagDialog'
import { LemmaDialog } from './LemmaDialog'
import { t } from './messages'

const currentWord = (): number => useCursor.getState().word
const currentToken = (): Token | undefined => shownSentence().tokens.at(currentWord())

export const editLemma: Command = {
  id: 'edit-lemma',
  group: 'lemmas',
  title: t.both('editLemma'),
  keys: ['Alt+l'],
  available: () => onOneWord() && showsLayer(currentProject(), 'lemmas'),
  run: () => showDialog(createElement(LemmaDialog, { word: currentWord() })),
}

export const editFullTag: Command = {
  id: 'edit-full-tag',
  group: 'lemmas',
  title: t.both('editFullTag'),
  keys: ['Alt+a'],
  available: () => onOneWord() && showsLayer(currentProject(), 'fullTags'),
  run: () => showDialog(createElement(FullTagDialog, { word: currentWord() })),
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
  {
    id: 'go-to-lemmas',
    group: 'lemmas',
    title: t.both('goToLemmas'),
    keys: ['Alt+g'],
    available: () => showsLayer(currentProject(), 'lemmas'),
    run: () => moveToValue('lemmas'),
  },
]
