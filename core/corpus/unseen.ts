// Layers accepted unseen are a program's output that nobody has read. Models may learn from them, but they are not gold.
import { omit } from './revise'
import { isApproved, LAYERS, type Layer, type Sentence } from './sentence'

export function isUnseen(sentence: Sentence, layer: Layer): boolean {
  return sentence.approved?.[layer] === 'unseen'
}

export function unseenLayers(sentence: Sentence): Layer[] {
  return LAYERS.filter((layer) => isUnseen(sentence, layer))
}

/** Whether a person read and approved the layer, or imported it as gold. */
export function isGold(sentence: Sentence, layer: Layer): boolean {
  return isApproved(sentence, layer) && !isUnseen(sentence, layer)
}

/** Removes the layer's values and approval if it was accepted unseen. Lemmas and full tags go with the tags. */
export function withoutUnseen(sentence: Sentence, layer: Layer): Sentence {
  if (!isUnseen(sentence, layer)) return sentence
  const rest = { ...sentence, approved: omit(sentence.approved ?? {}, layer) }
  if (layer !== 'tags') return omit(rest, layer)
  return { ...rest, tokens: rest.tokens.map((token) => omit(token, 'tag', 'fullTag', 'lemma')) }
}
