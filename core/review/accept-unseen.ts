import type { Refusal } from '../base/errors'
import { approve } from '../corpus/approval'
import type { LayerId } from '../corpus/layers/layer'
import { showsLayer } from '../corpus/layers/project-layers'
import type { Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import type { Certainty } from './certainty'

/** Accepts those of the chosen layers that the project shows and that the model was assessed on. */
export function acceptUnseen(
  setup: Setup,
  suggested: Sentence,
  { layers }: Certainty,
  chosen: readonly LayerId[],
): Sentence | Refusal {
  return approve(
    suggested,
    chosen.filter((id) => layers[id] && showsLayer(setup, id)),
    'unseen',
  )
}
