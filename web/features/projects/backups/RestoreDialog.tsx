import { type ReactNode, useEffect, useState } from 'react'
import type { Project } from '../../../../core/corpus/project'
import type { ArchiveSummary } from '../../../../core/io/archive/read'
import { formatNumber, formatTime } from '../../../lib/i18n/numbers'
import { newId } from '../../../lib/new-id'
import { goTo } from '../../../lib/route'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import type { ProjectRecord } from '../../../storage/database'
import { readProject } from '../../../storage/projects'
import { whileClosed } from '../../../storage/tabs'
import { Dialog } from '../../../ui/controls/Dialog'
import { RadioField } from '../../../ui/controls/fields'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { t } from './messages'

interface Clash {
  readonly archive: ArchiveSummary
  readonly existing: ProjectRecord
}

async function restore(file: File, { id, name }: Pick<Project, 'id' | 'name'>, controls: TaskControls): Promise<void> {
  await whileClosed(id, () => runJob('backups/restore', { file, as: { id, name } }, controls))
  goTo(id)
}

function Comparison({ archive, existing }: Clash): ReactNode {
  const rows = [
    { title: t('inArchive'), ...archive, sentences: archive.sizes.get(archive.project.annotator) ?? 0 },
    { title: t('inBrowser'), ...existing },
  ]
  return (
    <table className="table">
      <thead>
        <tr>
          <td />
          <th>{t('name')}</th>
          <th className="number">{t('sentences')}</th>
          <th>{t('lastChange')}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ title, project, sentences, savedAt }, index) => (
          <tr key={title}>
            <th scope="row">{title}</th>
            <td>{project.name}</td>
            <td className="number">{formatNumber(sentences)}</td>
            <td>
              {formatTime(savedAt)} {savedAt > rows[1 - index].savedAt && <b>({t('newer')})</b>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

/** Restores an archive. If its project is already in this browser, first asks which copy to keep. */
export default function RestoreDialog({ file }: { file: File }): ReactNode {
  const [clash, setClash] = useState<Clash>()
  const [keep, setKeep] = useState<'keepBoth' | 'replace'>('keepBoth')
  const task = useTask()
  const { start } = task

  useEffect(() => {
    void start(async (controls) => {
      const archive = await runJob('backups/summarise', file, controls)
      const existing = await readProject(archive.project.id)
      if (existing && !existing.deletedAt) setClash({ archive, existing })
      else await restore(file, archive.project, controls)
    })
  }, [file, start])

  const status = <TaskStatus task={task} label={t('restoring')} />
  if (!clash) {
    return (
      <Dialog title={t('restoreTitle')}>
        <p className="clipped">{file.name}</p>
        {status}
      </Dialog>
    )
  }
  const { project } = clash.archive
  const run = (): unknown => {
    const as = keep === 'replace' ? project : { id: newId(), name: t('restoredName', { name: project.name }) }
    return start((controls) => restore(file, as, controls))
  }
  return (
    <Dialog
      title={t('restoreTitle')}
      action={{ title: t('restore'), disabled: task.progress !== undefined, run }}
      footer={status}
    >
      <p>{t('alreadyHere')}</p>
      <Comparison {...clash} />
      <RadioField
        label={t('whichToKeep')}
        value={keep}
        onChange={setKeep}
        choices={(['keepBoth', 'replace'] as const).map((value) => ({
          value,
          title: t(value),
          hint: t(`${value}Hint`),
        }))}
      />
    </Dialog>
  )
}
