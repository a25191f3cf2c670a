import { percent } from '../../core/base/percent'
import type { Setup } from '../../core/corpus/project'
import { type Sentence, tagsOf, wordsOf } from '../../core/corpus/sentence'
import { inferTagset } from '../../core/corpus/tagsets'
import { simulate } from '../../core/experiments/simulate'
import { scoreValues } from '../../core/metrics/accuracy'
import { scoreSpans } from '../../core/metrics/spans'
import { trainComponent } from '../../core/pipeline/components'
import { Learner } from '../../core/pipeline/learner'
import type { Model } from '../../core/pipeline/model'
import { retrain } from '../../core/pipeline/retrain'
import { type Check, corpus, type Figure } from './check'

const setupFor = (sentences: readonly Sentence[]): Setup => ({ language: 'und', tagset: inferTagset(sentences) })
const trained = (sentences: readonly Sentence[]): Model => retrain(setupFor(sentences), undefined, sentences)
const bare = ({ id, tokens }: Sentence): Sentence => ({
  id,
  tokens: tokens.map(({ form, after }) => ({ form, after })),
})

function accuracyOf(learner: Learner, gold: readonly Sentence[]): number {
  const predicted = gold.flatMap((sentence) => tagsOf(learner.annotate(bare(sentence), ['tags'])))
  return scoreValues(gold.flatMap(tagsOf), predicted).accuracy
}

function tagging(model: Model, gold: readonly Sentence[], atLeast: number): Figure {
  return { name: 'accuracy', value: accuracyOf(new Learner(model, model), gold), atLeast }
}

function errorsInLeastSureTenth(model: Model, gold: readonly Sentence[]): Figure {
  const learner = new Learner(model, model)
  const words = gold.flatMap((wanted) => {
    const { sentence, layers } = learner.suggest(bare(wanted), ['tags'])
    return tagsOf(sentence).map((given, index) => ({
      isWrong: given !== wanted.tokens[index].tag?.value,
      probability: layers.tags?.candidates?.[index].find(({ tag }) => tag === given)?.probability ?? 0,
    }))
  })
  words.sort((a, b) => a.probability - b.probability)
  const [inTenth, inAll] = [words.slice(0, words.length / 10), words].map(
    (some) => some.filter(({ isWrong }) => isWrong).length,
  )
  return { name: '% of errors in the least sure tenth', value: percent(inTenth, inAll), atLeast: 68 }
}

function effort(name: string, gold: readonly Sentence[], atMost: number, model?: Model): Figure {
  const { corrections, tokens } = simulate(setupFor(gold), gold, { model })
  return { name: `corrections per 1,000 words ${name}`, value: (1000 * corrections) / tokens, atMost }
}

/** Retraining on a project's first sentences must serve the next ones as well as learning them one by one did. */
function gainFromRetraining(project: readonly Sentence[], starter?: Model): Figure {
  const setup = setupFor(project)
  const [approved, next] = [project.slice(0, 300), project.slice(300, 1300)]
  const online = new Learner(setup, retrain(setup, starter, []))
  for (const sentence of approved) online.learn(sentence)
  const retrained = new Learner(setup, retrain(setup, starter, approved), approved)
  const value = accuracyOf(retrained, next) - accuracyOf(online, next)
  // A tenth of a point is within the noise of another seed.
  return { name: 'accuracy after retraining, less that of online learning', value, atLeast: -0.1 }
}

export const CHECKS: readonly Check[] = [
  {
    name: 'ancora',
    measure: () => [tagging(trained(corpus('ancora/train.conll')), corpus('ancora/test.conll'), 98.7)],
  },
  {
    name: 'ewt-penn',
    measure(): Figure[] {
      const model = trained(corpus('ewt/train.conllu', 'xpos'))
      const test = corpus('ewt/test.conllu', 'xpos')
      return [
        tagging(model, test, 94.9),
        errorsInLeastSureTenth(model, test),
        gainFromRetraining(corpus('gum/train.conllu', 'xpos'), model),
        effort('of GUM', corpus('gum/test.conllu', 'xpos'), 35, model),
      ]
    },
  },
  {
    name: 'ewt-upos',
    measure(): Figure[] {
      const [model, test] = [trained(corpus('ewt/train.conllu')), corpus('ewt/test.conllu')]
      return [tagging(model, test, 95.8), errorsInLeastSureTenth(model, test)]
    },
  },
  {
    name: 'conll2000',
    measure(): Figure[] {
      const [train, test] = [corpus('conll2000/train.conll'), corpus('conll2000/test.conll')]
      const chunker = trainComponent('chunk', setupFor(train), train).trained
      const { f1 } = scoreSpans(
        test.map(({ chunks = [] }) => chunks),
        test.map((sentence) => chunker.chunk(wordsOf(sentence), tagsOf(sentence))),
      )
      return [{ name: 'chunk F, tags given', value: f1, atLeast: 94.2 }]
    },
  },
  {
    name: 'from-nothing',
    measure: () => [
      effort('of AnCora', corpus('ancora/test.conll'), 52),
      gainFromRetraining(corpus('ancora/train.conll')),
    ],
  },
]
