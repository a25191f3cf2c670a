// Reads a text file, a Word document, an archive or a zip of such files as a stream of batches.
import { type Bilingual, type Fault, InputError } from '../base/errors'
import { isArchiveName } from './archive/archive'
import { ARCHIVE_TOO_LARGE } from './archive/limits'
import { streamArchive } from './archive/read'
import { PATHS } from './archive/schema'
import { joinBytes } from './decode'
import { inReadingOrder, isNonCorpusName } from './file-names'
import type { FileLayout } from './formats/format'
import { type Batch, CorpusReader, type ReadOptions } from './formats/read'
import { FORMATS } from './formats/registry'
import { LIMITS, TOO_LARGE } from './limits'
import { isZip, listZip, readDirectory, unpackingAllowance, UNPACKS_TOO_FAR, type ZipEntry } from './zip'

type Pieces<Piece> = AsyncIterable<Piece> | Iterable<Piece>

export interface InputSource {
  readonly name: string
  /** Whether the file came from a folder or a zip. Such a file is skipped if its name shows that it is not a corpus. */
  readonly isMember?: boolean
  pieces(): Pieces<Uint8Array>
}

/** What has been detected about a file so far. */
export interface DetectedFormat extends FileLayout {
  readonly format: string
  readonly encoding: string
  readonly encodingIsGuessed: boolean
  /** Whether a fault ended the reading before the end of the file. */
  readonly stopped: boolean
  readonly remarks: readonly Bilingual[]
}

export interface FileBatch extends Batch {
  /** A file in a zip is named `corpus.zip/path`. */
  readonly file: string
  /** Absent for an archive, and for a file that could not be opened or was skipped. */
  readonly findings?: DetectedFormat
  readonly skipped?: true
  readonly isMember: boolean
  /** Whether this is the file's last batch. */
  readonly last: boolean
  /** In a zip, the share of its files that came before. */
  readonly progress?: number
}

export type OptionsFor = (file: string) => Omit<ReadOptions, 'file'>

const ARCHIVE_BATCH = 500
const EMPTY_BATCH = { sentences: [], lines: [], faults: [], last: true }

function refuse(en: string, es: string): never {
  throw new InputError({ cause: { en, es } })
}

async function* readText(
  { name: file, isMember = false }: InputSource,
  pieces: Pieces<Uint8Array | string>,
  options: Omit<ReadOptions, 'file'>,
): AsyncGenerator<FileBatch> {
  const reader = new CorpusReader({ ...options, file })
  const described = (batch: Batch, last: boolean): FileBatch => {
    const { format, encoding, encodingIsGuessed, remarks, stopped, layout } = reader
    return {
      ...batch,
      file,
      isMember,
      last,
      findings: { format, encoding, encodingIsGuessed, remarks, stopped, ...layout },
    }
  }
  for await (const piece of pieces) {
    yield described(reader.push(piece), false)
    if (reader.stopped) break
  }
  yield described(reader.end(), true)
}

/** The sentences of a `.glosa` archive, with their own approvals. Each has its number in place of a line. */
function* readArchived({ name: file, isMember = false }: InputSource, bytes: Uint8Array): Generator<FileBatch> {
  const fresh = (): FileBatch => ({ sentences: [], lines: [], faults: [], file, isMember, last: false })
  let batch = fresh()
  let count = 0
  for (const sentence of streamArchive(bytes, file)) {
    batch.lines.push(++count)
    if (batch.sentences.push(sentence) < ARCHIVE_BATCH) continue
    yield batch
    batch = fresh()
  }
  if (!count) refuse('the archive holds no sentences', 'el archivo no contiene oraciones')
  yield { ...batch, last: true }
}

/** The bytes that one source may still unpack. Nested zips share the budget. */
interface UnpackBudget {
  bytes?: number
}

async function* readZipped(
  source: InputSource,
  bytes: Uint8Array,
  optionsFor: OptionsFor,
  budget: UnpackBudget,
): AsyncGenerator<FileBatch> {
  const isInner = budget.bytes !== undefined
  const isArchive = readDirectory(bytes).some(({ name }) => name === PATHS.manifest)
  // An archive has limits of its own.
  if (isArchive && !isInner) return yield* readArchived(source, bytes)
  const entries = listZip(bytes)
  budget.bytes = entries.reduce((left, { size }) => left - size, budget.bytes ?? unpackingAllowance(bytes.length))
  if (budget.bytes < 0) refuse(...UNPACKS_TOO_FAR)
  if (isArchive) return yield* readArchived(source, bytes)
  const options = optionsFor(source.name)
  for (const { name, unpack } of FORMATS) {
    const text = unpack?.(entries)
    if (text) return yield* readText(source, text, { ...options, format: options.format ?? name })
  }
  if (entries.some(({ name }) => name === '[Content_Types].xml' || name === 'mimetype')) {
    refuse(
      'Glosa cannot read this kind of document; save it as CSV, .docx or plain text',
      'Glosa no lee este tipo de documento; guárdalo como CSV, .docx o texto sin formato',
    )
  }
  if (isInner)
    refuse('this zip is inside another; unpack it first', 'este zip está dentro de otro; descomprímelo antes')
  const members: ZipEntry[] = inReadingOrder(entries)
  if (members.every(({ name }) => isNonCorpusName(name)))
    refuse('the zip holds no corpus files', 'el zip no contiene archivos de corpus')
  for (const [index, { name, pieces }] of members.entries()) {
    const member = { name: `${source.name}/${name}`, isMember: true, pieces }
    for await (const batch of readSource(member, optionsFor, budget))
      yield { ...batch, progress: index / members.length }
  }
}

/** Joins the first pieces until they are long enough to hold a zip's signature. */
async function* withSignaturePiece(pieces: Pieces<Uint8Array>): AsyncGenerator<Uint8Array> {
  let opening: Uint8Array | undefined = new Uint8Array()
  for await (const piece of pieces) {
    if (!opening) yield piece
    else if ((opening = joinBytes([opening, piece])).length >= 4) {
      yield opening
      opening = undefined
    }
  }
  if (opening) yield opening
}

/** Bad input never throws: it comes as faults. Whatever `source.pieces` throws, other than `InputError`, goes through. */
export async function* readSource(
  source: InputSource,
  optionsFor: OptionsFor,
  budget: UnpackBudget = {},
): AsyncGenerator<FileBatch> {
  const { name: file, isMember = false } = source
  if (isMember && isNonCorpusName(file)) return yield { ...EMPTY_BATCH, file, isMember, skipped: true }
  const rest = withSignaturePiece(source.pieces())
  try {
    const opening: Uint8Array = (await rest.next()).value
    async function* pieces(): AsyncGenerator<Uint8Array> {
      yield opening
      yield* rest
    }
    if (!isZip(opening)) return yield* readText(source, pieces(), optionsFor(file))
    const parts: Uint8Array[] = []
    const [most, cause] = isArchiveName(file) ? [LIMITS.archiveBytes, ARCHIVE_TOO_LARGE] : [LIMITS.fileBytes, TOO_LARGE]
    let size = 0
    for await (const piece of pieces()) {
      if ((size += piece.length) > most) throw new InputError({ cause })
      parts.push(piece)
    }
    yield* readZipped(source, joinBytes(parts.splice(0)), optionsFor, budget)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    yield {
      ...EMPTY_BATCH,
      file,
      isMember,
      faults: error.faults.map((fault): Fault => ({ ...fault, file: fault.file ?? file })),
    }
  } finally {
    await rest.return(undefined)
  }
}
