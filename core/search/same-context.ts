import type { Sentence } from '../corpus/sentence'

/** The word whose tag a person has just set, if that is all that they did to the tags. */
export function retaggedWord(before: Sentence, after: Sentence): number | undefined {
  if (before.tokens.length !== after.tokens.length) return undefined
  const changed = after.tokens.flatMap(({ tag }, index) =>
    tag?.origin === 'person' && tag.value !== before.tokens[index].tag?.value ? index : [],
  )
  return changed.length === 1 ? changed[0] : undefined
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
