import { kindNameOf, type LayerId } from '../corpus/layers/layer'
import { fieldOf } from '../corpus/layers/word-field'
import type { Sentence } from '../corpus/sentence'

export interface CorrectedWord {
  readonly field: LayerId
  readonly word: number
}

/** The value that a person has just set, in the first of these word fields in which just one word was corrected. */
export function correctedWord(
  before: Sentence,
  after: Sentence,
  layers: readonly LayerId[],
): CorrectedWord | undefined {
  if (before.tokens.length !== after.tokens.length) return undefined
  for (const field of layers.filter((id) => kindNameOf(id) === 'word')) {
    const changed = after.tokens.flatMap((token, word) => {
      const now = fieldOf(token, field)
      return now?.origin === 'person' && now.value && now.value !== fieldOf(before.tokens[word], field)?.value
        ? word
        : []
    })
    if (changed.length === 1) return { field, word: changed[0] }
  }
  return undefined
}

/** Finds where a sentence has the same word between the same two neighbours. Their capitals do not count. */
export function sameContextAs(example: Sentence, word: number): (sentence: Sentence) => number[] {
  const lower = ({ tokens }: Sentence, at: number): string | undefined => tokens[at]?.form.toLowerCase()
  const [before, { form }, after] = [lower(example, word - 1), example.tokens[word], lower(example, word + 1)]
  return (sentence) => {
    const { tokens } = sentence
    const found: number[] = []
    for (let at = 0; at < tokens.length; at++)
      if (tokens[at].form === form && lower(sentence, at - 1) === before && lower(sentence, at + 1) === after)
        found.push(at)
    return found
  }
}
