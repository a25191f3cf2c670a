import { compact, withToken } from '../../../../core/corpus/revise'
import type { Note, Sentence } from '../../../../core/corpus/sentence'
import { reviseSentence, shownSentence } from '../../../workspace/open-sentence'
import { t } from './messages'

/** A word of the open sentence, or the sentence itself. */
export type NoteTarget = number | 'sentence'

export function noteOn(sentence: Sentence, target: NoteTarget): Note | undefined {
  return (target === 'sentence' ? sentence : sentence.tokens[target]).note
}

/** A note with no text and no flag is removed. */
export function setNote(target: NoteTarget, text: string, flagged: boolean): void {
  const sentence = shownSentence()
  const old = noteOn(sentence, target)
  if (text === (old?.text ?? '') && flagged === !!old?.flagged) return
  const note = flagged ? { text, flagged } : text ? { text } : undefined
  const did = text === (old?.text ?? '') ? (flagged ? 'didFlag' : 'didUnflag') : text ? 'didNote' : 'didUnnote'
  if (target === 'sentence') return void reviseSentence(t.both(`${did}Sentence`), compact({ ...sentence, note }))
  const token = sentence.tokens[target]
  reviseSentence(t.both(`${did}Word`, { word: token.form }), withToken(sentence, target, compact({ ...token, note })))
}
