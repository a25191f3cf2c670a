// Running text to learn from, made of consecutive sentences.
import type { Sentence } from '../../corpus/sentence'
import { Paragraph, PARAGRAPH_BREAK } from './paragraph'

const CORRECTION_WEIGHT = 3
const PASSAGE_WORDS = 500

export interface Passage {
  readonly gold: Paragraph
  /** Of each sentence. With 0, a sentence only gives its neighbours their context. */
  readonly weights: readonly number[]
}

const statesText = ({ comments }: Sentence): boolean => !!comments?.some((line) => /^#\s*text\s*=/.test(line))

/** Whether a treebank gave the sentence's text, and its words spell that text. */
export function hasOriginalText(sentence: Sentence): boolean {
  return sentence.tokens.length > 0 && sentence.wordsAsRead === undefined && statesText(sentence)
}

/** Files of bare words are left out, since their spacing is not that of any text. */
function weightOf(sentence: Sentence): number {
  if (sentence.tokens.length === 0) return 0
  if (sentence.resegmented) return CORRECTION_WEIGHT
  const approvals = Object.values(sentence.approved ?? {})
  const isImported = approvals.includes('imported') && hasOriginalText(sentence)
  return Number(isImported || approvals.includes('read'))
}

/** Whether a person has split, merged or approved the sentence, or it comes from a treebank with its text. */
export function teachesSegmentation(sentence: Sentence): boolean {
  return weightOf(sentence) > 0
}

/** Some treebanks mark every sentence as a document, so a mark is heeded only after a heading with no punctuation. */
function runsOn(previous: Sentence, { document, comments }: Sentence): boolean {
  const { form, after } = previous.tokens[previous.tokens.length - 1]
  if (PARAGRAPH_BREAK.test(after)) return false
  const isMarked = document !== previous.document || comments?.some((line) => /^#\s*new(?:par|doc)\b/.test(line))
  return !isMarked || /\p{P}$/u.test(form)
}

/** `sentences` are in the order of the text. */
export function passagesOf(sentences: readonly Sentence[], learnsAll = false): Passage[] {
  const weights = sentences.map((sentence) => weightOf(sentence) || Number(learnsAll))
  const runs: number[][] = []
  let words = 0
  sentences.forEach((sentence, index) => {
    if (sentence.tokens.length === 0 || !(weights[index - 1] || weights[index] || weights[index + 1])) return
    const isFull = words >= PASSAGE_WORDS && !sentence.resegmented && !sentences[index - 1].resegmented
    if (runs.at(-1)?.at(-1) !== index - 1 || isFull || !runsOn(sentences[index - 1], sentence)) {
      runs.push([])
      words = 0
    }
    runs[runs.length - 1].push(index)
    words += sentence.tokens.length
  })
  return runs
    .filter((indices) => indices.some((index) => weights[index]))
    .map((indices) => ({
      gold: new Paragraph(indices.map((index) => sentences[index])),
      weights: indices.map((index) => weights[index]),
    }))
}
