import { surprisalsOf } from '../../../../core/tasks/language-models/surprisal'
import type { JobContext } from '../../../lib/workers/job'

/** The surprisals of all sentences in a flat array, which reaches the page much faster than many lists. */
export default function surprisalJob(_: undefined, { sentences, progress }: JobContext): Float32Array {
  return Float32Array.from(surprisalsOf(sentences, progress).flat())
}
