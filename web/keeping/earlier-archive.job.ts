import { writeArchive } from '../../core/archive/write'
import { earlierToArchive } from '../storage/archives'
import type { JobContext } from '../worker/job'

export default async function earlierArchiveJob(id: string, { progress }: JobContext): Promise<Blob> {
  return new Blob([writeArchive(await earlierToArchive(id), progress) as BlobPart])
}
