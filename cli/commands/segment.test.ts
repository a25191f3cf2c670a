import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadModel } from '../../core/index'
import { useCli } from '../testing'

const cli = useCli()

const row = (id, form, misc = '_') => [id, form, ...'_______', misc].join('\t')
const ROWS = [row(1, 'Sors'), row('2-3', 'du'), row(2, 'de'), row(3, 'le'), row(4, 'lit', 'SpaceAfter=No'), row(5, '.')]
const GOLD = `# text = Sors du lit.\n${ROWS.join('\n')}\n\n`

test('a trained segmenter splits plain text, on the command line and in the library', () => {
  const gold = cli.file('gold.conllu', GOLD)
  expect(cli.run(['train', gold, '--task', 'segment', '--out', 'split.model']).status).toBe(0)
  const { stdout } = cli.run(['annotate', '-', '--model', 'split.model'], 'Sors du lit.')
  expect(cli.run(['eval', gold, '-', '--segmentation'], stdout).stdout).toContain('words: P 100.00  R 100.00')
  const model = loadModel(readFileSync(join(cli.folder, 'split.model')))
  expect(model.annotate('Bois du lait.')[0].words).toEqual(['Bois', 'de', 'le', 'lait', '.'])
})

test('eval scores another segmentation of the same text, and refuses another text', () => {
  const run = (text) =>
    cli.run([
      'eval',
      cli.file('gold.conllu', GOLD),
      cli.file('other.txt', text),
      '--segmentation',
      '--json',
      '--language',
      'und',
    ])
  expect(JSON.parse(run('Sors du lit.').stdout)).toMatchObject({ tokens: { f1: 100 }, words: { gold: 5, correct: 3 } })
  expect(run('Sors du nid.').stderr).toContain('other.txt: its text is not that of the gold file')
})

test('bare words cannot teach segmentation', () => {
  const { status, stderr } = cli.run([
    'train',
    cli.file('a.pos', 'Owls/NNS sleep/VBP ./.\n'),
    '--task',
    'segment',
    '--out',
    'x',
  ])
  expect([status, stderr]).toEqual([1, expect.stringContaining('# text')])
})
