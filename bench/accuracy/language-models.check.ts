import { compareLanguageModels } from '../../core/tasks/language-models/comparison'
import { DEFAULT_OPTIONS } from '../../core/tasks/language-models/options'
import { type Check, corpus, type Figure } from './check'

function hybrids(): Figure[] {
  const [train, heldOut, test] = ['train', 'dev', 'test'].map((part) => corpus(`penn-sample/${part}.mrg`))
  const options = { ...DEFAULT_OPTIONS, categories: ['tags'], prefixes: ['lri'] } as const
  return compareLanguageModels({ train, heldOut, test }, options).rows.flatMap(({ id, reduction }) =>
    reduction === undefined ? [] : { name: `${id}, % under its n-gram’s perplexity`, value: reduction, atLeast: 8 },
  )
}

export const CHECKS: readonly Check[] = [{ name: 'hybrids', measure: hybrids }]
