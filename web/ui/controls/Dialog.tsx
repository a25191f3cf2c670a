import { X } from 'lucide-react'
import { type ReactNode, useEffect } from 'react'
import { Button as AriaButton, Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components'
import { closeDialog } from '../../lib/dialog'
import { Button, type ButtonLook } from './Button'
import { t } from './messages'
import { returnFocus } from './return-focus'

interface Props {
  readonly title: string
  readonly size?: 'narrow' | 'medium' | 'wide'
  readonly className?: string
  /** The main button, which Enter presses too. A dialog that has one is not closed by a stray click outside it. */
  readonly action?: { readonly title: string; readonly disabled?: boolean; readonly look?: ButtonLook; run(): unknown }
  /** Shown beside the buttons, such as progress. */
  readonly footer?: ReactNode
  readonly children: ReactNode
}

/** The frame of whatever `showDialog` shows. */
export function Dialog({ title, size = 'medium', className = '', action, footer, children }: Props): ReactNode {
  useEffect(() => returnFocus, [])
  return (
    <ModalOverlay className="overlay" isOpen isDismissable={!action} onOpenChange={closeDialog}>
      <Modal className={`dialog dialog-${size} ${className}`}>
        <AriaDialog>
          <form
            onSubmit={(event) => {
              event.preventDefault()
              if (!action?.disabled) action?.run()
            }}
          >
            <header>
              <Heading slot="title">{title}</Heading>
              <AriaButton slot="close" className="button button-quiet button-icon" aria-label={t('close')}>
                <X aria-hidden />
              </AriaButton>
            </header>
            <div className="dialog-body stack">{children}</div>
            {action && (
              <footer>
                <div className="grow">{footer}</div>
                <Button onPress={closeDialog}>{t('cancel')}</Button>
                <Button type="submit" look={action.look ?? 'primary'} isDisabled={action.disabled}>
                  {action.title}
                </Button>
              </footer>
            )}
          </form>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  )
}
