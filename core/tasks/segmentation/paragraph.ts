// A paragraph's text, with the offsets of the written tokens and sentences into which it has been split.
import type { Sentence, Token } from '../../corpus/sentence'

export interface TextSpan {
  readonly start: number
  readonly end: number
}

/** A written token, which may stand for several words. */
export interface PlacedToken extends TextSpan {
  readonly words: readonly Token[]
  readonly isMultiword: boolean
  /** The index of its sentence in the paragraph. */
  readonly sentence: number
  readonly endsSentence: boolean
}

export const LINE_BREAK = /[\n\r\u0085\u2028]/

/** Lower case that keeps every offset, which that of İ would not. */
export function foldCase(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase()
}

export class Paragraph {
  readonly text: string
  readonly folded: string
  readonly tokens: PlacedToken[] = []
  /** For each character, the index of the token that holds it, or -1 between tokens. */
  readonly tokenIndices: Int32Array

  constructor(readonly sentences: readonly Sentence[]) {
    let text = ''
    sentences.forEach(({ tokens, multiwords = [], before = '' }, sentence) => {
      text += before
      for (let first = 0, passed = 0; first < tokens.length;) {
        const multiword = multiwords[passed]?.start === first ? multiwords[passed++] : undefined
        const next = multiword?.end ?? first + 1
        const start = text.length
        text += multiword?.form ?? tokens[first].surface ?? tokens[first].form
        const words = multiword ? tokens.slice(first, next) : [tokens[first]]
        const endsSentence = next === tokens.length
        this.tokens.push({ start, end: text.length, words, isMultiword: !!multiword, sentence, endsSentence })
        text += tokens[next - 1].after
        first = next
      }
    })
    this.text = text
    this.folded = foldCase(text)
    const indices = (this.tokenIndices = new Int32Array(text.length).fill(-1))
    this.tokens.forEach(({ start, end }, index) => {
      for (let offset = start; offset < end; offset++) indices[offset] = index
    })
  }

  tokenAt(offset: number): PlacedToken | undefined {
    const index = this.tokenIndices[offset]
    return index >= 0 ? this.tokens[index] : undefined
  }

  tokenEndingAt(offset: number): PlacedToken | undefined {
    const token = this.tokenAt(offset - 1)
    return token?.end === offset ? token : undefined
  }

  tokenSpanning({ start, end }: TextSpan): PlacedToken | undefined {
    const token = this.tokenAt(start)
    return token?.start === start && token.end === end ? token : undefined
  }
}

export const PARAGRAPH_BREAK = /[\f\u2029]|(?:\r\n|\r(?!\n)|[\n\u0085\u2028])[^]*[\n\r\u0085\u2028]/

/** Groups consecutive sentences up to each blank line. */
export function* paragraphsIn(sentences: readonly Sentence[]): Generator<Paragraph> {
  for (let start = 0, end = 1; end <= sentences.length; end++) {
    if (end < sentences.length && !PARAGRAPH_BREAK.test(sentences[end - 1].tokens.at(-1)?.after ?? '')) continue
    yield new Paragraph(sentences.slice(start, end))
    start = end
  }
}
