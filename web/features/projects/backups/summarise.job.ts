import { type ArchiveSummary, summariseArchive } from '../../../../core/io/archive/read'
import { archiveBytes } from '../../../storage/archive-bytes'

export default async function summariseJob(file: File): Promise<ArchiveSummary> {
  return summariseArchive(await archiveBytes(file), file.name)
}
