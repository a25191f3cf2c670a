import { type ReactNode, useState } from 'react'
import type { Refusal } from '../../../core/base/errors'
import { closeDialog } from '../../lib/dialog'
import { say } from '../../lib/i18n/messages'
import { Dialog } from './Dialog'
import { TextField } from './fields'
import { Message } from './Message'

interface Props {
  readonly title: string
  readonly label: string
  readonly hint?: string
  readonly initial: string
  readonly action: string
  readonly mayBeEmpty?: boolean
  /** A refusal keeps the dialog open and says why. */
  onSubmit(value: string): Refusal | undefined
}

/** Asks for one line of text. */
export function PromptDialog({ title, label, hint, initial, action, mayBeEmpty, onSubmit }: Props): ReactNode {
  const [value, setValue] = useState(initial)
  const [refusal, setRefusal] = useState<Refusal>()
  const run = (): void => {
    const result = onSubmit(value.trim().normalize())
    if (result) setRefusal(result)
    else closeDialog()
  }
  return (
    <Dialog title={title} size="narrow" action={{ title: action, disabled: !mayBeEmpty && !value.trim(), run }}>
      <TextField autoFocus label={label} hint={hint} value={value} onChange={setValue} />
      {refusal && <Message kind="error">{say(refusal.refused)}</Message>}
    </Dialog>
  )
}
