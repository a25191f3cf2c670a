import { type ReactNode, useEffect, useState } from 'react'
import { formatNumber, formatTime } from '../../../lib/i18n/numbers'
import { useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { ArchivingStatus } from '../../../workspace/backup/ArchivingStatus'
import { confirmDownload, downloadBackup, useArchiving, useBackup } from '../../../workspace/backup/backup'
import { canKeepOnDisk, chooseDiskArchive, stopDiskArchive, useDiskReport } from './disk'
import { t } from './messages'
import { askToPersist, reportStorage, type StorageReport } from './persistence'

function Topic({ title, text, children }: { title: string; text: ReactNode; children: ReactNode }): ReactNode {
  return (
    <section className="backup-topic">
      <div className="grow">
        <h3>{title}</h3>
        <p className="hint">{text}</p>
      </div>
      {children}
    </section>
  )
}

function LastBackup(): ReactNode {
  const project = useProject()
  const { record, backup } = useBackup().state ?? {}
  const isBusy = useArchiving(({ running }) => running !== undefined)
  const { last, unconfirmed } = backup ?? {}
  const text = last
    ? t(last.savedAt === record?.savedAt ? 'current' : 'changed', { time: formatTime(last.at) })
    : t('never')
  return (
    <>
      <Topic title={t('lastBackup')} text={isBusy ? <ArchivingStatus /> : text}>
        <Button look="primary" onPress={() => void downloadBackup(project)}>
          {t('backUp')}
        </Button>
      </Topic>
      {unconfirmed && (
        <Topic title={t('lastDownload')} text={t('unconfirmed', { time: formatTime(unconfirmed.at) })}>
          <Button onPress={() => confirmDownload(project.id, unconfirmed)}>{t('itIsSaved')}</Button>
        </Topic>
      )}
    </>
  )
}

function OnDisk(): ReactNode {
  const report = useDiskReport()
  return (
    <Topic title={t('onDisk')} text={report?.text ?? t(canKeepOnDisk() ? 'onDiskHint' : 'onDiskUnsupported')}>
      {report && <Button onPress={() => void stopDiskArchive()}>{t('stopDisk')}</Button>}
      {canKeepOnDisk() && <Button onPress={() => void chooseDiskArchive()}>{t('chooseDisk')}</Button>}
    </Topic>
  )
}

function Browser(): ReactNode {
  const [report, setReport] = useState<StorageReport>()
  useEffect(() => void reportStorage().then(setReport), [])
  if (!report) return null
  const { persistent, usage = 0, quota } = report
  const room = quota ? t('usage', { used: formatNumber(usage / 1e6, 1), allowed: formatNumber(quota / 1e6) }) : ''
  return (
    <Topic title={t('storage')} text={`${t(persistent ? 'persistent' : 'evictable')} ${room}`}>
      {!persistent && (
        <Button onPress={() => void askToPersist().then(reportStorage).then(setReport)}>{t('askAgain')}</Button>
      )}
    </Topic>
  )
}

export function BackupsDialog(): ReactNode {
  return (
    <Dialog title={t('backupsTitle')}>
      <p>{t('aboutArchives')}</p>
      <LastBackup />
      <OnDisk />
      <Browser />
    </Dialog>
  )
}
