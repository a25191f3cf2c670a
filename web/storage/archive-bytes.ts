import { InputError } from '../../core/base/errors'
import { ARCHIVE_TOO_LARGE } from '../../core/io/archive/limits'
import { LIMITS } from '../../core/io/limits'

/** The bytes of a file that should be an archive. One that is too large is refused unread. */
export async function archiveBytes(file: File): Promise<Uint8Array> {
  if (file.size <= LIMITS.archiveBytes) return new Uint8Array(await file.arrayBuffer())
  throw new InputError({ file: file.name, cause: ARCHIVE_TOO_LARGE })
}
