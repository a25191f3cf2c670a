// Pairs the words of two versions whose text differs, because one inserted or deleted words.
import { isRefusal } from '../base/errors'
import { omit } from '../corpus/revise'
import { type Sentence, textOf, type Token } from '../corpus/sentence'
import { deleteWord, insertWord } from '../corpus/token-edits'

export const lettersOf = (sentence: Sentence): string => textOf(sentence).replace(/\s+/g, '')

export const haveSameText = (one: readonly Sentence[], other: readonly Sentence[]): boolean =>
  one.map(lettersOf).join('') === other.map(lettersOf).join('')

const writtenOf = ({ form, surface }: Token): string => surface ?? form

export const writtenWordsOf = (sentences: readonly Sentence[]): string[] =>
  sentences.flatMap(({ tokens }) => tokens.map(writtenOf))

/** A longest common subsequence, as a map from indices in `one` to indices in `other`, in order. */
export function alignWords(one: readonly string[], other: readonly string[]): Map<number, number> {
  const longest = Array.from({ length: one.length + 1 }, () => new Uint16Array(other.length + 1))
  for (let a = one.length - 1; a >= 0; a--) {
    for (let b = other.length - 1; b >= 0; b--) {
      longest[a][b] = one[a] === other[b] ? longest[a + 1][b + 1] + 1 : Math.max(longest[a + 1][b], longest[a][b + 1])
    }
  }
  const pairs = new Map<number, number>()
  for (let a = 0, b = 0; a < one.length && b < other.length;) {
    if (one[a] === other[b]) pairs.set(a++, b++)
    else if (longest[a + 1][b] >= longest[a][b + 1]) a++
    else b++
  }
  return pairs
}

/** The sentence after the insertions and deletions that give it these words, or nothing if one is refused. */
export function withWords(sentence: Sentence, words: readonly string[]): Sentence | undefined {
  const pairs = alignWords(writtenWordsOf([sentence]), words)
  let result: Sentence = omit(sentence, 'multiwords')
  let [end, to] = [sentence.tokens.length, words.length]
  // From the end backwards, so that earlier indices hold. Insertions go first, since a sentence needs a word.
  for (const [own, other] of [[-1, -1], ...pairs].reverse()) {
    for (let word = to - 1; word > other; word--) {
      const longer = insertWord(result, Math.max(0, end - 1), end > 0 ? 'after' : 'before', words[word])
      if (isRefusal(longer)) return
      result = longer
    }
    for (let word = end - 1; word > own; word--) {
      const shorter = deleteWord(result, word)
      if (isRefusal(shorter)) return
      result = shorter
    }
    ;[end, to] = [own, other]
  }
  return result
}

/**
 * A key for each word from its character offset, which finds the word in a differently segmented version. Where the
 * text is not that of `reference`, the words in common take the reference's keys.
 */
export function wordKeysOf(sentences: readonly Sentence[], reference = sentences): string[][] {
  let offset = 0
  if (reference !== sentences && !haveSameText(sentences, reference)) {
    const keys = wordKeysOf(reference).flat()
    const pairs = alignWords(writtenWordsOf(sentences), writtenWordsOf(reference))
    let word = 0
    return sentences.map(({ tokens }) =>
      tokens.map(({ form }) => {
        const key = keys[pairs.get(word++) ?? -1]
        if (key) offset = parseInt(key)
        return key ?? `${offset} + ${form}`
      }),
    )
  }
  return sentences.map(({ tokens, multiwords }) =>
    tokens.map(({ form, surface }, index) => {
      const multiword = multiwords?.find(({ start, end }) => start <= index && index < end)
      const place = `${offset} ${index - (multiword?.start ?? index)} ${form}`
      if (!multiword || index === multiword.end - 1)
        offset += (multiword?.form ?? surface ?? form).replace(/\s+/g, '').length
      return place
    }),
  )
}
