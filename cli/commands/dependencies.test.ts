import { expect, test } from 'vitest'
import { textOf } from '../../core/corpus/sentence'
import { toyTreebank } from '../../core/tasks/dependency/testing'
import { useCli } from '../testing'

const cli = useCli()

const TREEBANK = toyTreebank(12)
  .map((sentence) => {
    const rows = sentence.tokens.map(({ form, tag, columns }, at) => {
      const features = tag?.value === 'NOUN' ? 'Number=Sing' : '_'
      return [at + 1, form, form, tag?.value, '_', features, columns?.head, columns?.deprel, '_', '_'].join('\t')
    })
    return `# text = ${textOf(sentence)}\n${rows.join('\n')}\n\n`
  })
  .join('')
const run = (line: string, input?: string) => cli.run(line.split(' '), input)
const json = (line: string, input?: string) => JSON.parse(run(line, input).stdout)

test('--task all makes a model that takes raw text to features and dependencies', () => {
  cli.file('gold.conllu', TREEBANK)
  expect(run('train gold.conllu --task all --out all.model').stderr).toContain('--layers: features,dependencies')
  expect(json('annotate - --model all.model --layers dependencies --to jsonl', 'the hare hunts .')).toMatchObject({
    tags: ['DET', 'NOUN', 'VERB', 'PUNCT'],
    features: ['_', 'Number=Sing', '_', '_'],
    heads: [2, 3, 0, 3],
    relations: ['det', 'nsubj', 'root', 'punct'],
  })
  expect(json('annotate - --model all.model --layers features --to jsonl', 'the hare hunts .').heads).toBeUndefined()
  expect(run('train gold.conllu --task all --set epochs=2 --out all.model').stderr).toContain('neither --method nor')
})

test('--task dependency makes a parser for tagged text, and eval gives its attachment scores', () => {
  cli.file('gold.conllu', TREEBANK)
  expect(run('train gold.conllu --task dependency --set epochs=3 --out parser.model').status).toBe(0)
  const headless = TREEBANK.replace(/\t\d+\t\S+\t_\t_$/gm, '\t_\t_\t_\t_')
  const { stdout } = run('annotate - --model parser.model', headless)
  expect(run('eval gold.conllu -', stdout).stdout).toContain('LAS: accuracy 100.00 (66 of 66')
  expect(run('annotate - --model parser.model', 'The owl hunts.').stderr).toContain('this model has no tagger')
  expect(run('train - --task dependency --out no.model', headless).stderr).toContain('a head on every word')
})

test.each(['dependencies', 'features'])('simulating %s counts fewer corrections when the model learns', (layer) => {
  cli.file('gold.conllu', TREEBANK)
  const [frozen, learning] = [0, 1].map((every) =>
    json(`simulate gold.conllu --layer ${layer} --every ${every} --json`),
  )
  expect(frozen.corrections).toBe(layer === 'features' ? 18 : 66)
  expect(learning.corrections).toBeGreaterThan(0)
  expect(learning.corrections).toBeLessThan(frozen.corrections / 2)
})
