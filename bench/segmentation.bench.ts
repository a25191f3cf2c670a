import { countWords } from '../core/corpus/gold'
import { trainSegmenter } from '../core/tasks/segmentation/segmenter'
import { corpus } from '../scripts/starters/corpora'
import type { Benchmark } from './benchmark'
import { rawText } from './segmentation'

const WORDS = 300_000

/** Words a second of CPU time, the rules included, a paragraph at a time as plain text is read. */
const segmentation: Benchmark = (report) => {
  for (const language of ['pt', 'fr', 'he', 'zh']) {
    const split = trainSegmenter(corpus(`ud/${language}/train.conllu`), { language }).splitter()
    const paragraphs = rawText(corpus(`ud/${language}/test.conllu`), language).split('\n\n')
    const started = process.cpuUsage()
    let words = 0
    while (words < WORDS) for (const paragraph of paragraphs) words += countWords(split(paragraph))
    const { user, system } = process.cpuUsage(started)
    report({
      name: `segmenting ${language}`,
      value: (1e6 * words) / (user + system),
      unit: 'words/s',
      atLeast: 100_000,
    })
  }
}

export default segmentation
