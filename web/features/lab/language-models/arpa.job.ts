import { strToU8, zipSync } from 'fflate'
import { wordsOf } from '../../../../core/corpus/sentence'
import { type ArpaOptions, exportArpa } from '../../../../core/tasks/language-models/arpa'
import type { JobContext } from '../../../lib/workers/job'

/** A class-based model is two files, so it is zipped. */
export default function arpaJob(
  options: ArpaOptions,
  { sentences, progress }: JobContext,
): { extension: string; bytes: Uint8Array } {
  const { arpa, members } = exportArpa(sentences.map(wordsOf), options, progress)
  if (members === undefined) return { extension: 'arpa', bytes: strToU8(arpa) }
  return { extension: 'arpa.zip', bytes: zipSync({ 'classes.arpa': strToU8(arpa), 'members.txt': strToU8(members) }) }
}
