import { isRefusal, type Refusal } from '../../core/base/errors'
import { positionBetween } from '../../core/corpus/position'
import type { Sentence } from '../../core/corpus/sentence'
import { mergeSentences, splitSentence } from '../../core/corpus/sentence-edits'
import { deleteWord, editWord, insertWord, mergeTokens, splitToken } from '../../core/corpus/token-edits'
import { showDialog } from '../lib/dialog'
import { defineMessages } from '../lib/i18n/messages'
import { newId } from '../lib/new-id'
import { perform, useCorpus } from '../project/corpus'
import { moveToWord, storedSentence, useCursor } from '../project/cursor'
import type { Command } from '../ui/commands/command'
import { PromptDialog } from '../ui/controls/PromptDialog'
import {
  checkNotRefused,
  isCursorInWords,
  onOneWord,
  reviseSentence,
  shownSentence,
  targetWords,
  wordsIn,
} from './open-sentence'
import { offerSameElsewhere } from './splitting/same-elsewhere'

const t = defineMessages('segmentation-commands', {
  editWord: ['Edit the word…', 'Editar la palabra…'],
  editWordTitle: ['Edit the word', 'Editar la palabra'],
  word: ['Word', 'Palabra'],
  change: ['Change', 'Cambiar'],
  insertAfter: ['Insert a word after this one…', 'Insertar una palabra después de esta…'],
  insertBefore: ['Insert a word before this one…', 'Insertar una palabra antes de esta…'],
  afterTitle: ['Insert a word after “{{word}}”', 'Insertar una palabra después de «{{word}}»'],
  beforeTitle: ['Insert a word before “{{word}}”', 'Insertar una palabra antes de «{{word}}»'],
  insert: ['Insert', 'Insertar'],
  wordInserted: ['Inserted “{{word}}”', 'Inserción de «{{word}}»'],
  deleteWord: ['Delete the word', 'Eliminar la palabra'],
  wordDeleted: ['Deleted “{{word}}”', 'Eliminación de «{{word}}»'],
  splitWord: ['Split the word…', 'Dividir la palabra…'],
  splitWordTitle: ['Split the word', 'Dividir la palabra'],
  pieces: ['Pieces', 'Partes'],
  piecesHint: [
    'Put spaces between the pieces. They need not spell the word: “del” can become “de el”.',
    'Separa las partes con espacios. No hace falta que deletreen la palabra: «del» puede dar «de el».',
  ],
  split: ['Split', 'Dividir'],
  mergeWords: [
    'Merge with the next word, or merge the selection',
    'Unir con la palabra siguiente, o unir la selección',
  ],
  splitSentence: ['Start a new sentence at this word', 'Empezar otra oración en esta palabra'],
  mergeSentences: ['Merge with the next sentence', 'Unir con la oración siguiente'],
  wordChanged: ['“{{from}}” → “{{to}}”', '«{{from}}» → «{{to}}»'],
  wordsMerged: ['Merged “{{words}}”', 'Unión de «{{words}}»'],
  sentenceSplit: ['Sentence split', 'Oración dividida'],
  sentencesMerged: ['Sentences merged', 'Oraciones unidas'],
})

/** Marks a sentence as split by a person, so that the segmenter learns from it and never splits it again. */
function byHand(sentence: Sentence): Sentence {
  return { ...sentence, resegmented: true }
}

function formAtCursor(): string {
  return shownSentence().tokens[useCursor.getState().word].form
}

function changeWord(form: string): Refusal | undefined {
  const result = editWord(shownSentence(), useCursor.getState().word, form)
  if (isRefusal(result)) return result
  reviseSentence(t.both('wordChanged', { from: formAtCursor(), to: form }), result)
}

export const editTheWord: Command = {
  id: 'edit-word',
  group: 'words',
  title: t.both('editWord'),
  keys: ['F2'],
  available: isCursorInWords,
  run: () =>
    showDialog(
      <PromptDialog
        title={t('editWordTitle')}
        label={t('word')}
        initial={formAtCursor()}
        action={t('change')}
        onSubmit={changeWord}
      />,
    ),
}

