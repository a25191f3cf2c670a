import * as v from 'valibot'
import { type Bilingual, InputError } from '../../base/errors'
import { byPosition } from '../../corpus/edit'
import type { Project, Resource } from '../../corpus/project'
import type { Sentence } from '../../corpus/sentence'
import type { Progress } from '../../ml/method'
import { joinBytes } from '../decode'
import { LIMITS, TOO_MANY_WORDS } from '../limits'
import { isZip, readDirectory, unpackedSize, UNPACKS_TOO_FAR, type ZipEntry } from '../zip'
import { type Archive, ARCHIVE_VERSION } from './archive'
import { leastArchiveSize, sentenceSizeFault } from './limits'
import { zipEntryLines } from './lines'
import {
  HISTORY_ENTRY,
  MANIFEST,
  type Manifest,
  MANIFEST_HEADER,
  misalignedLayerIn,
  PATHS,
  SENTENCE,
  TAGSET,
} from './schema'

const NOT_AN_ARCHIVE = { en: 'this is not a Glosa archive', es: 'no es un archivo de proyecto de Glosa' }
const NEWER_VERSION = {
  en: 'this archive was made by a newer Glosa; update Glosa to open it',
  es: 'este archivo se creó con una versión más reciente de Glosa; actualiza Glosa para abrirlo',
}
const TEXT_UNPACKS_TOO_FAR = {
  en: `this text unpacks to more than ${LIMITS.wholeTextRatio} times the size of the archive`,
  es: `este texto descomprimido ocupa más de ${LIMITS.wholeTextRatio} veces el tamaño del archivo`,
}
/** Blank lines allowed beyond one per record. Glosa writes no blank lines, but a text editor may add them. */
const SPARE_BLANK_LINES = 1000

/** Checked before the full schema, which would be slow on a million words. */
const OVERLONG = v.object({
  tokens: v.custom((tokens) => Array.isArray(tokens) && tokens.length > LIMITS.sentenceWords),
})

/** Reads and validates the files of one archive. */
class ArchiveReader {
  readonly manifest: Manifest
  private readonly entries: Map<string, ZipEntry>
  private textBytes = 0
  private blankLinesLeft = SPARE_BLANK_LINES

  constructor(
    private readonly bytes: Uint8Array,
    private readonly file: string,
  ) {
    const entries = isZip(bytes) ? readDirectory(bytes, file) : []
    if (bytes.length < leastArchiveSize(unpackedSize(entries), 0))
      throw new InputError({ file, cause: { en: UNPACKS_TOO_FAR[0], es: UNPACKS_TOO_FAR[1] } })
    this.entries = new Map(entries.map((entry) => [entry.name, entry]))
    if (!this.entries.has(PATHS.manifest)) throw new InputError({ file, cause: NOT_AN_ARCHIVE })
    const manifest = this.text(PATHS.manifest)
    const { version } = this.parse(MANIFEST_HEADER, manifest, PATHS.manifest)
    if (version > ARCHIVE_VERSION) throw new InputError({ file, cause: NEWER_VERSION })
    this.manifest = this.parse(MANIFEST, manifest, PATHS.manifest)
  }

  refuse(path: string, line: number | undefined, cause: Bilingual): never {
    throw new InputError({ file: `${this.file}/${path}`, line, cause })
  }

  damaged(path: string, line: number | undefined, en: string, es: string): never {
    const cause = { en: `the archive is damaged: ${en}`, es: `el archivo está dañado: ${es}` }
    this.refuse(path, line, cause)
  }

  /** Each file can be taken only once, or a manifest could list one file many times and exhaust the memory. */
  private take(path: string): ZipEntry {
    const entry = this.entries.get(path)
    if (!entry) this.damaged(path, undefined, 'this file is missing', 'falta esta parte')
    this.entries.delete(path)
    return entry
  }

  bytesOf(path: string): Uint8Array {
    return joinBytes([...this.take(path).pieces()])
  }

  text(path: string): string {
    this.textBytes += this.entries.get(path)?.size ?? 0
    if (this.bytes.length < leastArchiveSize(0, this.textBytes)) this.refuse(path, undefined, TEXT_UNPACKS_TOO_FAR)
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.bytesOf(path))
  }

  json<Schema extends v.GenericSchema>(schema: Schema, path: string): v.InferOutput<Schema> {
    return this.parse(schema, this.text(path), path)
  }

  *lines<Schema extends v.GenericSchema>(schema: Schema, path: string): Generator<[v.InferOutput<Schema>, number]> {
    for (const [text, line] of zipEntryLines(this.take(path), `${this.file}/${path}`)) {
      if (text.trim()) {
        this.blankLinesLeft++
        yield [this.parse(schema, text, path, line), line]
      } else if (--this.blankLinesLeft < 0) {
        this.damaged(path, line, 'it has too many empty lines', 'tiene demasiadas líneas vacías')
      }
    }
  }

  private parse<Schema extends v.GenericSchema>(
    schema: Schema,
    json: string,
    path: string,
    line?: number,
  ): v.InferOutput<Schema> {
    let value: unknown
    let isOverlong: boolean
    let issue: v.BaseIssue<unknown> | undefined
    try {
      value = JSON.parse(json.trimStart())
      isOverlong = Object.is(schema, SENTENCE) && v.is(OVERLONG, value)
      if (!isOverlong) issue = v.safeParse(schema, value, { abortEarly: true }).issues?.[0]
    } catch {
      this.damaged(path, line, 'this cannot be read as JSON', 'esto no se puede leer como JSON')
    }
    if (isOverlong) this.refuse(path, line, { en: TOO_MANY_WORDS[0], es: TOO_MANY_WORDS[1] })
    if (!issue) return value
    const field = (v.getDotPath(issue) ?? 'JSON').slice(-80)
    this.damaged(path, line, `“${field}” is missing or wrong`, `«${field}» falta o es incorrecto`)
  }
}

