import type { Sentence } from '../core/corpus/sentence'
import { inferTagset } from '../core/corpus/tagsets'
import { trainComponent } from '../core/pipeline/components'
import { corpus } from '../scripts/starters/corpora'
import { type Benchmark, CLI, corpusFile, measureProcess, scratchFile } from './benchmark'

/** It has a little over 200,000 words. */
const CORPUS = 'conll2000/train.conll'

/** The automaton is built when it is first needed, so one word is tagged too. */
function secondsForBigrams(sentences: readonly Sentence[]): number {
  const setup = { language: 'en', tagset: inferTagset(sentences), methods: { tag: { method: 'hmm' } } }
  const started = performance.now()
  trainComponent('tag', setup, sentences).trained.tag(['unheard'])
  return (performance.now() - started) / 1000
}

const thesis: Benchmark = (report) => {
  const train = (method: string): ReturnType<typeof measureProcess> =>
    measureProcess([
      CLI,
      'train',
      corpusFile(CORPUS),
      '--task',
      'tag',
      '--method',
      method,
      '--out',
      scratchFile('thesis.model'),
    ])
  report({ name: `bigrams on ${CORPUS}, training`, value: secondsForBigrams(corpus(CORPUS)), unit: 's', atMost: 2 })
  report({ name: 'bigrams, file to model', value: train('hmm').seconds, unit: 's' })
  const { seconds, megabytes } = train('ecgi')
  report({ name: 'ECGI, file to model', value: seconds, unit: 's', atMost: 120 })
  report({ name: 'ECGI, peak memory', value: megabytes, unit: 'MB', atMost: 1000 })
}

export default thesis
