import { zipSync } from 'fflate'
import type { Sentence } from '../../../../core/corpus/sentence'
import { formatThatCan } from '../../../../core/io/formats/registry'
import { type WriteOptions, writePieces } from '../../../../core/io/formats/write'
import type { JobContext } from '../../../lib/workers/job'
import { filesByDocument } from './by-document'

interface Request {
  readonly format: string
  readonly options: WriteOptions
  /** Whether to write a zip with a file for each document. */
  readonly byDocument: boolean
}

const PIECES_PER_PART = 1000

export default async function writeJob(
  { format, options, byDocument }: Request,
  { sentences, progress }: JobContext,
): Promise<Blob> {
  let written = 0
  function write(some: readonly Sentence[]): Blob {
    const parts: Blob[] = []
    const waiting: string[] = []
    for (const piece of writePieces(some, format, options)) {
      if (waiting.push(piece) < PIECES_PER_PART) continue
      parts.push(new Blob([waiting.splice(0).join('')]))
      progress((written += PIECES_PER_PART) / sentences.length)
    }
    return new Blob([...parts, waiting.join('')])
  }

  if (!byDocument) return write(sentences)
  const files: [string, Uint8Array][] = []
  for (const [name, some] of filesByDocument(sentences, formatThatCan('write', format).extensions[0])) {
    files.push([name, new Uint8Array(await write(some).arrayBuffer())])
  }
  return new Blob([zipSync(Object.fromEntries(files)) as BlobPart])
}
