import { Option } from 'commander'
import type { Sentence } from '../core/corpus/sentence'
import { ExportLosses } from '../core/io/formats/losses'
import { FORMATS, formatThatCan } from '../core/io/formats/registry'
import { CorpusWriter, type WriteOptions } from '../core/io/formats/write'

const BUFFER_LENGTH = 65_536

export function outputFormatOption(): Option {
  const writable = FORMATS.filter(({ write }) => write).map(({ name }) => name)
  return new Option('--to <format>', 'the format of the output').choices(writable)
}

/** Writes to standard output, and waits until the reader has taken it. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()))
}

/** Progress and warnings go to standard error. */
export function warn(message: string): void {
  process.stderr.write(`${message}\n`)
}

/** Streams the sentences out, and then, if asked, warns of whatever the format could not hold. */
export async function printSentences(
  sentences: AsyncIterable<Sentence> | Iterable<Sentence>,
  format: string,
  { warnOfLosses, ...options }: WriteOptions & { readonly warnOfLosses?: boolean } = {},
): Promise<void> {
  const writer = new CorpusWriter(format, options)
  const losses = new ExportLosses(formatThatCan('write', format), options)
  let buffer = ''
  for await (const sentence of sentences) {
    if (warnOfLosses) losses.add(sentence)
    buffer += writer.write(sentence)
    if (buffer.length < BUFFER_LENGTH) continue
    await print(buffer)
    buffer = ''
  }
  await print(buffer + writer.end())
  const lost = losses.list(writer.missed).map(({ en }) => en)
  if (lost.length) warn(`glosa: the ${format} output leaves out: ${lost.join('; ')}`)
}

/** Exits with 0 if the pipe closes early, as with `head`, and with 1 on any other write error. */
export function exitWhenOutputCloses(): void {
  process.stderr.on('error', () => {})
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') warn(`glosa: cannot write the output: ${error.message}`)
    process.exit(error.code === 'EPIPE' ? 0 : 1)
  })
}
