import { InputError } from '../../core/base/errors'
import type { Edit } from '../../core/corpus/edit'
import { isLargeEdit } from '../../core/corpus/large-edit'
import { mainLayer } from '../../core/corpus/layers/project-layers'
import type { Project, Setup } from '../../core/corpus/project'
import { isApproved, type Sentence } from '../../core/corpus/sentence'
import { atomically, database, nextSavedAt } from './database'
import { PROJECT_MISSING, throwExplained, WRITE_CONFLICT } from './failures'
import { addHistory } from './history'
import { prepareLargeEdit } from './large-edits'
import { withoutResources, writeResources } from './resources'
import { type PreparedWrites, prepareSentences } from './versions'

export interface EditToSave {
  readonly edit: Edit
  readonly how: 'done' | 'undone' | 'redone'
  readonly at: number
  readonly by?: string
}

/** The version that a tab has open, and the revision of the project that it last read or wrote. */
export interface SaveTarget {
  readonly project: string
  readonly annotator: string
  readonly revision: number
  /** The resources that this tab last wrote, so that unchanged resources are not written again. */
  readonly resources?: Project['resources']
}

/** How many more sentences are approved after the changes. If the main layer changes, the next opening counts afresh. */
function approvalsGained(changes: readonly EditToSave[], setup: Setup): number {
  const layer = mainLayer(setup)
  const count = (sentence: Sentence | undefined): number => Number(!!sentence && !!layer && isApproved(sentence, layer))
  return changes
    .flatMap(({ edit }) => edit.sentences)
    .reduce((sum, { before, after }) => sum + count(after) - count(before), 0)
}

/** Writes the changes in one transaction, so an import or a split is never partly stored. */
export async function writeChanges(
  { project, annotator, revision, resources }: SaveTarget,
  changes: readonly EditToSave[],
): Promise<SaveTarget> {
  const latestById = new Map<string, Sentence | undefined>()
  let added = 0
  for (const { before, after } of changes.flatMap(({ edit }) => edit.sentences)) {
    if (after) latestById.set(after.id, after)
    else if (before) latestById.set(before.id, undefined)
    added += Number(!!after) - Number(!!before)
  }
  const history = changes.flatMap(({ edit, how, at, by }) => {
    // Merging tells from the history that a sentence was split off or removed. Only an import goes unrecorded.
    if (edit.sentences.length === 0 || (how === 'done' && !edit.sentences.some(({ before }) => before))) return []
    const sentences = edit.sentences.flatMap(({ before, after }) => (after ?? before)?.id ?? [])
    return { at, annotator, ...(by && { by }), label: edit.label, undone: how === 'undone', sentences }
  })
  const changedProject = changes.findLast(({ edit }) => edit.project)?.edit.project?.after
  const writeSentences = await prepareSentences(project, annotator, latestById)
  const largeEdits: PreparedWrites[] = []
  for (const [index, { edit, how, at }] of changes.entries()) {
    if (how !== 'done' || !isLargeEdit(edit)) continue
    const write = await prepareLargeEdit({ project, annotator, revision: revision + index }, edit, at)
    const before = changes.slice(0, index).findLast((earlier) => earlier.edit.project)?.edit.project?.after
    largeEdits.push(() => write(before?.tagset))
  }

  await atomically(async () => {
    const record = await database.projects.get(project)
    if (!record) throw new InputError({ cause: PROJECT_MISSING })
    if (record.revision !== revision) throw new InputError({ cause: WRITE_CONFLICT })
    for (const writeLargeEdit of largeEdits) await writeLargeEdit()
    await Promise.all([
      writeSentences(changedProject?.tagset),
      addHistory(project, history),
      changedProject && writeResources(changedProject, resources),
      database.projects.put({
        id: project,
        project: changedProject ? withoutResources(changedProject) : record.project,
        savedAt: nextSavedAt(record),
        revision: revision + changes.length,
        sentences: record.sentences + added,
        approved: Math.max(0, record.approved + approvalsGained(changes, changedProject ?? record.project)),
      }),
    ])
  }).catch(throwExplained)
  return {
    project,
    annotator,
    revision: revision + changes.length,
    resources: changedProject ? changedProject.resources : resources,
  }
}
