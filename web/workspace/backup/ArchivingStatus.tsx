import type { ReactNode } from 'react'
import { defineMessages } from '../../lib/i18n/messages'
import { ProgressBar } from '../../ui/controls/ProgressBar'
import { useArchiving } from './backup'

const t = defineMessages('archiving-status', {
  backingUp: ['Making the archive', 'Creando el archivo'],
})

export function ArchivingStatus(): ReactNode {
  const { running } = useArchiving()
  return running && <ProgressBar label={t('backingUp')} fraction={running.progress} onCancel={running.cancel} />
}
