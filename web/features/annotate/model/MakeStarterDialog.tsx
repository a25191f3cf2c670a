import type { ReactNode } from 'react'
import { closeDialog } from '../../../lib/dialog'
import { download } from '../../../lib/download'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import { t } from '../../../models/messages'
import { useCorpus, useProject } from '../../../project/corpus'
import { Dialog } from '../../../ui/controls/Dialog'
import { TaskStatus } from '../../../ui/controls/ProgressBar'

export function MakeStarterDialog(): ReactNode {
  const project = useProject()
  const task = useTask()
  async function run(): Promise<void> {
    const { sentences } = useCorpus.getState()
    const bytes = await task.start((controls) => runJob('model/make-starter', project, { ...controls, sentences }))
    if (!bytes) return
    download(`${project.name}-starter.model`, bytes)
    closeDialog()
  }
  return (
    <Dialog
      title={t('makeStarterTitle')}
      action={{ title: t('trainAndDownload'), disabled: task.progress !== undefined, run }}
      footer={<TaskStatus task={task} label={t('makingStarter')} />}
    >
      <p>{t('makeStarterHint')}</p>
    </Dialog>
  )
}
