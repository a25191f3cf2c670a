import { type KeyboardEvent, type ReactNode, useState } from 'react'
import { normalised } from '../../../../core/base/combining-marks'
import { closeDialog } from '../../../lib/dialog'
import { Dialog } from '../../../ui/controls/Dialog'
import { CheckField, TextField } from '../../../ui/controls/fields'
import { shownSentence } from '../../../workspace/open-sentence'
import { t } from './messages'
import { noteOn, type NoteTarget, setNote } from './set-note'

export function NoteDialog({ target }: { target: NoteTarget }): ReactNode {
  const sentence = shownSentence()
  const [text, setText] = useState(noteOn(sentence, target)?.text ?? '')
  const [flagged, setFlagged] = useState(noteOn(sentence, target)?.flagged ?? false)
  const run = (): void => {
    setNote(target, normalised(text.trim()), flagged)
    closeDialog()
  }
  const saveOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return
    event.preventDefault()
    run()
  }
  const title = target === 'sentence' ? t('onSentence') : t('onWord', { word: sentence.tokens[target].form })
  return (
    <Dialog title={title} size="narrow" action={{ title: t('save'), run }}>
      <div
        onKeyDown={saveOnEnter}
        onFocus={({ target: field }) =>
          field instanceof HTMLTextAreaElement && field.setSelectionRange(text.length, text.length)
        }
      >
        <TextField autoFocus rows={4} label={t('note')} hint={t('noteHint')} value={text} onChange={setText} />
      </div>
      <CheckField label={t('comeBack')} value={flagged} onChange={setFlagged} />
    </Dialog>
  )
}
