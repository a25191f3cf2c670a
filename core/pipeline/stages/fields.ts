import { fieldOf } from '../../corpus/layers/word-field'
import { isApproved } from '../../corpus/sentence'
import { isSettled } from '../../corpus/values'
import { fieldPinsOf, type FieldPredictor, withSuggestedValues } from '../../tasks/fields/predictor'
import type { Stage, StageContext } from './stage'

export function fieldStage({ layer, trained }: StageContext<FieldPredictor>): Stage {
  if (!layer) return { annotate: (sentence) => sentence }
  const { id } = layer
  return {
    annotate(sentence) {
      const values = isApproved(sentence, id) ? undefined : trained()?.analyse(sentence, fieldPinsOf(sentence, id)).tags
      return values ? withSuggestedValues(sentence, id, values) : sentence
    },
    suggest(given) {
      const analysis = trained()?.analyse(given, fieldPinsOf(given, id))
      if (!analysis) return { sentence: given, candidates: given.tokens.map(() => []) }
      const { tags: values, candidates } = analysis
      const sentence = withSuggestedValues(given, id, values)
      const confidence = sentence.tokens.reduce((product, token, word) => {
        if (isApproved(sentence, id) || isSettled(fieldOf(token, id))) return product
        return product * (candidates[word].find(({ tag }) => tag === values[word])?.probability ?? 0)
      }, 1)
      return { sentence, candidates, doubt: 1 - confidence }
    },
  }
}
