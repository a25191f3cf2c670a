import { InputError } from '../../../core/base/errors'
import { LIMITS, TOO_LARGE } from '../../../core/io/limits'
import type { InputSource } from '../../../core/io/sources'

const PIECE_BYTES = 1 << 18

const UNREADABLE = {
  en: 'the file cannot be read; if it has changed or moved, choose it again',
  es: 'no se puede leer el archivo; si ha cambiado o se ha movido, elígelo de nuevo',
}

/** A file that came in a folder has its path as its name. */
export function sourceOf(file: File, onBytes?: (count: number) => void): InputSource {
  return {
    name: file.name,
    isMember: file.name.includes('/'),
    async *pieces() {
      if (file.size > LIMITS.fileBytes) throw new InputError({ cause: TOO_LARGE })
      for (let start = 0; start < file.size; start += PIECE_BYTES) {
        const piece = await file
          .slice(start, start + PIECE_BYTES)
          .arrayBuffer()
          .catch(() => Promise.reject(new InputError({ cause: UNREADABLE })))
        onBytes?.(piece.byteLength)
        yield new Uint8Array(piece)
      }
    },
  }
}
