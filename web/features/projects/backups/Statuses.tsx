import { HardDrive, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '../../../ui/controls/Button'
import { useBackup } from '../../../workspace/backup/backup'
import { showBackups } from './commands'
import { useDiskReport } from './disk'
import { t } from './messages'
import { hasWork } from './overdue'
import { usePersistence } from './persistence'

/** Warns that the browser may evict the project. Hidden if there is an archive on disk, which has its own status. */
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
