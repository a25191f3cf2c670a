import type { Sentence } from '../../corpus/sentence'
import type { LabelledSpan } from '../../corpus/values'

/** Marks the words whose IOB2 label under the predicted chunks is not the gold one. */
export function misplacedWords({ tokens, chunks = [] }: Sentence, predicted: readonly LabelledSpan[]): boolean[] {
  const [wanted, given] = [chunks, predicted].map((spans) => {
    const places = tokens.map(() => '')
    for (const { label, start, end } of spans) places.fill(`I${label}`, start, end)[start] = `B${label}`
    return places
  })
  return wanted.map((place, index) => place !== given[index])
}
