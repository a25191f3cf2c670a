import './backups.css'
import type { ReactNode } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { InputError } from '../../../../core/base/errors'
import { describeError } from '../../../lib/i18n/errors'
import { formatTime } from '../../../lib/i18n/numbers'
import { currentProject } from '../../../project/corpus'
import { save, useSaving } from '../../../project/saving'
import { changeBackup } from '../../../storage/backups'
import { NEWER_DATABASE } from '../../../storage/failures'
import { Button } from '../../../ui/controls/Button'
import { Message } from '../../../ui/controls/Message'
import { confirmDownload, downloadBackup, useBackup } from '../../../workspace/backup/backup'
import { showBackups } from './commands'
import { resumeDiskArchive, useDisk, useDiskReport } from './disk'
import { t } from './messages'
import { useOutdated } from './newer-release'
import { DAY_MS, overdueWork } from './overdue'

interface Props {
  readonly kind: 'warning' | 'error'
  readonly text: ReactNode
  readonly actions: readonly (readonly [title: string, run: () => unknown])[]
}

function Banner({ kind, text, actions }: Props): ReactNode {
  return (
    <div className="backup-banner">
      <Message kind={kind}>
        <div className="row">
          <span className="grow">{text}</span>
          {actions.map(([title, run], index) => (
            // The keyboard focus stays on the sentence.
            <Button key={title} preventFocusOnPress look={index === 0 ? 'plain' : 'quiet'} onPress={() => void run()}>
              {title}
            </Button>
          ))}
        </div>
      </Message>
    </div>
  )
}

/** Warns of the most urgent risk of losing work, if any. */
export function Banners(): ReactNode {
  const error = useSaving((saving) => saving.error)
  const overdue = useBackup(useShallow(({ state }) => state && overdueWork(state, Date.now())))
  const unconfirmed = useBackup(useShallow(({ state }) => state?.backup.unconfirmed))
  const isOutdated = useOutdated()
  const disk = useDiskReport()
  const isPaused = useDisk(({ phase }) => phase === 'paused')
  const backUp = (): unknown => downloadBackup(currentProject())
  const reload = [t('reload'), () => location.reload()] as const
  if (error !== undefined) {
    const text = (
      <>
        <b>{t('unsaved')}</b> {describeError(error)}
      </>
    )
    return (
      <Banner kind="error" text={text} actions={[[t('rescue'), backUp], isOutdated ? reload : [t('retry'), save]]} />
    )
  }
  if (isOutdated)
    return <Banner kind="error" text={describeError(new InputError({ cause: NEWER_DATABASE }))} actions={[reload]} />
  if (disk?.needsUser) {
    const resume = [t(isPaused ? 'allow' : 'retry'), resumeDiskArchive] as const
    return <Banner kind="warning" text={disk.text} actions={[resume, [t('backups'), showBackups.run]]} />
  }
  if (overdue === undefined || disk) return null
  const snooze = (): unknown => changeBackup(currentProject().id, { snoozedUntil: Date.now() + DAY_MS })
  const actions = [
    [t('backUp'), backUp],
    [t('tomorrow'), snooze],
  ] as const
  if (unconfirmed) {
    const confirm = [t('itIsSaved'), () => confirmDownload(currentProject().id, unconfirmed)] as const
    const text = t('unconfirmed', { time: formatTime(unconfirmed.at) })
    return <Banner kind="warning" text={text} actions={[confirm, ...actions]} />
  }
  const text =
    overdue.what === 'edits'
      ? t('overdue', { count: overdue.count })
      : t(overdue.what === 'merge' ? 'overdueMerge' : 'overdueChanges')
  return <Banner kind="warning" text={text} actions={actions} />
}
