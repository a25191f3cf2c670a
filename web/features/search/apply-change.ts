import { isRefusal } from '../../../core/base/errors'
import { indexByPosition, type SentenceChange } from '../../../core/corpus/edit'
import { extendLabels } from '../../../core/corpus/layers/project-layers'
import type { Sentence } from '../../../core/corpus/sentence'
import { type BulkChange, type BulkSlot, fillSlots } from '../../../core/search/bulk-change'
import { type NewLabel, withNewLabel } from '../../../core/search/label-lists'
import { say } from '../../lib/i18n/messages'
import { notify } from '../../lib/notices'
import { currentProject, perform, useCorpus } from '../../project/corpus'
import type { SentenceHit } from './searcher'
import { t } from './texts'

export interface ChangeTarget extends SentenceHit {
  readonly slot: BulkSlot
}

/** Changes all the targets in one undo step. If any change is refused, changes none and returns the reason. */
export function applyChange(
  targets: readonly ChangeTarget[],
  change: BulkChange,
  newLabels: readonly NewLabel[],
): string | undefined {
  const project = currentProject()
  const { sentences } = useCorpus.getState()
  const bySentence = new Map<Sentence, ChangeTarget[]>()
  for (const target of targets) bySentence.set(target.stored, [...(bySentence.get(target.stored) ?? []), target])
  const changes: Required<SentenceChange>[] = []
  for (const [before, hits] of bySentence) {
    if (sentences[indexByPosition(sentences, before)] !== before) return t('outdated')
    const slots = hits.map(({ slot }) => slot)
    const after = fillSlots(hits[0].shown, slots, change)
    if (isRefusal(after)) return t('refused', { number: hits[0].sentence + 1, cause: say(after.refused) })
    changes.push({ before, after })
  }
  const extended = extendLabels(
    newLabels.reduce(withNewLabel, project),
    changes.map(({ after }) => after),
  )
  const label = t.both('changed', { count: targets.length, value: change.value })
  const isDone = perform({
    label,
    recoverable: true,
    sentences: changes,
    project: extended === project ? undefined : { before: project, after: extended },
  })
  if (!isDone) return t('outdated')
  notify({ text: say(label) })
  return undefined
}
