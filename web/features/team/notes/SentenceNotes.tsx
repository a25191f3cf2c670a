import './notes.css'
import { Flag, MessageSquare } from 'lucide-react'
import type { ReactNode } from 'react'
import { useShown } from '../../../models/suggestions'
import { useCommands } from '../../../ui/commands/command'
import { isNoted } from '../../../workspace/filter-and-sort'
import { editNote, NOTE_COMMANDS } from './commands'
import { t } from './messages'
import { noteOn, type NoteTarget } from './set-note'

/** The open sentence's notes, under its words. With none, it takes no room. */
export function SentenceNotes(): ReactNode {
  useCommands(NOTE_COMMANDS)
  const sentence = useShown((shown) => (shown.sentence && isNoted(shown.sentence) ? shown.sentence : undefined))
  if (!sentence) return null
  const targets: NoteTarget[] = ['sentence', ...sentence.tokens.keys()]
  return (
    <ul className="notes" aria-label={t('notes')}>
      {targets.map((target) => {
        const note = noteOn(sentence, target)
        if (!note) return null
        return (
          <li key={target}>
            <button onClick={() => editNote(target)}>
              {note.flagged ? <Flag role="img" aria-label={t('flagged')} /> : <MessageSquare aria-hidden />}
              {target !== 'sentence' && <bdi className="prose">{sentence.tokens[target].form}</bdi>}
              <span dir="auto">{note.text || t('comeBack')}</span>
            </button>
          </li>
        )
      })}
    </ul>
  )
}
