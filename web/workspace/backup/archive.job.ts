import { type PackedSentences, unpackSentences } from '../../../core/corpus/packing'
import type { Project } from '../../../core/corpus/project'
import { writeArchive } from '../../../core/io/archive/write'
import type { JobContext } from '../../lib/workers/job'
import { projectToArchive } from '../../storage/archives'
import type { Stamp } from '../../storage/database'

interface Input {
  readonly id: string
  /** The project in memory, if it could not be saved. It is archived instead of the stored version. */
  readonly unsaved?: { readonly project: Project; readonly blocks: readonly PackedSentences[] }
}

interface Output {
  readonly blob: Blob
  /** The stored state that went into the archive. Absent if the database could not be read. */
  readonly stored?: Stamp
}

export default async function archiveJob({ id, unsaved }: Input, { progress }: JobContext): Promise<Output> {
  const asBlob = (bytes: Uint8Array): Blob => new Blob([bytes as BlobPart])
  if (!unsaved) {
    const archive = await projectToArchive(id)
    return {
      blob: asBlob(writeArchive(archive, progress)),
      stored: { savedAt: archive.savedAt, revision: archive.revision },
    }
  }
  const { project, blocks } = unsaved
  const old = await projectToArchive(id).catch(() => undefined)
  const versions = new Map(old?.versions).set(project.annotator, blocks.flatMap(unpackSentences))
  const archive = { project, savedAt: Date.now(), versions, history: old?.history ?? [], files: old?.files ?? [] }
  return {
    blob: asBlob(writeArchive(archive, progress)),
    stored: old && { savedAt: old.savedAt, revision: old.revision },
  }
}
