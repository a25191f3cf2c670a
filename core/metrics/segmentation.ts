// Token, sentence and word F for two segmentations of one text, aligned as by the script of the CoNLL 2018 shared task
// (Zeman and others, 2018). Offsets are counted without white space or direction marks.
import { writtenTokens } from '../corpus/running-text'
import type { Sentence } from '../corpus/sentence'
import type { Span } from '../corpus/values'
import { precisionRecall, type PrecisionRecall } from './spans'

export interface SegmentationScores {
  readonly tokens: PrecisionRecall
  readonly sentences: PrecisionRecall
  readonly words: PrecisionRecall
}

/** A word has the span of its written token. */
interface PlacedWord extends Span {
  readonly form: string
  readonly inMultiword: boolean
}

function layOut(corpus: readonly Sentence[]): { text: string; tokens: Span[]; sentences: Span[]; words: PlacedWord[] } {
  const [tokens, sentences]: Span[][] = [[], []]
  const words: PlacedWord[] = []
  let text = ''
  for (const sentence of corpus) {
    const first = text.length
    for (const token of writtenTokens(sentence)) {
      const start = text.length
      text += token.text.replace(/[\s\u0085\u200b\p{Bidi_Control}]/gu, '')
      tokens.push({ start, end: text.length })
      for (const { form } of sentence.tokens.slice(token.start, token.end))
        words.push({ start, end: text.length, form: form.toLowerCase(), inMultiword: token.end - token.start > 1 })
    }
    sentences.push({ start: first, end: text.length })
  }
  return { text, tokens, sentences, words }
}

function sameSpans(gold: readonly Span[], predicted: readonly Span[]): number {
  const ends = new Map(gold.map(({ start, end }) => [start, end]))
  return predicted.filter(({ start, end }) => ends.get(start) === end).length
}

function longestCommonSubsequence(first: readonly PlacedWord[], second: readonly PlacedWord[]): number {
  let row = new Array<number>(second.length + 1).fill(0)
  for (const { form } of first) {
    const next = [0]
    second.forEach((word, at) => next.push(word.form === form ? row[at] + 1 : Math.max(row[at + 1], next[at])))
    row = next
  }
  return row[second.length]
}

/** Words match by their spans, except where either side has a multiword token: there they match by their forms. */
function sameWords(gold: readonly PlacedWord[], predicted: readonly PlacedWord[]): number {
  let [correct, g, p] = [0, 0, 0]
  while (g < gold.length && p < predicted.length) {
    const [wanted, given] = [gold[g], predicted[p]]
    if (!wanted.inMultiword && !given.inMultiword) {
      if (wanted.start === given.start && wanted.end === given.end) [correct, g, p] = [correct + 1, g + 1, p + 1]
      else if (wanted.start <= given.start) g++
      else p++
      continue
    }
    let { end } = wanted.inMultiword ? wanted : given
    if (!given.inMultiword && given.start < wanted.start) p++
    if (!wanted.inMultiword && wanted.start < given.start) g++
    const [firstGold, firstPredicted] = [g, p]
    const isInside = (word?: PlacedWord): boolean => !!word && (word.inMultiword ? word.start < end : word.end <= end)
    while (isInside(gold[g]) || isInside(predicted[p])) {
      const takesGold = g < gold.length && (p >= predicted.length || gold[g].start <= predicted[p].start)
      const word = takesGold ? gold[g++] : predicted[p++]
      if (word.inMultiword) end = Math.max(end, word.end)
    }
    if (g === firstGold && p === firstPredicted) g++
    else correct += longestCommonSubsequence(gold.slice(firstGold, g), predicted.slice(firstPredicted, p))
  }
  return correct
}

/** Nothing, unless the two corpora have the same text apart from white space. */
export function scoreSegmentation(
  gold: readonly Sentence[],
  predicted: readonly Sentence[],
): SegmentationScores | undefined {
  const [wanted, given] = [layOut(gold), layOut(predicted)]
  if (wanted.text !== given.text) return undefined
  const score = (unit: keyof SegmentationScores, correct: number): PrecisionRecall =>
    precisionRecall(correct, wanted[unit].length - correct, given[unit].length - correct)
  return {
    tokens: score('tokens', sameSpans(wanted.tokens, given.tokens)),
    sentences: score('sentences', sameSpans(wanted.sentences, given.sentences)),
    words: score('words', sameWords(wanted.words, given.words)),
  }
}
