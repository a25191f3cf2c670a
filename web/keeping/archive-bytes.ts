import { ARCHIVE_TOO_LARGE } from '../../core/archive/limits'
import { InputError } from '../../core/corpus/problem'
import { LIMITS } from '../../core/formats/limits'

/** The bytes of a file that should be an archive. One that is too large is refused unread. */
export async function archiveBytes(file: File): Promise<Uint8Array> {
  if (file.size <= LIMITS.archiveBytes) return new Uint8Array(await file.arrayBuffer())
  throw new InputError({ file: file.name, cause: ARCHIVE_TOO_LARGE })
}
