// The last proofreading result outlives its page, so that a user can open a sentence and come back to the queue.
import { create } from 'zustand'
import { kindNameOf, type LayerId } from '../../../../core/corpus/layers/layer'
import { type Sentence, wordsOf } from '../../../../core/corpus/sentence'
import { isOpen } from '../../../../core/review/fix'
import type { Suspect } from '../../../../core/review/suspect'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { starterFile } from '../../../models/starter-file'
import { parserStarter } from '../../../models/tree-model'
import { currentProject, useCorpus } from '../../../project/corpus'

interface Proofreading {
  /** The project and annotator that were proofread. */
  readonly of?: string
  /** The sentences as they were when proofread. */
  readonly read: readonly Sentence[]
  readonly suspects?: readonly Suspect[]
  /** The index of the queue entry that is shown. */
  readonly current: number
}

export interface QueueEntry {
  readonly suspect: Suspect
  /** The sentence as it is now, and its index in the project. */
  readonly sentence: Sentence
  readonly index: number
}

/** More than anyone works through before proofreading again. */
const MAX_SUSPECTS = 5000

export const useProofreading = create<Proofreading>(() => ({ read: [], current: 0 }))

export function projectAndAnnotator(): string {
  const { id, annotator } = currentProject()
  return `${id} ${annotator}`
}

export async function proofread(layers: readonly LayerId[], controls: TaskControls): Promise<void> {
  const [setup, of] = [currentProject(), projectAndAnnotator()]
  const read = useCorpus.getState().sentences.filter(({ approved }) => approved)
  const starters = [
    await starterFile(setup),
    layers.some((id) => kindNameOf(id) === 'constituency') ? await parserStarter(setup) : undefined,
  ]
  const input = { setup, layers, files: starters.filter((file) => file !== undefined) }
  const suspects = await runJob('proofreading/proofread', input, { ...controls, sentences: read })
  useProofreading.setState({ of, read, suspects: suspects.slice(0, MAX_SUSPECTS), current: 0 })
}

/** The suspects that no edit has resolved. Undoing the edit puts the suspect back in the queue. */
export function queueOf(
  { read, suspects = [] }: Omit<Proofreading, 'current'>,
  sentences: readonly Sentence[],
): QueueEntry[] {
  const indices = new Map(sentences.map(({ id }, index) => [id, index]))
  return suspects.flatMap((suspect) => {
    const original = read[suspect.sentence]
    const index = indices.get(original.id) ?? -1
    const sentence = sentences[index]
    const isUnresolved =
      sentence === original ||
      (sentence && wordsOf(sentence).join(' ') === wordsOf(original).join(' ') && isOpen(sentence, suspect))
    return isUnresolved ? { suspect, sentence, index } : []
  })
}
