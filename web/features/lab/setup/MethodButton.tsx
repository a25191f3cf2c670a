import './lab.css'
import { Settings2 } from 'lucide-react'
import { type ComponentProps, type ReactNode, useState } from 'react'
import { closeDialog, showDialog } from '../../../lib/dialog'
import { Button } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { MethodFields, optionsError } from '../../../ui/methods/MethodFields'
import { t } from './messages'

type Props = ComponentProps<typeof MethodFields>

/** `onChange` is called once, with valid options, when the dialog is confirmed. */
export function MethodDialog({ action, value, onChange, ...fields }: Props & { action: string }): ReactNode {
  const [choice, setChoice] = useState(value)
  const run = (): void => {
    onChange(choice)
    closeDialog()
  }
  const disabled = optionsError(fields.methods, choice) !== undefined
  return (
    <Dialog title={fields.label} size="wide" action={{ title: action, disabled, run }}>
      <MethodFields {...fields} value={choice} onChange={setChoice} />
    </Dialog>
  )
}

/** A method and its options in one line, for pages that need their room for results. */
export function MethodButton({ name, ...props }: Props & { name: string }): ReactNode {
  return (
    <div className="field lab-method">
      <label>{props.label}</label>
      <Button
        aria-label={t('editOf', { name })}
        onPress={() => showDialog(<MethodDialog {...props} action={t('save')} />)}
      >
        <span className="clipped">{name}</span> <Settings2 aria-hidden />
      </Button>
    </div>
  )
}
