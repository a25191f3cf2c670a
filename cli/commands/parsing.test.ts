import { expect, test } from 'vitest'
import { writeCorpus } from '../../core/io/formats/write'
import { TREES } from '../../core/tasks/constituency/testing'
import { useCli } from '../testing'

const cli = useCli()
const run = (line, input = '') => cli.run(line.split(' '), input)

test('a parser learns from a treebank, and parses tagged text', () => {
  cli.file('gold.mrg', writeCorpus(TREES, 'brackets'))
  expect(run('train gold.mrg --task parse --out parser.model').status).toBe(0)
  expect(run('annotate - --model parser.model --to brackets', 'a/DT hare/NN sleeps/VBZ\n').stdout).toBe(
    '(S (NP (DT a) (NN hare)) (VP (VBZ sleeps)))\n',
  )
})

test.each([
  ['en --layers tree', 'The owl sleeps in the barn.', /^\(S \(NP .*\(PP /],
  ['en-upos', 'The owl sleeps in the barn.', /^\(S \(NP \(DET .*\(PP /],
  ['es', 'El búho duerme en el granero.', /^\(sentence \(sn .*\(sp /],
])('the starter %s parses raw text', (model, text, tree) => {
  expect(run(`annotate - --model ${model} --to brackets`, text).stdout).toMatch(tree)
})
