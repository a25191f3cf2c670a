import { percent } from '../../core/base/percent'
import { type Sentence, wordsOf } from '../../core/corpus/sentence'
import { inferTagset } from '../../core/corpus/tagsets'
import { simulate } from '../../core/experiments/simulate'
import { printPairs, WORD_CLASSES } from '../../core/tasks/clustering/class-lists'
import { cluster, type ClusteringMethod } from '../../core/tasks/clustering/cluster'
import { type Check, corpus, type Figure } from './check'

/** The share of words that are right when each class stands for its commonest tag. */
function manyToOne(sentences: readonly Sentence[], classOf: ReadonlyMap<string, string>): number {
  const tokens = sentences.flatMap((sentence) => sentence.tokens)
  const counts = new Map<unknown, Map<unknown, number>>()
  for (const { form, tag } of tokens) {
    const tags = counts.get(classOf.get(form)) ?? new Map<unknown, number>()
    counts.set(classOf.get(form), tags.set(tag?.value, (tags.get(tag?.value) ?? 0) + 1))
  }
  return percent(
    [...counts.values()].reduce((sum, tags) => sum + Math.max(...tags.values()), 0),
    tokens.length,
  )
}

function measure(method: ClusteringMethod): Figure[] {
  const train = corpus('ancora/train.conll')
  const { classOf } = cluster(train.map(wordsOf), method, 100)
  const figures: Figure[] = [{ name: 'many-to-one accuracy', value: manyToOne(train, classOf), atLeast: 70 }]
  if (method === 'brown') return figures
  const gold = corpus('ancora/test.conll')
  const resources = { [WORD_CLASSES]: { text: printPairs(classOf) } }
  const { corrections, tokens } = simulate({ language: 'es', tagset: inferTagset(gold), resources }, gold)
  const name = 'corrections per 1,000 words of AnCora from nothing, with the classes'
  return [...figures, { name, value: (1000 * corrections) / tokens, atMost: 48 }]
}

export const CHECKS: readonly Check[] = [
  { name: 'exchange', measure: () => measure('exchange') },
  { name: 'brown', measure: () => measure('brown') },
]