function* sentencesIn(
  contents: ArchiveReader,
  { paths, sentences: stated }: Manifest['versions'][number],
): Generator<Sentence> {
  const ids = new Set<string>()
  for (const path of paths) {
    for (const [value, line] of contents.lines(SENTENCE, path)) {
      const sentence = value as Sentence
      const misalignedLayer = misalignedLayerIn(sentence)
      if (misalignedLayer) {
        contents.damaged(
          path,
          line,
          `“${misalignedLayer}” does not fit the words`,
          `«${misalignedLayer}» no encaja con las palabras`,
        )
      }
      const excess = sentenceSizeFault(sentence)
      if (excess) contents.refuse(path, line, excess)
      if (ids.has(sentence.id)) contents.damaged(path, line, 'two sentences share an id', 'dos oraciones comparten id')
      if (ids.add(sentence.id).size > stated) {
        contents.damaged(
          path,
          line,
          `it lists ${stated} sentences, but holds more`,
          `anuncia ${stated} oraciones, pero contiene más`,
        )
      }
      yield sentence
    }
  }
  if (ids.size === stated) return
  contents.damaged(
    PATHS.manifest,
    undefined,
    `it lists ${stated} sentences, but holds ${ids.size}`,
    `anuncia ${stated} oraciones, pero contiene ${ids.size}`,
  )
}

function projectIn(contents: ArchiveReader): Project {
  const { project, resources } = contents.manifest
  const texts = resources.map(({ kind, path, draftPath }): [string, Resource] => [
    kind,
    { text: contents.text(path), ...(draftPath !== undefined && { draft: contents.text(draftPath) }) },
  ])
  const tagset = contents.json(TAGSET, PATHS.tagset)
  return { ...project, tagset, ...(texts.length > 0 && { resources: Object.fromEntries(texts) }) }
}

/** Throws an `InputError`, naming `file`, for anything but a valid archive of this or an earlier version. */
export function readArchive(bytes: Uint8Array, file: string, progress?: Progress): Archive {
  const contents = new ArchiveReader(bytes, file)
  const { manifest } = contents
  const total = manifest.versions.reduce((sum, { sentences }) => sum + sentences, 0)
  let read = 0
  const versions = new Map<string, Sentence[]>()
  for (const version of manifest.versions) {
    if (versions.has(version.annotator)) {
      contents.damaged(PATHS.manifest, undefined, 'it lists an annotator twice', 'repite un anotador')
    }
    const sentences: Sentence[] = []
    for (const sentence of sentencesIn(contents, version)) {
      sentences.push(sentence)
      progress?.(++read / total)
    }
    versions.set(version.annotator, sentences.sort(byPosition))
  }
  return {
    project: projectIn(contents),
    savedAt: manifest.savedAt,
    versions,
    history: Array.from(contents.lines(HISTORY_ENTRY, PATHS.history), ([entry]) => entry),
    files: manifest.files.map(({ path, ...kept }) => ({ ...kept, bytes: contents.bytesOf(path) })),
  }
}

export interface ArchiveSummary extends Pick<Archive, 'project' | 'savedAt'> {
  /** How many sentences each annotator's version has. */
  readonly sizes: ReadonlyMap<string, number>
}

/** Reads the project and its sentence counts, without unpacking or validating the sentences. */
export function summariseArchive(bytes: Uint8Array, file: string): ArchiveSummary {
  const contents = new ArchiveReader(bytes, file)
  const { savedAt, versions } = contents.manifest
  const sizes = new Map(versions.map(({ annotator, sentences }) => [annotator, sentences]))
  return { project: projectIn(contents), savedAt, sizes }
}

/** The project's own sentences, or the open annotator's if it has none, read as they are asked for. */
export function* streamArchive(bytes: Uint8Array, file: string): Generator<Sentence> {
  const contents = new ArchiveReader(bytes, file)
  const { versions, project } = contents.manifest
  const version =
    versions.find(({ annotator, sentences }) => annotator === '' && sentences > 0) ??
    versions.find(({ annotator }) => annotator === project.annotator)
  if (version) yield* sentencesIn(contents, version)
}
