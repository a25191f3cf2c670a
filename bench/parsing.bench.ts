import { readFileSync } from 'node:fs'
import { type Sentence, tagsOf, wordsOf } from '../core/corpus/sentence'
import { inferTagset } from '../core/corpus/tagsets'
import { trainComponent } from '../core/pipeline/components'
import { loadModel } from '../core/pipeline/model'
import { bracketsOf } from '../core/tasks/constituency/brackets'
import { analyseTrees } from '../core/tasks/constituency/complete'
import type { Parser } from '../core/tasks/constituency/parser'
import { editsBetween, editsWithCompletion } from '../core/tasks/constituency/simulate'
import { corpus } from '../scripts/starters/corpora'
import { type Benchmark, type Figure, percentile } from './benchmark'

const STARTERS = [
  ['en', 'gum/test.mrg'],
  ['es', 'ancora/test.tbf'],
]
const EDITED_TREES = 200
const ANALYSES = 5

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length

function timeOf(name: string, parser: Parser, gold: readonly Sentence[]): Figure {
  const times = gold
    .filter(({ tokens }) => Math.abs(tokens.length - 40) <= 2)
    .map(({ id, tokens }) => {
      const started = performance.now()
      analyseTrees(parser, { id, tokens }, ANALYSES)
      return performance.now() - started
    })
  return {
    name: `${name}, ${ANALYSES} analyses of 38 to 42 words with probabilities, 90th percentile`,
    value: percentile(times, 0.9),
    unit: 'ms',
    atMost: 200,
    note: `median ${percentile(times, 0.5).toFixed(0)} of ${times.length}`,
  }
}

const parsing: Benchmark = (report) => {
  for (const [name, file] of STARTERS) {
    const bytes = readFileSync(`public/models/${name}-parser.model`)
    report({ name: `${name} parser, size`, value: bytes.length / 1e6, unit: 'MB', atMost: 6 })
    const parser = loadModel(bytes, name).parts.parse?.trained
    if (!parser) throw new Error(`${name} has no parser`)
    const gold = corpus(file)

    report(timeOf(name, parser, gold))

    const sample = gold.slice(0, EDITED_TREES)
    const wanted = sample.map(({ tree }) => bracketsOf(tree?.forest ?? []))
    const parsed = sample.map((sentence) => parser.parse(wordsOf(sentence), tagsOf(sentence)) ?? [])
    const without = mean(parsed.map((brackets, index) => editsBetween(brackets, wanted[index])))
    report({ name: `${name}, edits per tree with no parser`, value: mean(wanted.map(({ length }) => length)) })
    report({ name: `${name}, edits per tree from the first parse`, value: without })
    report({
      name: `${name}, edits per tree with completion after each`,
      value: mean(sample.map((sentence) => editsWithCompletion(parser, sentence))),
      atMost: without,
    })
  }
  const trees = corpus('ancora/train.tbf')
  const setup = { language: 'es', tagset: inferTagset(trees), methods: { parse: { method: 'pcfg' } } }
  report(timeOf('pcfg of AnCora', trainComponent('parse', setup, trees).trained, corpus('ancora/test.tbf')))
}

export default parsing
