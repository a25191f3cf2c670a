import { repeatEdit, type WordEdit } from '../../../core/corpus/repeat-edit'
import type { JobContext } from '../../lib/workers/job'

export interface SamePlaces {
  /** The sentences that would change. */
  readonly ids: Set<string>
  readonly count: number
  readonly spared: number
}

export default function findSameJob(edit: WordEdit, { sentences }: JobContext): SamePlaces {
  const found = { ids: new Set<string>(), count: 0, spared: 0 }
  for (const sentence of sentences) {
    const { done, spared } = repeatEdit(sentence, edit)
    if (done > 0) found.ids.add(sentence.id)
    found.count += done
    found.spared += spared
  }
  return found
}
