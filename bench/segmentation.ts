// The segmenter on the UD treebanks, for its accuracy check and its benchmark.
import { type Sentence, textOf } from '../core/corpus/sentence'
import { scoreSegmentation, type SegmentationScores } from '../core/metrics/segmentation'

const PARAGRAPH_SENTENCES = 20

/** Paragraphs of 20 sentences, with a space between sentences in all but Chinese and Japanese. */
export function rawText(sentences: readonly Sentence[], language: string): string {
  const space = language === 'zh' || language === 'ja' ? '' : ' '
  return sentences.map((one, index) => textOf(one) + ((index + 1) % PARAGRAPH_SENTENCES ? space : '\n\n')).join('')
}

export function scoresOf(gold: readonly Sentence[], predicted: readonly Sentence[]): SegmentationScores {
  const scores = scoreSegmentation(gold, predicted)
  if (!scores) throw Error('splitting changed the text')
  return scores
}
