import { createReadStream, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { type Command, Option } from 'commander'
import { type Fault, InputError } from '../core/base/errors'
import type { SegmentationChoices, SplitText } from '../core/corpus/segmentation'
import type { Sentence } from '../core/corpus/sentence'
import type { Tagset } from '../core/corpus/tagset'
import { inReadingOrder, isNonCorpusName } from '../core/io/file-names'
import { type Role, ROLES } from '../core/io/formats/columns/roles'
import type { TagColumn } from '../core/io/formats/format'
import type { Batch } from '../core/io/formats/read'
import { FORMATS } from '../core/io/formats/registry'
import { LIMITS } from '../core/io/limits'
import { type FileBatch, type InputSource, readSource } from '../core/io/sources'
import { fail, failOnFile } from './failure'
import { listOf } from './option-parsers'
import { warn } from './output'

export interface InputOptions {
  readonly from?: string
  readonly encoding?: string
  readonly column?: TagColumn
  readonly roles?: readonly Role[]
  readonly language?: string
  /** The tagset that tags are mapped to. Commands set this; it has no flag. */
  readonly tagset?: Tagset
  /** A model's segmenter. It has no flag either. */
  readonly segmenter?: SplitText
  readonly splitting?: SegmentationChoices
}

/** Adds the options of every command that reads a corpus. */
export function withInputOptions(command: Command): Command {
  const readable = FORMATS.filter(({ read }) => read).map(({ name }) => name)
  return command
    .addOption(new Option('--from <format>', 'the format of the input (default: detected)').choices(readable))
    .option('--encoding <name>', 'the encoding of the input (default: detected)')
    .addOption(
      new Option('--column <column>', 'the CoNLL-U column with the tags (default: upos)').choices(['upos', 'xpos']),
    )
    .option('--roles <list>', `what each column holds: ${ROLES.join(', ')} (default: detected)`, listOf(ROLES, 'roles'))
    .option(
      '--language <code>',
      'how to split plain text: a language code, or whitespace for spaces and line ends alone (default: guessed)',
    )
}

const nameOf = (path: string): string => (path === '-' ? '<stdin>' : path)

/** The paths below `root`. Links to folders are not followed, since they could form a cycle. */
function filesUnder(root: string, folder = '', found: string[] = []): string[] {
  for (const entry of inReadingOrder(readdirSync(join(root, folder), { withFileTypes: true }))) {
    const name = folder + entry.name
    if (entry.isDirectory()) filesUnder(root, `${name}/`, found)
    else if (statSync(join(root, name)).isFile() && found.push(name) > LIMITS.files) {
      fail(
        root,
        `the folder holds more than ${LIMITS.files} files`,
        `la carpeta contiene más de ${LIMITS.files} archivos`,
      )
    }
  }
  return found
}

/** Small reads keep few objects alive, so the garbage collector has little to copy. */
const streamFile = (path: string): AsyncIterable<Uint8Array> => createReadStream(path, { highWaterMark: 16_384 })

function sourcesAt(path: string): InputSource[] {
  if (path === '-') return [{ name: nameOf(path), pieces: () => process.stdin }]
  if (!statSync(path).isDirectory()) return [{ name: path, pieces: () => streamFile(path) }]
  const files = filesUnder(path).map((name) => join(path, name))
  if (!files.length) fail(path, 'the folder holds no files', 'la carpeta no contiene archivos')
  return files.map((name) => ({ name, isMember: true, pieces: () => streamFile(name) }))
}

/** The files that reading a path would open. An unreadable path gives none: the reader reports the error later. */
export function filesAt(path: string): string[] {
  try {
    return path === '-'
      ? [path]
      : sourcesAt(path).flatMap(({ name, isMember }) => (isMember && isNonCorpusName(name) ? [] : name))
  } catch {
    return []
  }
}

function rulesName(language: string): string {
  if (language === 'und') return 'the general rules, since its language was not recognised'
  return `the rules for ${new Intl.DisplayNames('en', { type: 'language' }).of(language)}, which was guessed`
}

/** `guessed` holds the languages that were named already, since a folder may have thousands of files. */
function report({ file, skipped, findings, faults }: FileBatch, guessed: Set<string>): void {
  const splitting = findings?.splitting
  if (splitting?.isGuessed && faults.length === 0 && !guessed.has(splitting.language)) {
    guessed.add(splitting.language)
    warn(`${file}: split by ${rulesName(splitting.language)}; choose other rules with --language`)
  }
  if (skipped) warn(`${file}: skipped, since it is not a corpus`)
  if (findings?.encodingIsGuessed) {
    warn(`${file}: not UTF-8, so read as Windows-1252; if letters look wrong, name the encoding with --encoding`)
  }
  for (const { en } of findings?.remarks ?? []) warn(`${file}: ${en}`)
}

/** Ids are unique across the files of a folder or a zip. */
async function* batchesIn(path: string, options: InputOptions): AsyncGenerator<Batch> {
  const { from: format, encoding, column, roles, language, tagset, segmenter, splitting } = options
  let file = nameOf(path)
  let count = 0
  const guessed = new Set<string>()
  try {
    for (const source of sourcesAt(path)) {
      file = source.name
      for await (const batch of readSource(source, () => ({
        format,
        encoding,
        column,
        roles,
        language,
        tagset,
        segmenter,
        segmentation: splitting,
      }))) {
        if (batch.last) report(batch, guessed)
        if (!batch.isMember) yield batch
        else yield { ...batch, sentences: batch.sentences.map((sentence) => ({ ...sentence, id: String(++count) })) }
      }
    }
  } catch (error) {
    failOnFile(file, error)
  }
}

/**
 * The sentences of the files in turn, `-` being standard input. It stops yielding at the first fault, reads on to find
 * the rest, and throws them all as one `InputError`. Ids are unique across the files.
 */
export async function* streamSentences(paths: readonly string[], options: InputOptions): AsyncGenerator<Sentence> {
  const faults: Fault[] = []
  for (const [index, path] of paths.entries()) {
    try {
      for await (const batch of batchesIn(path, options)) {
        faults.push(...batch.faults)
        if (faults.length) continue
        for (const sentence of batch.sentences) yield index ? { ...sentence, id: `${index}:${sentence.id}` } : sentence
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      faults.push(...error.faults)
    }
  }
  if (faults.length) throw new InputError(faults)
}

export async function readSentences(paths: readonly string[], options: InputOptions): Promise<Sentence[]> {
  const sentences: Sentence[] = []
  for await (const sentence of streamSentences(paths, options)) sentences.push(sentence)
  return sentences
}

/** One file's sentences with the line on which each starts, for messages about them. */
export async function readLocated(
  path: string,
  options: InputOptions,
): Promise<{ file: string; sentences: Sentence[]; lines: number[] }> {
  const batches: Batch[] = []
  for await (const batch of batchesIn(path, options)) batches.push(batch)
  const faults = batches.flatMap((batch) => batch.faults)
  if (faults.length) throw new InputError(faults)
  return {
    file: nameOf(path),
    sentences: batches.flatMap((batch) => batch.sentences),
    lines: batches.flatMap((batch) => batch.lines),
  }
}
