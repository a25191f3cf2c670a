// The public corpora, which are kept beside the project and never in it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { InputError } from '../../core/base/errors'
import type { Sentence } from '../../core/corpus/sentence'
import type { TagColumn } from '../../core/io/formats/format'
import { readCorpus } from '../../core/io/formats/read'

export const DATA = process.env.GLOSA_DATA ?? fileURLToPath(new URL('../../../shared/data', import.meta.url))

/** Reads a file such as `ewt/train.conllu`. */
export function corpus(file: string, column?: TagColumn): Sentence[] {
  const { sentences, faults } = readCorpus(readFileSync(join(DATA, file)), { file, column })
  if (faults.length) throw new InputError(faults)
  return sentences
}
