import { writeArchive } from '../../../../core/io/archive/write'
import type { JobContext } from '../../../lib/workers/job'
import { legacyProjectToArchive } from '../../../storage/archives'

export default async function earlierArchiveJob(id: string, { progress }: JobContext): Promise<Blob> {
  return new Blob([writeArchive(await legacyProjectToArchive(id), progress) as BlobPart])
}
