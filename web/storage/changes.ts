import { InputError } from '../../core/base/errors'
import type { Edit } from '../../core/corpus/edit'
import { isLargeEdit } from '../../core/corpus/large-edit'
import type { Project } from '../../core/corpus/project'
import { isApproved, type Sentence } from '../../core/corpus/sentence'
import { atomically, database } from './database'
import { GONE, OVERTAKEN, throwExplained } from './failures'
import { addHistory } from './history'
import { prepareLargeEdit } from './large-edits'
import { withoutResources, writeResources } from './resources'
import { prepareSentences, type Writes } from './versions'

export interface Change {
  readonly edit: Edit
  readonly how: 'done' | 'undone' | 'redone'
  readonly at: number
  readonly by?: string
}

/** The version that a tab has open, and the revision of the project that it last read or wrote. */
export interface Place {
  readonly project: string
  readonly annotator: string
  readonly revision: number
  /** Those that this tab last wrote, which it need not write again. */
  readonly resources?: Project['resources']
}

const approvals = (sentence: Sentence | undefined): number => Number(!!sentence && isApproved(sentence, 'tags'))

/** Writes the changes in one transaction, so an import or a split is never stored by halves. */
export async function writeChanges(
  { project, annotator, revision, resources }: Place,
  changes: readonly Change[],
): Promise<Place> {
  const outcome = new Map<string, Sentence | undefined>()
  let [added, approved] = [0, 0]
  for (const { before, after } of changes.flatMap(({ edit }) => edit.sentences)) {
    if (after) outcome.set(after.id, after)
    else if (before) outcome.set(before.id, undefined)
    added += Number(!!after) - Number(!!before)
    approved += approvals(after) - approvals(before)
  }
  const history = changes.flatMap(({ edit, how, at, by }) => {
    // Merging tells from the history that a sentence was split off or removed. Only an import goes unrecorded.
    if (edit.sentences.length === 0 || (how === 'done' && !edit.sentences.some(({ before }) => before))) return []
    const sentences = edit.sentences.flatMap(({ before, after }) => (after ?? before)?.id ?? [])
    return { at, annotator, ...(by && { by }), label: edit.label, undone: how === 'undone', sentences }
  })
  const changed = changes.findLast(({ edit }) => edit.project)?.edit.project?.after
  const writeSentences = await prepareSentences(project, annotator, outcome)
  const largeEdits: Writes[] = []
  for (const [index, { edit, how, at }] of changes.entries()) {
    if (how !== 'done' || !isLargeEdit(edit)) continue
    const write = await prepareLargeEdit({ project, annotator, revision: revision + index }, edit, at)
    const before = changes.slice(0, index).findLast((earlier) => earlier.edit.project)?.edit.project?.after
    largeEdits.push(() => write(before?.tagset))
  }

  await atomically(async () => {
    const record = await database.projects.get(project)
    if (!record) throw new InputError({ cause: GONE })
    if (record.revision !== revision) throw new InputError({ cause: OVERTAKEN })
    for (const writeLargeEdit of largeEdits) await writeLargeEdit()
    await Promise.all([
      writeSentences(changed?.tagset),
      addHistory(project, history),
      changed && writeResources(changed, resources),
      database.projects.put({
        id: project,
        project: changed ? withoutResources(changed) : record.project,
        savedAt: Math.max(Date.now(), record.savedAt + 1),
        revision: revision + changes.length,
        sentences: record.sentences + added,
        approved: record.approved + approved,
      }),
    ])
  }).catch(throwExplained)
  return { project, annotator, revision: revision + changes.length, resources: changed ? changed.resources : resources }
}
