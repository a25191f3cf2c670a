import { Download, Pencil, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { closeDialog, showDialog } from '../../../lib/dialog'
import { describeError } from '../../../lib/i18n/errors'
import { formatTime } from '../../../lib/i18n/numbers'
import { tagsetName } from '../../../lib/i18n/tagset-name'
import { notify } from '../../../lib/notices'
import { FIRST_SCREEN } from '../../../lib/route'
import type { ProjectRecord } from '../../../storage/database'
import { eraseProject, listProjects, renameProject, setDeleted } from '../../../storage/projects'
import { whileClosed } from '../../../storage/tabs'
import { useStored } from '../../../storage/use-stored'
import { Button, FileButton, IconButton } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { Message } from '../../../ui/controls/Message'
import { PromptDialog } from '../../../ui/controls/PromptDialog'
import { ArchivingStatus } from '../../../workspace/backup/ArchivingStatus'
import { downloadBackup } from '../../../workspace/backup/backup'
import { useEarlierProjects } from '../backups/earlier-projects'
import { EarlierProjects } from '../backups/EarlierProjects'
import { t } from './messages'
import { otherAddress } from './other-address'

function change(id: string, work: () => Promise<void>): undefined {
  whileClosed(id, work).catch((error: unknown) => notify({ kind: 'error', text: describeError(error) }))
}

const putBack = (id: string): undefined => change(id, () => setDeleted(id, false))

function remove({ id, project: { name } }: ProjectRecord): void {
  change(id, async () => {
    await setDeleted(id, true)
    notify({ text: t('deleted', { name }), action: { title: t('undo'), run: () => putBack(id) } })
  })
}

function askForName({ id, project }: ProjectRecord): void {
  showDialog(
    <PromptDialog
      title={t('rename', { name: project.name })}
      label={t('name')}
      initial={project.name}
      action={t('renameAction')}
      onSubmit={(name) => change(id, () => renameProject(id, name))}
    />,
  )
}

function confirmErasing({ id, project: { name } }: ProjectRecord): void {
  const run = (): void => {
    closeDialog()
    change(id, () => eraseProject(id))
  }
  showDialog(
    <Dialog title={t('eraseTitle')} size="narrow" action={{ title: t('eraseAction'), look: 'danger', run }}>
      <p>{t('eraseWarning', { name })}</p>
    </Dialog>,
  )
}

function ProjectSummary({ record: { project, approved, sentences, savedAt } }: { record: ProjectRecord }): ReactNode {
  return (
    <>
      <b className="clipped">{project.name}</b>
      <span className="hint clipped">{tagsetName(project.tagset)}</span>
      <span className="hint number">{t('progress', { approved, sentences })}</span>
      <span className="hint number">{formatTime(savedAt)}</span>
    </>
  )
}

function ProjectRow({ record }: { record: ProjectRecord }): ReactNode {
  const { id, project } = record
  const { name } = project
  return (
    <li>
      <a className="project-facts" href={`#/${id}/${FIRST_SCREEN}`}>
        <ProjectSummary record={record} />
      </a>
      <IconButton icon={Pencil} label={t('rename', { name })} onPress={() => askForName(record)} />
      <IconButton icon={Download} label={t('backUp', { name })} onPress={() => void downloadBackup(project)} />
      <IconButton icon={Trash2} label={t('delete', { name })} onPress={() => remove(record)} />
    </li>
  )
}

function DeletedProjectRow({ record }: { record: ProjectRecord }): ReactNode {
  const { name } = record.project
  return (
    <li>
      <div className="project-facts">
        <ProjectSummary record={record} />
      </div>
      <Button aria-label={t('putBackNamed', { name })} onPress={() => putBack(record.id)}>
        {t('putBack')}
      </Button>
      <IconButton icon={Trash2} label={t('erase', { name })} onPress={() => confirmErasing(record)} />
    </li>
  )
}

function OtherAddressHint(): ReactNode {
  const other = otherAddress(location.href)
  return (
    <p className="hint">
      {t('elsewhere')} {other && <a href={other.href}>{t('lookAt', { host: other.host })}</a>}
    </p>
  )
}

export function ProjectList({ onArchive }: { onArchive(file: File): void }): ReactNode {
  const { value: records, error } = useStored(listProjects)
  const isComplete = useEarlierProjects(({ isChecked, failed }) => isChecked && failed.length === 0)
  const kept = records?.filter(({ deletedAt }) => !deletedAt)
  const deleted = records?.filter(({ deletedAt }) => deletedAt) ?? []
  return (
    <section className="projects">
      <header className="row">
        <h2 className="grow">{t('projects')}</h2>
        <ArchivingStatus />
        <FileButton onFiles={([file]) => onArchive(file)}>{t('restore')}</FileButton>
      </header>
      {error !== undefined && <Message kind="error">{t('noStorage', { cause: describeError(error) })}</Message>}
      {records && error === undefined && <EarlierProjects />}
      {isComplete && kept?.length === 0 && (
        <>
          <p className="hint">{t('noProjects')}</p>
          <OtherAddressHint />
        </>
      )}
      <ul>
        {kept?.map((record) => (
          <ProjectRow key={record.id} record={record} />
        ))}
      </ul>
      {deleted.length > 0 && (
        <details>
          <summary>{t('deletedProjects', { count: deleted.length })}</summary>
          <ul>
            {deleted.map((record) => (
              <DeletedProjectRow key={record.id} record={record} />
            ))}
          </ul>
        </details>
      )}
    </section>
  )
}
