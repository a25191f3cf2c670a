import { printPerplexities } from '../cli/commands/perplexity-table'
import { compareLanguageModels } from '../core/tasks/language-models/comparison'
import { CATEGORIES, DEFAULT_OPTIONS } from '../core/tasks/language-models/options'
import { PREFIX_METHODS } from '../core/tasks/language-models/prefix'
import { corpus } from '../scripts/starters/corpora'
import type { Benchmark } from './benchmark'

/** The paper used 500. */
const OTHER_CLASS_COUNTS = [50, 200, 500]

const languageModels: Benchmark = (report) => {
  const [train, heldOut, test] = ['train', 'dev', 'test'].map((part) => corpus(`penn-sample/${part}.mrg`))
  const texts = { train, heldOut, test }
  const started = performance.now()
  const table = compareLanguageModels(texts, { ...DEFAULT_OPTIONS, categories: CATEGORIES, prefixes: PREFIX_METHODS })
  console.log(printPerplexities(table))
  report({ name: 'the table for the Penn sample', value: (performance.now() - started) / 1000, unit: 's' })
  const gains = table.rows.flatMap(({ reduction, outside }) => (outside === undefined ? [] : (reduction ?? 0)))
  report({ name: 'least gain of a hybrid over its n-gram', value: Math.min(...gains), unit: '%', atLeast: 1 })

  for (const classes of OTHER_CLASS_COUNTS) {
    const options = { ...DEFAULT_OPTIONS, classes, categories: ['exchange', 'brown'], prefixes: [] } as const
    for (const row of compareLanguageModels(texts, options).rows.filter(({ id }) => id.startsWith('classes:')))
      report({
        name: `${row.name.en}, ${classes} classes`,
        value: row.test,
        note: `held out ${row.heldOut.toFixed(1)}`,
      })
  }
}

export default languageModels
