import type { Sentence } from './sentence'

/** A word's arc in a line of text: `obj ← eats`. The head gets its number if another word is spelt the same. */
export function describeArc({ tokens }: Sentence, { head, relation }: { head: number; relation: string }): string {
  const form = tokens[head - 1]?.form
  if (form === undefined) return relation
  const isRepeated = tokens.some((token, word) => token.form === form && word !== head - 1)
  return `${relation} ← ${form}${isRepeated ? ` (${head})` : ''}`
}
