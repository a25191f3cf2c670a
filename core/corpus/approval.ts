import type { Refusal } from '../base/errors'
import { acrossLayers, kindOf, withCompanions } from './layers/kinds'
import { approvedWith, kindNameOf, type LayerId } from './layers/layer'
import { spansOf, storeSpans } from './layers/spans'
import { omit } from './revise'
import { type Approval, isApproved, type Sentence } from './sentence'

/** Approves these layers and no other. Each must have its values. */
export function approve(sentence: Sentence, layers: readonly LayerId[], how: Approval = 'read'): Sentence | Refusal {
  const refused = layers.map((id) => kindOf(id).whyIncomplete(sentence, id)).find(Boolean)
  if (refused) return { refused }
  if (layers.length === 0) return sentence
  const approved = { ...sentence.approved }
  // Accepting in bulk does not make unseen what someone has checked.
  for (const id of layers.map(approvedWith)) approved[id] = how === 'unseen' ? (approved[id] ?? how) : how
  // To approve a span layer that nobody has touched is to say that the sentence has no such span.
  const untouched = layers.filter((id) => kindNameOf(id) === 'spans' && !spansOf(sentence, id))
  return untouched.reduce<Sentence>((result, id) => storeSpans(result, id, []), { ...sentence, approved })
}

/** The values keep their origins: corrections stay pinned, and suggestions are the model's again. */
export function withdraw(sentence: Sentence, layers: readonly LayerId[]): Sentence {
  if (!layers.some((id) => sentence.approved?.[id])) return sentence
  const approved = omit(sentence.approved ?? {}, ...layers)
  return Object.keys(approved).length > 0 ? { ...sentence, approved } : omit(sentence, 'approved', 'effort')
}

/** Withdraws approvals that an edit has outdated. Values that had been checked stay pinned; unseen ones do not. */
export function withdrawKeepingValues(sentence: Sentence, layers: readonly LayerId[]): Sentence {
  const checked = layers.filter((id) => sentence.approved?.[id] && sentence.approved[id] !== 'unseen')
  const pinned = acrossLayers(sentence, withCompanions(sentence, checked), (kind, one, id) =>
    kind.pin(one, id, 'person'),
  )
  return withdraw(pinned, layers)
}

/** Removes the layers' values and approvals. Lemmas and full tags go with the tags. */
export function withoutLayers(sentence: Sentence, layers: readonly LayerId[]): Sentence {
  const blank = acrossLayers(sentence, withCompanions(sentence, layers), (kind, one, id) => kind.blank(one, id))
  return withdraw(blank, layers)
}

export function isApprovedIn(sentence: Sentence, layers: readonly LayerId[]): boolean {
  return layers.every((id) => isApproved(sentence, id))
}

/** How many decisions a person made in these layers. */
export function countCorrections(sentence: Sentence, layers: readonly LayerId[]): number {
  return layers.reduce((sum, id) => sum + kindOf(id).countCorrections(sentence, id), 0)
}
