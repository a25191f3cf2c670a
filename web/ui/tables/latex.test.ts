import { expect, test } from 'vitest'
import { toLatex } from './latex'

test('a table keeps its words as text', () => {
  const rows = [
    ['Tag', '%'],
    ['PRP$', '1.5'],
    ['[a_b] \\input{x}', ''],
  ]
  expect(toLatex(rows, [false, true]).split('\n')).toEqual([
    '\\begin{tabular}{lr}',
    '\\hline',
    'Tag & \\% \\\\',
    '\\hline',
    'PRP\\$ & 1.5 \\\\',
    '{[}a\\_b] \\textbackslash{}input\\{x\\} &  \\\\',
    '\\hline',
    '\\end{tabular}',
    '',
  ])
})
