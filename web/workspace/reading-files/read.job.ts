import type { Fault } from '../../../core/base/errors'
import type { Sentence } from '../../../core/corpus/sentence'
import type { ReadOptions } from '../../../core/io/formats/read'
import { readSource } from '../../../core/io/sources'
import type { JobContext } from '../../lib/workers/job'
import { sourceOf } from './file-source'

interface ParsedFile {
  readonly name: string
  format: string
  readonly sentences: Sentence[]
  readonly faults: Fault[]
}

/** Reads files whole, for use outside a project. An import goes through `prepare.job.ts`. */
export default async function readJob(
  { files, options }: { files: readonly File[]; options: Omit<ReadOptions, 'file'> },
  { progress }: JobContext,
): Promise<ParsedFile[]> {
  const parsedFiles: ParsedFile[] = []
  for (const file of files) {
    const parsed: ParsedFile = { name: file.name, format: 'text', sentences: [], faults: [] }
    for await (const { file: name, findings, sentences, faults } of readSource(sourceOf(file), () => options)) {
      parsed.format = findings?.format ?? parsed.format
      parsed.faults.push(...faults)
      for (const sentence of sentences) {
        parsed.sentences.push({
          ...sentence,
          id: String(parsed.sentences.length + 1),
          document: sentence.document ?? name,
        })
      }
    }
    progress(parsedFiles.push(parsed) / files.length)
  }
  return parsedFiles
}
