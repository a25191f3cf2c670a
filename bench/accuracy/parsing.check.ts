// Labelled bracket F on sentences of at most 40 words, with the right tags given.
import { readFileSync } from 'node:fs'
import type { Sentence } from '../../core/corpus/sentence'
import { inferTagset } from '../../core/corpus/tagsets'
import { scoreBrackets, SHORT_SENTENCE } from '../../core/metrics/brackets'
import { trainComponent } from '../../core/pipeline/components'
import { Learner } from '../../core/pipeline/learner'
import { loadModel } from '../../core/pipeline/model'
import { completeTree } from '../../core/tasks/constituency/complete'
import type { Parser } from '../../core/tasks/constituency/parser'
import { type Check, corpus, type Figure } from './check'

function trained(method: string, sentences: readonly Sentence[], options = {}): Parser {
  const setup = { language: 'und', tagset: inferTagset(sentences), methods: { parse: { method, options } } }
  return trainComponent('parse', setup, sentences).trained
}

function starter(name: string): Parser | undefined {
  const file = new URL(`../../public/models/${name}-parser.model`, import.meta.url)
  return loadModel(readFileSync(file), name).parts.parse?.trained
}

function fOf(name: string, parser: Parser | undefined, file: string, atLeast: number): Figure {
  const gold = corpus(file).filter(({ tokens }) => tokens.length <= SHORT_SENTENCE)
  const predicted = gold.map(({ id, tokens }) => completeTree(parser, { id, tokens }))
  return { name, value: scoreBrackets(gold, predicted).short.f1, atLeast }
}

function taughtOneByOne(sentences: readonly Sentence[]): Parser | undefined {
  const learner = new Learner({ language: 'und', tagset: inferTagset(sentences) }, undefined, [], ['tree'])
  for (const sentence of sentences) learner.learn(sentence)
  return learner.model.parts.parse?.trained
}

const [PENN, ANCORA] = ['penn-sample/test.mrg', 'ancora/test.tbf']

export const CHECKS: readonly Check[] = [
  {
    name: 'penn-pcfg',
    measure: () => [fOf('F', trained('pcfg', corpus('penn-sample/train.mrg')), PENN, 75)],
  },
  {
    name: 'ancora-pcfg',
    measure: () => [fOf('F', trained('pcfg', corpus('ancora/train.tbf')), ANCORA, 82)],
  },
  {
    name: 'penn-crf',
    measure: () => [fOf('F after one epoch', trained('crf', corpus('penn-sample/train.mrg'), { epochs: 1 }), PENN, 81)],
  },
  {
    name: 'ancora-crf',
    measure(): Figure[] {
      const train = corpus('ancora/train.tbf')
      return [
        fOf('F after one epoch of 2,000 trees', trained('crf', train.slice(0, 2000), { epochs: 1 }), ANCORA, 86),
        fOf('F after approving 10 trees, from nothing', taughtOneByOne(train.slice(0, 10)), ANCORA, 60),
      ]
    },
  },
  {
    name: 'starters',
    measure: () => [fOf('es, F', starter('es'), ANCORA, 86), fOf('en, F on GUM', starter('en'), 'gum/test.mrg', 80)],
  },
]
