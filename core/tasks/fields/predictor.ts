import type { LayerId } from '../../corpus/layers/layer'
import { fieldOf, mapField } from '../../corpus/layers/word-field'
import { isApproved, isPinned, type Sentence } from '../../corpus/sentence'
import type { Trained } from '../../ml/method'
import type { Tagging } from '../tagging/tagger'

/** For each word: its pinned value, which may be empty or new to the model, or nothing. */
export type FieldPins = readonly (string | undefined)[]

/** Predicts one word field. An empty string is the answer "no value". */
export interface FieldPredictor extends Trained {
  /** Reads the words and the earlier layers of the sentence, and never the field itself. */
  analyse(sentence: Sentence, pins?: FieldPins): Tagging
}

/** In an approved field, a word with no value is pinned too. */
export function fieldPinsOf(sentence: Sentence, id: LayerId): FieldPins {
  return sentence.tokens.map((token) => {
    const decision = fieldOf(token, id)
    return isApproved(sentence, id) || isPinned(sentence, id, decision) ? (decision?.value ?? '') : undefined
  })
}

/** The sentence with the model's values on its unpinned words. Returns the same object if nothing changes. */
export function withSuggestedValues(sentence: Sentence, id: LayerId, values: readonly string[]): Sentence {
  const pins = fieldPinsOf(sentence, id)
  return mapField(sentence, id, (decision, word) => {
    const value = values[word]
    if (pins[word] !== undefined || value === decision?.value) return decision
    return value ? { value, origin: 'model' } : undefined
  })
}
