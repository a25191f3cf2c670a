// Writes an archive's zip, within the limits that the reader enforces.
import { strToU8, Zip, ZipDeflate, ZipPassThrough } from 'fflate'
import { InputError } from '../../base/errors'
import { joinBytes } from '../decode'
import { LIMITS, LINE_TOO_LONG } from '../limits'
import { ARCHIVE_TOO_LARGE, leastArchiveSize } from './limits'

/** A fixed modification time, so that one project always gives the same bytes. The manifest has the real time. */
const FIXED_MTIME = new Date(2000, 0, 1, 12)
/** Lines are packed this many characters at a time, so that no file is ever one string. */
const BATCH_LENGTH = 1 << 22

export class Packer {
  private readonly pieces: Uint8Array[] = []
  private readonly zip = new Zip((error, piece) => {
    if (error) throw error
    this.pieces.push(piece)
    this.packedBytes += piece.length
  })
  private files = 0
  private packedBytes = 0
  private unpackedBytes = 0
  private textBytes = 0

  /** Each `add` method gives back the path. */
  addBytes(path: string, bytes: Uint8Array): string {
    this.push(this.open(new ZipDeflate(path, { level: 2 })), bytes, true)
    return path
  }

  addText(path: string, text: string): string {
    const bytes = strToU8(text)
    this.textBytes += bytes.length
    return this.addBytes(path, bytes)
  }

  /** Writes the values as JSON Lines. */
  addLines(path: string, values: Iterable<unknown>): string {
    const entry = this.open(new ZipDeflate(path, { level: 2 }))
    let [batch, line] = ['', 0]
    for (const value of values) {
      const json = JSON.stringify(value)
      line++
      if (json.length > LIMITS.lineLength) throw new InputError({ file: path, line, cause: LINE_TOO_LONG })
      if ((batch += `${json}\n`).length < BATCH_LENGTH) continue
      this.push(entry, strToU8(batch), false)
      batch = ''
    }
    this.push(entry, strToU8(batch), true)
    return path
  }

  /** Pads the zip if needed: a very repetitive project compresses so well that the reader would take it for a zip bomb. */
  end(): Uint8Array {
    const lacking = leastArchiveSize(this.unpackedBytes, this.textBytes) - this.packedBytes
    // Twice as much, since the padding counts among the unpacked bytes too.
    if (lacking > 0) this.push(this.open(new ZipPassThrough('padding')), new Uint8Array(2 * lacking), true)
    this.zip.end()
    if (this.packedBytes > LIMITS.archiveBytes) throw new InputError({ cause: ARCHIVE_TOO_LARGE })
    return joinBytes(this.pieces)
  }

  private open<Entry extends ZipDeflate | ZipPassThrough>(entry: Entry): Entry {
    if (++this.files > LIMITS.files) {
      const en = `the archive would hold more than ${LIMITS.files} files`
      throw new InputError({ cause: { en, es: `el archivo contendría más de ${LIMITS.files} partes` } })
    }
    this.zip.add(Object.assign(entry, { mtime: FIXED_MTIME }))
    return entry
  }

  private push(entry: ZipDeflate | ZipPassThrough, bytes: Uint8Array, last: boolean): void {
    this.unpackedBytes += bytes.length
    entry.push(bytes, last)
  }
}
