import { readFileSync } from 'node:fs'
import { loadModel } from '../core/pipeline/model'
import { arcPinsOf, type DependencyParser } from '../core/tasks/dependency/parser'
import { corpus } from '../scripts/starters/corpora'
import { type Benchmark, CLI, corpusFile, type Figure, measureProcess, percentile, scratchFile } from './benchmark'

const WARM_UP_SENTENCES = 50

function timeOf<Item>(name: string, atMost: number, items: readonly Item[], work: (item: Item) => void): Figure {
  const times = items.map((item) => {
    const started = performance.now()
    work(item)
    return performance.now() - started
  })
  const note = `median ${percentile(times, 0.5).toFixed(0)} of ${times.length}`
  return { name: `${name}, 90th percentile`, value: percentile(times, 0.9), unit: 'ms', atMost, note }
}

const dependencies: Benchmark = (report) => {
  const { parts } = loadModel(readFileSync('public/models/en-upos-ud.model'), 'en-upos')
  const parser = parts.dependencies?.trained as DependencyParser
  const gold = corpus('gum/test.conllu', 'upos')
  const earlier = gold.slice(0, WARM_UP_SENTENCES)
  earlier.forEach((sentence, at) => parser.learn?.(sentence, earlier.slice(0, at)))
  const long = gold.slice(WARM_UP_SENTENCES).filter(({ tokens }) => Math.abs(tokens.length - 40) <= 2)
  report(
    timeOf('parsing 38 to 42 words around three pins, with probabilities', 30, long, (sentence) =>
      parser.analyse(sentence, arcPinsOf(sentence).slice(0, 3)),
    ),
  )
  report(timeOf('learning 38 to 42 words', 150, long, (sentence) => parser.learn?.(sentence, earlier)))

  const training = [CLI, 'train', corpusFile('ewt/train.conllu'), '--task', 'dependency']
  const { seconds, megabytes } = measureProcess([...training, '--out', scratchFile('dependencies.model')])
  report({ name: 'training the dependency parser on EWT', value: seconds, unit: 's', atMost: 480 })
  report({ name: 'training the dependency parser on EWT, memory', value: megabytes, unit: 'MB', atMost: 2048 })
}

export default dependencies
