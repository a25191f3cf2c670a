// Reads zips. fflate's unzip trusts stated sizes and verifies no checksums, so a damaged file would go unnoticed.
// Here the directory is checked against the limits first, and each file against its stated size and CRC-32.
import { normalised } from '../base/combining-marks'
import { InputError } from '../base/errors'
import { inflatePieces } from './inflate'
import { LIMITS } from './limits'

export interface ZipEntry {
  /** The path inside the zip. */
  readonly name: string
  readonly size: number
  /** Unpacks the file in pieces. Throws `InputError` if the file is damaged, at the latest after the last piece. */
  pieces(): Generator<Uint8Array>
}

const SIGNATURE = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, end64Locator: 0x07064b50 }
const [STORED, DEFLATED] = [0, 8]
const IN_ZIP64 = 0xffffffff
const STORED_PIECE = 16_384

const DAMAGED = ['the zip is damaged or incomplete', 'el zip está dañado o incompleto'] as const

export const UNPACKS_TOO_FAR = [
  `the zip unpacks to more than ${LIMITS.packingRatio} times its size, which no corpus does`,
  `el zip descomprimido ocupa más de ${LIMITS.packingRatio} veces su tamaño, cosa impropia de un corpus`,
] as const

/** The most bytes that a zip of this size may unpack to. */
export function unpackingAllowance(size: number): number {
  return Math.min(LIMITS.unpackedBytes, Math.max(LIMITS.freelyUnpackedBytes, LIMITS.packingRatio * size))
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1
  return value
})

function updateCrc(crc: number, bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8)
  return crc
}

function fail(file: string | undefined, en: string, es: string): never {
  throw new InputError({ file, cause: { en, es } })
}

export function isZip(opening: Uint8Array): boolean {
  return ['PK\x03\x04', 'PK\x05\x06'].includes(String.fromCharCode(...opening.subarray(0, 4)))
}

function nameFrom(bytes: Uint8Array): string {
  const name = new TextDecoder().decode(bytes)
  // Windows writes names in a DOS code page. These are its Spanish letters.
  const dos = (byte: number): string =>
    byte < 0x80 ? String.fromCharCode(byte) : ('ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿'[byte - 0x80] ?? '_')
  return normalised((name.includes('\ufffd') ? Array.from(bytes, dos).join('') : name).replaceAll('\\', '/'))
}

function findDirectory(view: DataView): { count: number; offset: number } {
  let end = view.byteLength - 22
  while (view.getUint32(end, true) !== SIGNATURE.end) if (--end < view.byteLength - 65_557) throw new RangeError()
  if (end < 20 || view.getUint32(end - 20, true) !== SIGNATURE.end64Locator) {
    return { count: view.getUint16(end + 10, true), offset: view.getUint32(end + 16, true) }
  }
  const long = (at: number): number => Number(view.getBigUint64(at, true))
  return { count: long(long(end - 12) + 32), offset: long(long(end - 12) + 48) }
}

/** The size, packed size and offset of the entry whose record starts at `at`. */
function extentAt(view: DataView, at: number): number[] {
  const stated = [24, 20, 42].map((field) => view.getUint32(at + field, true))
  if (!stated.includes(IN_ZIP64)) return stated
  let extra = at + 46 + view.getUint16(at + 28, true)
  while (view.getUint16(extra, true) !== 1) extra += 4 + view.getUint16(extra + 2, true)
  let next = extra - 4
  return stated.map((value) => (value === IN_ZIP64 ? Number(view.getBigUint64((next += 8), true)) : value))
}

function* slicesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let from = 0; from < bytes.length; from += STORED_PIECE) yield bytes.subarray(from, from + STORED_PIECE)
}

function entryAt(bytes: Uint8Array, view: DataView, at: number, file: string | undefined): ZipEntry {
  const [size, packedSize, local] = extentAt(view, at)
  if (view.getUint32(at, true) !== SIGNATURE.central || view.getUint32(local, true) !== SIGNATURE.local) {
    fail(file, ...DAMAGED)
  }
  const [flags, method, sum] = [
    view.getUint16(at + 8, true),
    view.getUint16(at + 10, true),
    view.getInt32(at + 16, true),
  ]
  if (flags & 1) fail(file, 'the zip has a password; unpack it first', 'el zip tiene contraseña; descomprímelo antes')
  if (method !== STORED && method !== DEFLATED) {
    fail(
      file,
      'the zip uses a rare compression; unpack it first',
      'el zip usa una compresión rara; descomprímelo antes',
    )
  }
  const start = local + 30 + view.getUint16(local + 26, true) + view.getUint16(local + 28, true)
  const packed = bytes.subarray(start, start + packedSize)
  // Deflate adds a few bytes at most. Far more would be work that the limits on size do not see.
  if (packedSize > 2 * size + 1024) fail(file, ...DAMAGED)

  function* pieces(): Generator<Uint8Array> {
    let [length, crc] = [0, -1]
    try {
      for (const piece of method === DEFLATED ? inflatePieces(packed, size) : slicesOf(packed)) {
        length += piece.length
        crc = updateCrc(crc, piece)
        yield piece
      }
    } catch {
      fail(file, ...DAMAGED)
    }
    if (length !== size || ~crc !== sum) fail(file, ...DAMAGED)
  }
  return { name: nameFrom(bytes.subarray(at + 46, at + 46 + view.getUint16(at + 28, true))), size, pieces }
}

/** The files of a zip, still packed, whatever their size. Throws `InputError`, naming `file`, if it is damaged. */
export function readDirectory(bytes: Uint8Array, file?: string): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const entries: ZipEntry[] = []
  try {
    const { count, offset } = findDirectory(view)
    if (count > LIMITS.files) {
      fail(file, `the zip holds more than ${LIMITS.files} files`, `el zip contiene más de ${LIMITS.files} archivos`)
    }
    for (let at = offset; entries.length < count;) {
      entries.push(entryAt(bytes, view, at, file))
      at += [28, 30, 32].reduce((length, field) => length + view.getUint16(at + field, true), 46)
    }
  } catch (error) {
    if (error instanceof RangeError) fail(file, ...DAMAGED)
    throw error
  }
  return entries.filter(({ name }) => !name.endsWith('/'))
}

export const unpackedSize = (entries: readonly ZipEntry[]): number => entries.reduce((sum, { size }) => sum + size, 0)

/** As `readDirectory`, and it throws too if the files unpack past the limits. */
export function listZip(bytes: Uint8Array, file?: string): ZipEntry[] {
  const entries = readDirectory(bytes, file)
  const total = unpackedSize(entries)
  if (total > LIMITS.unpackedBytes) {
    const megabytes = LIMITS.unpackedBytes / 1e6
    fail(file, `the zip unpacks to more than ${megabytes} MB`, `el zip ocupa más de ${megabytes} MB descomprimido`)
  }
  if (total > unpackingAllowance(bytes.length)) fail(file, ...UNPACKS_TOO_FAR)
  return entries
}
