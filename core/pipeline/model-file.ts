// The bytes of a model file. All numbers are little-endian.
//   "GLOSAMDL", then three 32-bit numbers: the version, the unpacked size, and a checksum of the rest
//   deflated: a 32-bit length, that much JSON, then the arrays
// An array is stored as all its first bytes, then all its second bytes and so on, which compresses far better.
import { deflateSync, strFromU8, strToU8 } from 'fflate'
import * as v from 'valibot'
import { type Bilingual, InputError } from '../base/errors'
import { hashBytes } from '../base/hash'
import { inflatePieces } from '../io/inflate'
import { LIMITS } from '../io/limits'
import type { NumberArray } from '../ml/method'

const MAGIC = strToU8('GLOSAMDL')
/** Version 2 adds components that serve a layer, each with the layer's definition. */
const VERSION = 2
const HEADER_BYTES = MAGIC.length + 12
const MAX_BYTES = 512 * 2 ** 20

const TYPES = { Float64Array, Float32Array, Int32Array, Uint32Array, Int16Array, Uint16Array, Int8Array, Uint8Array }
const TYPE_NAMES = Object.keys(TYPES) as (keyof typeof TYPES)[]
const Contents = v.object({
  json: v.unknown(),
  arrays: v.array(v.tuple([v.picklist(TYPE_NAMES), v.pipe(v.number(), v.integer(), v.minValue(0))])),
})

export interface ModelFileContents {
  /** The oldest version that can hold these contents. By default, 1. */
  readonly version?: number
  readonly json: unknown
  readonly arrays: readonly NumberArray[]
}

/** Raw deflate. A platform may have a faster one than the default. */
export interface Codec {
  deflate(bytes: Uint8Array): Uint8Array
  inflate(bytes: Uint8Array, size: number): Uint8Array
}

const DEFAULT_CODEC: Codec = {
  deflate: (bytes) => deflateSync(bytes, { level: 3 }),
  inflate(bytes, size) {
    const body = new Uint8Array(size)
    let at = 0
    for (const piece of inflatePieces(bytes, size)) {
      body.set(piece, at)
      at += piece.length
    }
    return body.subarray(0, at)
  },
}

export const MODEL_FILE_ERRORS = {
  empty: { en: 'the model file is empty', es: 'el archivo del modelo está vacío' },
  foreign: { en: 'this is not a Glosa model file', es: 'no es un archivo de modelo de Glosa' },
  damaged: { en: 'the model file is damaged or incomplete', es: 'el archivo del modelo está dañado o incompleto' },
  large: { en: 'the model unpacks to more than 512 MB', es: 'el modelo ocupa más de 512 MB al descomprimirlo' },
  newer: {
    en: 'this model was made by a newer Glosa; update Glosa to open it',
    es: 'este modelo se creó con una versión más reciente de Glosa; actualiza Glosa para abrirlo',
  },
} satisfies Record<string, Bilingual>

const checksum = (bytes: Uint8Array): number => hashBytes(bytes) >>> 0
const bytesOf = (array: NumberArray): Uint8Array => new Uint8Array(array.buffer, array.byteOffset, array.byteLength)
const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)

function copyStrided(from: Uint8Array, fromStep: number, to: Uint8Array, toStep: number, count: number): void {
  for (let read = 0, written = 0; count-- > 0; read += fromStep, written += toStep) to[written] = from[read]
}

/** Parsed JSON takes many times its length in memory, so a small file may hold only so much. */
const maxJsonBytes = (deflated: Uint8Array): number =>
  Math.max(LIMITS.freelyUnpackedBytes, LIMITS.wholeTextRatio * deflated.length)

export function packModelFile({ version = 1, json, arrays }: ModelFileContents, codec = DEFAULT_CODEC): Uint8Array {
  const shapes = arrays.map((array) => [TYPE_NAMES.find((name) => array instanceof TYPES[name]), array.length])
  const text = strToU8(JSON.stringify({ json, arrays: shapes }))
  let at = 4 + text.length
  const body = new Uint8Array(arrays.reduce((size, array) => size + array.byteLength, at))
  if (body.length > MAX_BYTES) throw new InputError({ cause: MODEL_FILE_ERRORS.large })
  viewOf(body).setUint32(0, text.length, true)
  body.set(text, 4)
  for (const array of arrays) {
    const { length, BYTES_PER_ELEMENT: width } = array
    for (let byte = 0; byte < width; byte++, at += length)
      copyStrided(bytesOf(array).subarray(byte), width, body.subarray(at), 1, length)
  }
  let deflated = codec.deflate(body)
  if (text.length > maxJsonBytes(deflated)) deflated = deflateSync(body, { level: 0 })
  const file = new Uint8Array(HEADER_BYTES + deflated.length)
  file.set(MAGIC)
  file.set(deflated, HEADER_BYTES)
  ;[version, body.length, checksum(deflated)].forEach((number, index) =>
    viewOf(file).setUint32(MAGIC.length + 4 * index, number, true),
  )
  return file
}

/** Throws an `InputError` for the faults in `MODEL_FILE_ERRORS`. Malformed contents may throw any other error. */
export function unpackModelFile(bytes: Uint8Array, file: string, codec = DEFAULT_CODEC): ModelFileContents {
  const problem = (name: keyof typeof MODEL_FILE_ERRORS): InputError =>
    new InputError({ file, cause: MODEL_FILE_ERRORS[name] })
  if (!bytes.length) throw problem('empty')
  if (MAGIC.some((byte, index) => bytes[index] !== byte)) throw problem('foreign')
  const [version, size, sum] = [0, 1, 2].map((index) => viewOf(bytes).getUint32(MAGIC.length + 4 * index, true))
  if (version > VERSION) throw problem('newer')
  if (size > MAX_BYTES) throw problem('large')
  if (sum !== checksum(bytes.subarray(HEADER_BYTES))) throw problem('damaged')
  const body = codec.inflate(bytes.subarray(HEADER_BYTES), size)
  let at = 4 + viewOf(body).getUint32(0, true)
  if (at - 4 > maxJsonBytes(bytes)) throw problem('damaged')
  const contents = v.parse(Contents, JSON.parse(strFromU8(body.subarray(4, at))))
  const arrays = contents.arrays.map(([type, length]) => {
    const width = TYPES[type].BYTES_PER_ELEMENT
    if (at + length * width > body.length) throw problem('damaged')
    const array = new TYPES[type](length)
    for (let byte = 0; byte < width; byte++, at += length)
      copyStrided(body.subarray(at), 1, bytesOf(array).subarray(byte), width, length)
    return array
  })
  return { version, json: contents.json, arrays }
}
