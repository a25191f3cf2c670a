import { writeArchive } from '../../../core/io/archive/write'
import { shareOf } from '../../../core/team/share'
import { newId } from '../../lib/new-id'
import type { JobContext } from '../../lib/workers/job'
import { projectToArchive } from '../../storage/archives'

/** One annotator's archive. Its id is new, so restoring it can never replace work that they have in their browser. */
export default async function packJob(
  { project, annotator }: { project: string; annotator: string },
  { progress }: JobContext,
): Promise<Blob> {
  return new Blob([writeArchive(shareOf(await projectToArchive(project), annotator, newId()), progress) as BlobPart])
}
