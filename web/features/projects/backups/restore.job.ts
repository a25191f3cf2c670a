import type { Project } from '../../../../core/corpus/project'
import { readArchive } from '../../../../core/io/archive/read'
import type { JobContext } from '../../../lib/workers/job'
import { archiveBytes } from '../../../storage/archive-bytes'
import { archiveToProject } from '../../../storage/archives'

/** Checking the sentences is most of the work. */
const READING_SHARE = 0.8

export default async function restoreJob(
  { file, as }: { file: File; as: Pick<Project, 'id' | 'name'> },
  { progress }: JobContext,
): Promise<void> {
  const archive = readArchive(await archiveBytes(file), file.name, (fraction) => progress(fraction * READING_SHARE))
  await archiveToProject({ ...archive, project: { ...archive.project, ...as } })
}
