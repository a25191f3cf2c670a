import { percent } from '../../core/base/percent'
import type { PerplexityTable } from '../../core/tasks/language-models/comparison'

const HEADINGS = ['Model', 'Weight', 'Held out', 'Test', 'Gain %', 'Outside']

export function printPerplexities({ rows, words, vocabulary, unknownTestWords, trees }: PerplexityTable): string {
  const cells = rows.map(({ name, weight, heldOut, test, reduction, outside }) =>
    [name.en, weight?.toFixed(2), heldOut.toFixed(1), test.toFixed(1), reduction?.toFixed(1), outside].map((cell) =>
      String(cell ?? ''),
    ),
  )
  const width = Math.max(...cells.map(([name]) => name.length))
  const lines = [HEADINGS, ...cells].map(([name, ...figures]) =>
    (name.padEnd(width) + figures.map((figure) => figure.padStart(10)).join('')).trimEnd(),
  )
  const notes = [
    `Words: ${words.train} to train, ${words.heldOut} held out, ${words.test} to test.`,
    `Vocabulary: ${vocabulary}. Unknown test words: ${percent(unknownTestWords, words.test).toFixed(1)}%.`,
  ]
  if (rows.some(({ outside }) => outside !== undefined))
    notes.push(trees > 0 ? `Grammars: read off ${trees} trees.` : 'Grammars: estimated by inside-outside.')
  return `${[...lines, '', ...notes].join('\n')}\n`
}
