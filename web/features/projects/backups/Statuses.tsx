import { HardDrive, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '../../../ui/controls/Button'
import { useBackup } from '../../../workspace/backup/backup'
import { showBackups } from './commands'
import { useDiskReport } from './disk'
import { t } from './messages'
import { hasWork } from './overdue'
import { usePersistence } from './persistence'

/** Where an archive on disk is kept, its own status or banner says how safe the work is. */
export function EvictionStatus(): ReactNode {
  const { persistent } = usePersistence()
  const isAtRisk = useBackup(({ state }) => !!state && hasWork(state) && !state.backup.disk)
  if (persistent !== false || !isAtRisk) return null
  return (
    <span className="status eviction-status">
      <TriangleAlert aria-hidden />
      <Button look="link" preventFocusOnPress onPress={() => void showBackups.run()}>
        {t('mayBeErased')}
      </Button>
    </span>
  )
}

export function DiskStatus(): ReactNode {
  const report = useDiskReport()
  if (!report || report.needsUser) return null
  return (
    <span className="status" data-testid="disk-status">
      <HardDrive aria-hidden /> {report.text}
    </span>
  )
}
