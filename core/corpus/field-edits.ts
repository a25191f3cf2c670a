// Edits of any word field.
import { type Refusal, refuse } from '../base/errors'
import type { LayerDefinition, LayerId } from './layers/layer'
import { fieldOf, withField } from './layers/word-field'
import { checkWord, withToken } from './revise'
import { isApproved, type Sentence } from './sentence'
import { setTag } from './tag-edits'

/** Pins a word's value. An empty value says that the word has none. */
export function setField(sentence: Sentence, layer: LayerDefinition, word: number, typed: string): Sentence | Refusal {
  if (layer.id === 'tags') return setTag(sentence, word, typed)
  const refusal = checkWord(sentence, word)
  if (refusal) return refusal
  const value = typed.trim().replace(/\s+/g, ' ')
  if (layer.values !== 'text' && value.includes(' ')) {
    return refuse('A label cannot have spaces.', 'Una etiqueta no puede llevar espacios.')
  }
  return withToken(sentence, word, withField(sentence.tokens[word], layer.id, { value, origin: 'person' }))
}

export const LAYER_IS_APPROVED = refuse(
  'This layer is approved. Withdraw the approval first.',
  'Esta capa está aprobada. Retira antes la aprobación.',
)

/** Unpins a word's value, so that the model may change it. */
export function releaseField(sentence: Sentence, id: LayerId, word: number): Sentence | Refusal {
  const refusal = checkWord(sentence, word) ?? (isApproved(sentence, id) ? LAYER_IS_APPROVED : undefined)
  if (refusal) return refusal
  const token = sentence.tokens[word]
  const decision = fieldOf(token, id)
  if (!decision || decision.origin === 'model') return sentence
  const released = decision.value ? ({ value: decision.value, origin: 'model' } as const) : undefined
  return withToken(sentence, word, withField(token, id, released))
}
