import { loadDialog } from '../../../lib/dialog'
import { notify } from '../../../lib/notices'
import { useCorpus } from '../../../project/corpus'
import { moveToSentence, useCursor } from '../../../project/cursor'
import type { Command } from '../../../ui/commands/command'
import { isFlagged } from '../../../workspace/filter-and-sort'
import { shownSentence } from '../../../workspace/open-sentence'
import { t } from './messages'
import { noteOn, type NoteTarget, setNote } from './set-note'

export function editNote(target: NoteTarget): void {
  loadDialog(async () => {
    const { NoteDialog } = await import('./NoteDialog')
    return () => <NoteDialog target={target} />
  })
}

function toggleFlag(target: NoteTarget): void {
  const note = noteOn(shownSentence(), target)
  setNote(target, note?.text ?? '', !note?.flagged)
}

function goToNextFlag(): void {
  const { sentences } = useCorpus.getState()
  const { sentence: from, word } = useCursor.getState()
  const later = sentences[from].tokens.findIndex(({ note }, at) => at > word && note?.flagged)
  if (later >= 0) return moveToSentence(from, later)
  for (let step = 1; step <= sentences.length; step++) {
    const index = (from + step) % sentences.length
    if (!isFlagged(sentences[index])) continue
    return moveToSentence(
      index,
      sentences[index].tokens.findIndex(({ note }) => note?.flagged),
    )
  }
  notify({ text: t('noFlags') })
}

const word = (): number => useCursor.getState().word
const group = 'notes'

export const NOTE_COMMANDS: readonly Command[] = [
  { id: 'note-word', group, title: t.both('noteWord'), keys: ['Alt+n'], run: () => editNote(word()) },
  { id: 'note-sentence', group, title: t.both('noteSentence'), keys: ['Alt+Shift+n'], run: () => editNote('sentence') },
  { id: 'flag-word', group, title: t.both('flagWord'), keys: ['Alt+f'], run: () => toggleFlag(word()) },
  {
    id: 'flag-sentence',
    group,
    title: t.both('flagSentence'),
    keys: ['Alt+Shift+f'],
    run: () => toggleFlag('sentence'),
  },
  { id: 'next-flag', group, title: t.both('nextFlag'), keys: ['Alt+PageDown'], run: goToNextFlag },
  {
    id: 'sentence-history',
    group,
    title: t.both('showHistory'),
    keys: ['Alt+h'],
    run: () => loadDialog(async () => (await import('./HistoryDialog')).HistoryDialog),
  },
]
