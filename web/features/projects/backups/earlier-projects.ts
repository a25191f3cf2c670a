import { create } from 'zustand'
import { ARCHIVE_EXTENSION } from '../../../../core/io/archive/archive'
import { download } from '../../../lib/download'
import { describeError } from '../../../lib/i18n/errors'
import { notify } from '../../../lib/notices'
import { runJob } from '../../../lib/workers/run-job'
import type { ProjectRecord } from '../../../storage/database'
import { migrateLegacyProjects, type MigrationReport } from '../../../storage/migration'
import { readProject } from '../../../storage/projects'
import { whileArchiving } from '../../../workspace/backup/backup'
import { t } from './messages'

/** The result of the last copy of 0.1.0's projects. `error` means that they could not even be listed. */
export const useEarlierProjects = create<{ isChecked: boolean; failed: MigrationReport['failed']; error?: unknown }>(
  () => ({
    isChecked: false,
    failed: [],
  }),
)

export async function copyEarlierProjects(opening?: string): Promise<void> {
  try {
    const { separate, failed } = await migrateLegacyProjects({ opening, rename: (name) => t('earlierName', { name }) })
    useEarlierProjects.setState({ isChecked: true, failed, error: undefined })
    for (const name of separate) notify({ kind: 'error', text: t('separate', { name }) })
  } catch (error) {
    useEarlierProjects.setState({ isChecked: true, error })
  }
}

/** Copies 0.1.0's projects before one is opened. Throws if the project failed to copy and has no older copy. */
export async function copyBeforeOpening(id: string): Promise<void> {
  await copyEarlierProjects(id)
  const failure = useEarlierProjects.getState().failed.find(({ record }) => record.id === id)
  if (!failure) return
  if (!(await readProject(id))) throw failure.error
  const { record, error } = failure
  notify({ kind: 'error', text: t('notCopied', { name: record.project.name, cause: describeError(error) }) })
}

export function downloadEarlier({ id, project }: ProjectRecord): Promise<void> {
  return whileArchiving(async (controls) => {
    const blob = await runJob('backups/earlier-archive', id, controls)
    download(project.name + ARCHIVE_EXTENSION, blob)
  })
}
