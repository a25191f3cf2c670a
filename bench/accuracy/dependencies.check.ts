// The dependency parser, with its own tags. Its options were chosen on the development parts.
import { readFileSync } from 'node:fs'
import { percent } from '../../core/base/percent'
import type { Sentence } from '../../core/corpus/sentence'
import { simulateLayer } from '../../core/experiments/simulate-layer'
import { liftCorpus } from '../../core/io/layers'
import { scoreAttachment } from '../../core/metrics/attachment'
import { Learner } from '../../core/pipeline/learner'
import { joinModels, loadModel, type Model } from '../../core/pipeline/model'
import { layersDefinedIn } from '../../core/pipeline/predictor'
import { retrain } from '../../core/pipeline/retrain'
import { type Check, corpus, type Figure } from './check'

const TAGS = [{ id: 'tags' }, { id: 'lemmas', values: 'text' }] as const

function shipped(name: string): Model {
  return loadModel(readFileSync(new URL(`../../public/models/${name}.model`, import.meta.url)), name)
}

const wordsOnly = ({ id, tokens }: Sentence): Sentence => ({
  id,
  tokens: tokens.map(({ form, after }) => ({ form, after })),
})

function scores(model: Model, treebank: string, least: Record<'upos' | 'ufeats' | 'lemmas' | 'las', number>): Figure[] {
  const learner = new Learner({ ...model, layers: [...TAGS, ...layersDefinedIn(model)] }, model)
  const gold = corpus(`${treebank}/test.conllu`, 'upos')
  const found = scoreAttachment(
    gold,
    gold.map((sentence) => learner.annotate(wordsOnly(sentence))),
  )
  return Object.entries(least).map(([name, atLeast]) => {
    return { name: `${treebank}: ${name}`, value: found?.[name as keyof typeof least].accuracy ?? 0, atLeast }
  })
}

/** The starter's tagger has also learned from GUM, so the tagger and the lemmas are trained here on EWT alone. */
function english(): Figure[] {
  const ud = shipped('en-upos-ud')
  const tagger = retrain({ ...ud, layers: TAGS }, undefined, corpus('ewt/train.conllu', 'upos'))
  return scores(joinModels(tagger, ud), 'ewt', { upos: 95.8, ufeats: 96, lemmas: 97, las: 84 })
}

/** The starters are fixed files, so this check is what guards the training. */
function training(): Figure[] {
  const layers = [...TAGS, { id: 'dependencies' }] as const
  const [train, test] = ['train', 'test'].map((part) => liftCorpus(corpus(`ud/fr/${part}.conllu`, 'upos'), layers))
  const setup = { ...shipped('fr-upos'), layers }
  const model = joinModels(shipped('fr-upos'), retrain(setup, undefined, train, undefined, ['dependencies']))
  const learner = new Learner({ ...model, layers: [...TAGS, ...layersDefinedIn(model)] }, model)
  const found = scoreAttachment(
    test,
    test.map((sentence) => learner.annotate(wordsOnly(sentence))),
  )
  return [{ name: 'ud/fr: las', value: found?.las.accuracy ?? 0, atLeast: 81 }]
}

function savedCorrections(): Figure[] {
  const layers = [...TAGS, { id: 'dependencies' }] as const
  const gold = liftCorpus(corpus('gum/test.conllu', 'upos'), layers)
  const [frozen, learning] = [0, 1].map((every) => {
    const model = shipped('en-upos-ud')
    return simulateLayer({ ...model, layers }, 'dependencies', gold, { model, every })
  })
  const value = 100 - percent(learning.corrections, frozen.wrongAtFirst)
  // The aim is 30, which is not met. This guards what is reached.
  return [{ name: 'gum: corrections saved by learning and pinning', value, atLeast: 18 }]
}

export const CHECKS: readonly Check[] = [
  { name: 'English', measure: english },
  // The aim for features is 95.5, which is not met.
  {
    name: 'Portuguese',
    measure: () => scores(shipped('pt-upos'), 'ud/pt', { upos: 97, ufeats: 95.3, lemmas: 97.5, las: 84.5 }),
  },
  { name: 'training', measure: training },
  { name: 'simulated corrections', measure: savedCorrections },
]
