import type { ReactNode } from 'react'
import { showDialog } from '../../lib/dialog'
import { describeError } from '../../lib/i18n/errors'
import { defineMessages } from '../../lib/i18n/messages'
import { currentProject } from '../../project/corpus'
import { discardUnsaved, useSaving } from '../../project/saving'
import { Button } from '../../ui/controls/Button'
import { Dialog } from '../../ui/controls/Dialog'
import { Message } from '../../ui/controls/Message'
import { ArchivingStatus } from './ArchivingStatus'
import { downloadBackup, useArchiving } from './backup'

const t = defineMessages('unsaved', {
  unsavedTitle: ['Your work is not saved', 'Tu trabajo no está guardado'],
  unsavedAdvice: [
    'Download the work before you leave, and restore it later from the home screen.',
    'Descarga el trabajo antes de salir y restáuralo después desde la pantalla de inicio.',
  ],
  rescue: ['Download the work', 'Descargar el trabajo'],
  leave: ['Leave without saving', 'Salir sin guardar'],
})

function UnsavedDialog({ leave }: { leave(): void }): ReactNode {
  const error = useSaving((saving) => saving.error)
  const isBusy = useArchiving(({ running }) => running !== undefined)
  const discard = (
    <Button look="danger" onPress={() => void discardUnsaved().then(leave)}>
      {t('leave')}
    </Button>
  )
  return (
    <Dialog
      title={t('unsavedTitle')}
      action={{ title: t('rescue'), run: () => downloadBackup(currentProject()) }}
      footer={isBusy ? <ArchivingStatus /> : discard}
    >
      {error !== undefined && <Message kind="error">{describeError(error)}</Message>}
      <p>{t('unsavedAdvice')}</p>
    </Dialog>
  )
}

/** For someone who leaves a project whose edits cannot be saved. */
export function showUnsavedDialog(leave: () => void): void {
  showDialog(<UnsavedDialog leave={leave} />)
}
