import { type ReactNode, useState } from 'react'
import { isRefusal } from '../../../../core/base/errors'
import { withEnhanced, writeEnhanced } from '../../../../core/corpus/enhanced-dependencies'
import { closeDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { Dialog } from '../../../ui/controls/Dialog'
import { TextField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { reviseSentence, shownSentence } from '../../../workspace/open-sentence'
import { t } from './messages'

export function EnhancedDialog(): ReactNode {
  const [initial] = useState(() => writeEnhanced(shownSentence()))
  const [text, setText] = useState(initial)
  const result = withEnhanced(shownSentence(), text)
  const run = (): void => {
    if (text === initial || reviseSentence(t.both('enhancedTitle'), withEnhanced(shownSentence(), text))) closeDialog()
  }
  return (
    <Dialog
      title={t('enhancedTitle')}
      className="enhanced-dialog"
      action={{ title: t('save'), disabled: isRefusal(result), run }}
    >
      <TextField
        autoFocus
        rows={14}
        label={t('enhancedLabel')}
        hint={t('enhancedHint')}
        value={text}
        onChange={setText}
      />
      {isRefusal(result) && <Message kind="error">{say(result.refused)}</Message>}
    </Dialog>
  )
}
