// Sentences as they were written, for reading: tokens in place of words, and paragraphs.
import type { Sentence } from './sentence'
import type { Span } from './values'

/** A token of the text, and the words that it stands for: "du" for `de le`. */
export interface WrittenToken extends Span {
  readonly text: string
  readonly spaceAfter: boolean
}

export function writtenTokens({ tokens, multiwords }: Sentence): WrittenToken[] {
  const written: WrittenToken[] = []
  for (let start = 0; start < tokens.length; ) {
    const multiword = multiwords?.find((one) => one.start === start)
    const end = multiword?.end ?? start + 1
    const text = multiword?.form ?? tokens[start].surface ?? tokens[start].form
    written.push({ start, end, text, spaceAfter: end === tokens.length || tokens[end - 1].after !== '' })
    start = end
  }
  return written
}

function startsParagraph(previous: Sentence, sentence: Sentence): boolean {
  return (
    previous.document !== sentence.document ||
    /\n\s*\n/.test(previous.tokens.at(-1)?.after ?? '') ||
    !!sentence.comments?.some((comment) => /^#\s*new(?:par|doc)\b/.test(comment))
  )
}

/** Groups sentences, given by index, into paragraphs. A paragraph is cut once it has `maxWords` words. */
export function paragraphsOf(sentences: readonly Sentence[], indices: readonly number[], maxWords = Infinity): number[][] {
  const paragraphs: number[][] = []
  let words = 0
  indices.forEach((index, at) => {
    if (at === 0 || words >= maxWords || startsParagraph(sentences[indices[at - 1]], sentences[index])) {
      paragraphs.push([])
      words = 0
    }
    paragraphs[paragraphs.length - 1].push(index)
    words += sentences[index].tokens.length
  })
  return paragraphs
}

/** The indices, in the text's order, of enough sentences on one side of a sentence to hold so many words. */
export function sentencesBeside(sentences: readonly Sentence[], index: number, step: 1 | -1, words: number): number[] {
  const found: number[] = []
  for (let at = index + step, left = words; left > 0 && sentences[at]; at += step) {
    found.push(at)
    left -= sentences[at].tokens.length
  }
  return step > 0 ? found : found.reverse()
}
