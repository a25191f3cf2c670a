// The scorer must give the published figures for the CoNLL-2000 baseline (Tjong Kim Sang and Buchholz, 2000).
import { type Sentence, tagsOf } from '../../core/corpus/sentence'
import { chunksFromLabels, labelsFromChunks } from '../../core/io/formats/chunk-labels'
import { scoreSpans } from '../../core/metrics/spans'
import { type Check, corpus, type Figure } from './check'

function commonestLabels(sentences: readonly Sentence[]): Map<string, string> {
  const counts = new Map<string, Map<string, number>>()
  for (const sentence of sentences) {
    const labels = labelsFromChunks(sentence.chunks ?? [], sentence.tokens.length)
    tagsOf(sentence).forEach((tag, index) => {
      const seen = counts.get(tag) ?? new Map<string, number>()
      counts.set(tag, seen.set(labels[index], (seen.get(labels[index]) ?? 0) + 1))
    })
  }
  return new Map([...counts].map(([tag, seen]) => [tag, [...seen].sort((a, b) => b[1] - a[1])[0][0]]))
}

export const CHECKS: readonly Check[] = [
  {
    name: 'conll2000-baseline',
    measure(): Figure[] {
      const commonest = commonestLabels(corpus('conll2000/train.conll'))
      const test = corpus('conll2000/test.conll')
      const labels = test.map((sentence) => tagsOf(sentence).map((tag) => commonest.get(tag) ?? 'O'))
      const { precision, recall, f1 } = scoreSpans(
        test.map(({ chunks = [] }) => chunks),
        labels.map((row) => chunksFromLabels(row, 'model')),
      )
      return [
        { name: 'precision', value: precision, exactly: 72.58 },
        { name: 'recall', value: recall, exactly: 82.14 },
        { name: 'F', value: f1, exactly: 77.07 },
      ]
    },
  },
]
