// Which layers are approved, accepted unseen or only suggested, on the way into and out of a file.
import { acrossLayers, approvedLayers, kindOf, layersIn, withCompanions } from '../../corpus/layers/kinds'
import { approvedWith, kindNameOf, type LayerId } from '../../corpus/layers/layer'
import { omit } from '../../corpus/revise'
import { type Approval, isApproved, type Sentence } from '../../corpus/sentence'
import { isUnseen } from '../../corpus/unseen'
import type { LayerStatus } from './status-comment'

/** A file's heads are raw columns, with no status, until they are lifted into a project's layer. */
function isRaw(sentence: Sentence, id: LayerId): boolean {
  if (kindNameOf(id) !== 'dependency' || isApproved(sentence, id)) return false
  return kindOf(id)
    .originsIn(sentence, id)
    .every((origin) => origin === 'imported')
}

const isApprovable = (id: LayerId): boolean => approvedWith(id) === id && kindNameOf(id) !== 'sentence'

export function statusesOf(sentence: Sentence): [LayerId, LayerStatus][] {
  return layersIn(sentence)
    .filter((id) => isApprovable(id) && !isRaw(sentence, id))
    .map((id) => [id, isUnseen(sentence, id) ? 'unseen' : isApproved(sentence, id) ? 'approved' : 'suggested'])
}

export function layersWithStatus(sentence: Sentence, wanted: LayerStatus): LayerId[] {
  if (wanted === 'unseen' && !approvedLayers(sentence).some((id) => isUnseen(sentence, id))) return []
  return statusesOf(sentence).flatMap(([id, status]) => (status === wanted ? id : []))
}

/**
 * Approves each complete layer of a gold sentence, except those that its file marks as suggested. Unseen stays unseen.
 * An approval that the sentence has already says that the file lists the layer, though with no value.
 */
export function approveImported(sentence: Sentence, statuses: ReadonlyMap<LayerId, LayerStatus>): Sentence {
  const approved: Partial<Record<LayerId, Approval>> = {}
  const marked: LayerId[] = []
  for (const id of layersIn(sentence).filter(isApprovable)) {
    const status = statuses.get(id)
    if (status === 'suggested' || status === 'unseen') marked.push(id)
    if (status === 'suggested' || (!status && isRaw(sentence, id)) || kindOf(id).whyIncomplete(sentence, id)) continue
    // A forest is a tree that is not finished.
    if (kindNameOf(id) === 'constituency' && sentence.tree?.forest.length !== 1) continue
    approved[id] = status === 'unseen' ? 'unseen' : 'imported'
  }
  const result = acrossLayers(sentence, marked.length > 0 ? withCompanions(sentence, marked) : [], (kind, one, id) =>
    kind.mapOrigins(one, id, () => 'file'),
  )
  return Object.keys(approved).length > 0 ? { ...result, approved } : omit(result, 'approved')
}
