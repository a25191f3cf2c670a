import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { loadModel } from '../../core/index'
import { useCli } from '../testing'

const cli = useCli()
const run = (command, input) => cli.run(command.split(' '), input)

const ROWS = ['Lugo', 'Soria', 'Leeds', 'York'].flatMap((place) => [
  `owls N O\nnest V O\nin P O\n${place} M B-LOC\n`,
  `Lady M B-PER\n${place}by M I-PER\nsleeps V O\n`,
  'voles N O\nhide V O\n',
])
const TEXT = 'owls nest in Vigo'
let trained

beforeAll(() => {
  cli.file('tagged.conll', ROWS.join('\n'))
  cli.file('names.conll', ROWS.join('\n').replace(/ \w /g, '\t'))
  trained = run('train names.conll --task spans --out names.model')
})

test('a model trained on words and IOB labels fills its layer by name, and no other', () => {
  expect(trained.stderr).toContain('for --layers: NER')
  const wanted = { words: TEXT.split(' '), spanLayers: { NER: [['LOC', 3, 4]] } }
  const { stdout } = run('annotate - --from text --model names.model --layers NER --to jsonl', TEXT)
  expect(JSON.parse(stdout)).toMatchObject(wanted)
  expect(JSON.parse(stdout)).not.toHaveProperty('tags')
  expect(loadModel(readFileSync(join(cli.folder, 'names.model'))).annotate(TEXT)).toMatchObject([wanted])
  expect(run('annotate - --model names.model --layers tags', TEXT).stderr).toContain('it offers NER')
})

test('with a tag column, the model tags the text first', () => {
  run('train tagged.conll --task spans --out tagged.model')
  const { stdout } = run('annotate - --from text --model tagged.model --layers NER --to jsonl', TEXT)
  expect(JSON.parse(stdout)).toMatchObject({ tags: ['N', 'V', 'P', 'M'], spanLayers: { NER: [['LOC', 3, 4]] } })
})

test.each(['conllu', 'jsonl', 'conll'])('eval scores the layer in %s against a gold file of two columns', (format) => {
  cli.file('gold.conll', 'owls\tB-PER\nnest\tO\nin\tO\nVigo\tB-LOC\n')
  const { stdout } = run(`annotate - --from text --model names.model --to ${format}`, TEXT)
  expect(run('eval gold.conll -', stdout).stdout).toContain('P 100.00  R 50.00  F 66.67')
})

test('a file with no IOB labels is refused', () => {
  expect(run('train - --task spans --out x', 'owls/N hunt/V\n').stderr).toContain('needs approved sentences with IOB')
})
