// Layers accepted unseen are a program's output that nobody has read. Models may learn from them, but they are not gold.
import { withoutLayers } from './approval'
import { approvedWith, type LayerId } from './layers/layer'
import { isApproved, type Sentence } from './sentence'

export function isUnseen(sentence: Sentence, layer: LayerId): boolean {
  return sentence.approved?.[approvedWith(layer)] === 'unseen'
}

/** Whether a person read and approved the layer, or imported it as gold. */
export function isGold(sentence: Sentence, layer: LayerId): boolean {
  return isApproved(sentence, layer) && !isUnseen(sentence, layer)
}

/** Removes the layer's values and approval if it was accepted unseen. Lemmas and full tags go with the tags. */
export function withoutUnseen(sentence: Sentence, layer: LayerId): Sentence {
  return isUnseen(sentence, layer) ? withoutLayers(sentence, [layer]) : sentence
}