function splitWord(typed: string): Refusal | undefined {
  const [sentence, { word }] = [shownSentence(), useCursor.getState()]
  const { form, after } = sentence.tokens[word]
  const pieces = typed.trim().split(/ +/)
  const result = splitToken(sentence, word, pieces)
  if (isRefusal(result)) return result
  reviseSentence(t.both('wordChanged', { from: form, to: typed }), byHand(result))
  offerSameElsewhere({ words: [{ form, after }], pieces })
}

function askForPieces(): void {
  showDialog(
    <PromptDialog
      title={t('splitWordTitle')}
      label={t('pieces')}
      hint={t('piecesHint')}
      initial={formAtCursor().replace(/(?<=.)_(?=.)/g, ' ')}
      action={t('split')}
      onSubmit={splitWord}
    />,
  )
}

function askForWord(side: 'before' | 'after'): void {
  const insert = (form: string): Refusal | undefined => {
    const { word } = useCursor.getState()
    const result = insertWord(shownSentence(), word, side, form)
    if (isRefusal(result)) return result
    if (reviseSentence(t.both('wordInserted', { word: form }), result)) moveToWord(side === 'after' ? word + 1 : word)
  }
  const title = t(`${side}Title`, { word: formAtCursor() })
  showDialog(<PromptDialog title={title} label={t('word')} initial="" action={t('insert')} onSubmit={insert} />)
}

function deleteAtCursor(): void {
  reviseSentence(
    t.both('wordDeleted', { word: formAtCursor() }),
    deleteWord(shownSentence(), useCursor.getState().word),
  )
}

function mergeWords(): void {
  const sentence = shownSentence()
  const { start, end: selectedEnd } = targetWords()
  const end = Math.max(selectedEnd, start + 2)
  const label = t.both('wordsMerged', { words: wordsIn(sentence, { start, end }) })
  const result = mergeTokens(sentence, start, end)
  if (!checkNotRefused(result)) return
  reviseSentence(label, byHand(result))
  moveToWord(start)
  offerSameElsewhere({ words: sentence.tokens.slice(start, end).map(({ form, after }) => ({ form, after })) })
}

function followingSentence(): Sentence | undefined {
  return useCorpus.getState().sentences[useCursor.getState().sentence + 1]
}

function splitAtCursor(): void {
  const halves = splitSentence(shownSentence(), targetWords().start, newId())
  if (!checkNotRefused(halves)) return
  const [first, second] = halves.map(byHand)
  const position = positionBetween(first.position, followingSentence()?.position)
  perform({
    label: t.both('sentenceSplit'),
    sentences: [{ before: storedSentence(), after: first }, { after: { ...second, position } }],
  })
}

function mergeWithNext(): void {
  const next = followingSentence()
  const merged = next && mergeSentences(shownSentence(), next)
  if (!merged || !checkNotRefused(merged)) return
  perform({
    label: t.both('sentencesMerged'),
    sentences: [{ before: next }, { before: storedSentence(), after: byHand(merged) }],
  })
}

const group = 'words'

export const SEGMENTATION_COMMANDS: readonly Command[] = [
  editTheWord,
  {
    id: 'insert-after',
    group,
    title: t.both('insertAfter'),
    keys: ['Alt+i'],
    available: onOneWord,
    run: () => askForWord('after'),
  },
  {
    id: 'insert-before',
    group,
    title: t.both('insertBefore'),
    keys: ['Alt+Shift+i'],
    available: onOneWord,
    run: () => askForWord('before'),
  },
  {
    id: 'delete-word',
    group,
    title: t.both('deleteWord'),
    keys: ['Alt+Delete'],
    available: onOneWord,
    run: deleteAtCursor,
  },
  { id: 'split-word', group, title: t.both('splitWord'), keys: ['Alt+s'], run: askForPieces },
  {
    id: 'merge-words',
    group,
    title: t.both('mergeWords'),
    keys: ['Alt+m'],
    available: () => targetWords().start < shownSentence().tokens.length - 1,
    run: mergeWords,
  },
  {
    id: 'split-sentence',
    group,
    title: t.both('splitSentence'),
    keys: ['Alt+Enter'],
    available: () => targetWords().start > 0,
    run: splitAtCursor,
  },
  {
    id: 'merge-sentences',
    group,
    title: t.both('mergeSentences'),
    keys: ['Alt+j'],
    available: () => followingSentence()?.document === shownSentence().document,
    run: mergeWithNext,
  },
]
