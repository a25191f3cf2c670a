// Reverts a large edit, when labels have been changed by that edit or since.
import type { Edit } from '../../corpus/edit'
import { type EditSummary, reversibilityOf, takeBack } from '../../corpus/large-edit'
import type { Project } from '../../corpus/project'
import type { Sentence } from '../../corpus/sentence'
import type { PastRelabelling } from '../../corpus/tagset'
import { relabellingsOf } from '../../corpus/tagset-renames'
import { afterSteps, isSameRelabelling, shareLabel, stepsSince, withCurrentLabels } from './sentences'

type Steps = readonly PastRelabelling[]

function without(steps: Steps, others: Steps): Steps {
  return others.reduce((rest, other) => {
    const at = rest.findIndex((step) => isSameRelabelling(step, other))
    return at < 0 ? rest : rest.toSpliced(at, 1)
  }, steps)
}

/** The project's relabellings as they would be without the edit. Undefined if a later one depends on the edit's. */
export function relabellingsWithout({ projectChange }: EditSummary, { tagset }: Project): Steps | undefined {
  let steps = relabellingsOf(tagset)
  const [old, changed] = [projectChange?.before.tagset, projectChange?.after.tagset]
  if (!old || !changed || !(old.relabellings ?? changed.relabellings)) return steps
  const [before, after] = [relabellingsOf(old), relabellingsOf(changed)]
  for (const step of without(after, before).toReversed()) {
    const at = steps.findLastIndex((other) => isSameRelabelling(step, other))
    if (at < 0) continue
    if (steps.slice(at + 1).some((later) => shareLabel(step, later))) return undefined
    steps = steps.toSpliced(at, 1)
  }
  return [...steps, ...without(without(before, after), without(steps, after))]
}

/** Like `takeBack`, and every sentence gets the same labels. `earlier` was stored after `edit.relabellings`. */
export function takeBackWithLabels(
  edit: EditSummary & { readonly relabellings?: Steps },
  earlier: readonly Sentence[],
  project: Project,
  sentences: readonly Sentence[],
): Pick<Edit, 'sentences' | 'project'> {
  const relabellings = relabellingsWithout(edit, project)
  if (!relabellings) return { sentences: [] }
  const tagset = { ...project.tagset, relabellings }
  const steps = stepsSince(relabellingsOf(project.tagset), tagset)
  const { reversible } = reversibilityOf(edit, new Map(sentences.map((one) => [one.id, one])))
  const restored = new Set(reversible.map(({ id }) => id))
  const relabelled = sentences.map((one) => (restored.has(one.id) ? one : afterSteps(one, steps, tagset)))
  const reversal = takeBack(edit, withCurrentLabels(earlier, edit.relabellings, tagset), project, relabelled)
  if (relabellings.length === relabellingsOf(project.tagset).length) return reversal
  const others = sentences.map((before, at) => ({ before, after: relabelled[at] }))
  const reverted = reversal.project?.after ?? project
  const hasSameSteps = relabellingsOf(reverted.tagset).length === relabellings.length
  const after = hasSameSteps ? reverted : { ...reverted, tagset: { ...reverted.tagset, relabellings } }
  return {
    sentences: [...reversal.sentences, ...others.filter(({ before, after }) => before !== after)],
    project: { before: project, after },
  }
}
