import { surprisalsOf } from '../../../../core/tasks/language-models/surprisal'
import type { JobContext } from '../../../lib/workers/job'

/** All the sentences’ figures in one array, which reaches the page much faster than many lists. */
export default function surprisalJob(_: undefined, { sentences, progress }: JobContext): Float32Array {
  return Float32Array.from(surprisalsOf(sentences, progress).flat())
}
