// The shipped starters, from words alone: their taggers' mistakes count too.
import { readFileSync } from 'node:fs'
import { percent } from '../../core/base/percent'
import type { Sentence } from '../../core/corpus/sentence'
import { evaluate } from '../../core/metrics/evaluate'
import { Learner } from '../../core/pipeline/learner'
import { loadModel } from '../../core/pipeline/model'
import { withShortTags } from '../../core/tasks/morphology/short-tags'
import { type Check, corpus, type Figure } from './check'

function measure(starter: string, gold: readonly Sentence[], least: { lemmas: number; fullTags?: number }): Figure[] {
  const model = loadModel(readFileSync(new URL(`../../public/models/${starter}.model`, import.meta.url)), starter)
  const learner = new Learner(model, model)
  const bare = gold.map(({ id, tokens }) => ({ id, tokens: tokens.map(({ form, after }) => ({ form, after })) }))
  const { lemmas, fullTags } = evaluate(
    gold,
    bare.map((sentence) => learner.annotate(sentence, ['tags'])),
  )
  const tokens = gold.flatMap((sentence) => sentence.tokens)
  const readings = learner.readings(tokens.map(({ form }) => form))
  const lengthOf = (tag: string): number => (least.fullTags ? tag.length : Infinity)
  const covered = tokens.filter(({ tag: { value = '' } = {} }, at) =>
    readings[at].some(({ tag }) => tag.slice(0, lengthOf(value)).toUpperCase() === value),
  )
  return [
    { name: `${starter}: lemmas`, value: lemmas?.accuracy ?? 0, atLeast: least.lemmas },
    ...(least.fullTags
      ? [{ name: `${starter}: full tags`, value: fullTags?.accuracy ?? 0, atLeast: least.fullTags }]
      : []),
    {
      name: `${starter}: % of words whose tag is among the readings`,
      value: percent(covered.length, tokens.length),
      atLeast: 97.5,
    },
    { name: `${starter}: readings for each word`, value: readings.flat().length / tokens.length, atMost: 6 },
  ]
}

export const CHECKS: readonly Check[] = [
  {
    name: 'starters',
    measure: () => [
      // The aim for full tags is 96.5, which is not met: see docs/morphology.md. This guards what is reached.
      ...measure('es', corpus('ancora/test.tbf').map(withShortTags), { lemmas: 98, fullTags: 96.3 }),
      ...measure('en', corpus('ewt/test.conllu', 'xpos'), { lemmas: 96.5 }),
      ...measure('en-upos', corpus('ewt/test.conllu'), { lemmas: 96.5 }),
    ],
  },
]
