import { beforeAll, expect, test } from 'vitest'
import { writeCorpus } from '../../core/io/formats/write'
import { TRAINING_SENTENCES } from '../../core/pipeline/testing'
import { useCli } from '../testing'

const cli = useCli()
const run = (line, input = '') => cli.run(line.split(' '), input)
const json = (line, input = '') => JSON.parse(run(line, input).stdout)

beforeAll(() => {
  cli.file('gold.conll', writeCorpus(TRAINING_SENTENCES, 'conll'))
  cli.file('trees.mrg', '(S (NP (DT the) (NN owl)) (VP (VBZ hunts)))\n')
  cli.file('raw.txt', 'The owls have left.\n')
  run('train gold.conll --task tag --set epochs=12 --out tag.model')
  run('train trees.mrg --task chunk --out chunk.model')
})

test('a trained tagger annotates words, and eval scores the result', () => {
  const words = TRAINING_SENTENCES.map(({ tokens }) => JSON.stringify({ words: tokens.map(({ form }) => form) })).join(
    '\n',
  )
  const { stdout } = run('annotate - --model tag.model --to conll', words)
  expect(json('eval gold.conll - --json', stdout)).toMatchObject({ tokens: 34, tags: { accuracy: 100 } })
})

test('a chunker learns from a treebank, and keeps the tags that it is given', () => {
  expect(json('annotate - --model chunk.model --to jsonl', 'a/DT fox/NN sleeps/VBZ\n')).toMatchObject({
    tags: ['DT', 'NN', 'VBZ'],
    chunks: [
      ['NP', 0, 2],
      ['VP', 2, 3],
    ],
  })
})

test('a starter splits raw text by its language, and fills only the layers asked for', () => {
  const [command, text] = ['annotate - --model en --layers tags --to jsonl', "Owls don't sleep."]
  const tagged = { words: ['Owls', 'do', "n't", 'sleep', '.'], tags: ['NNS', 'VBP', 'RB', 'VB', '.'] }
  expect(json(command, text)).toEqual({ ...tagged, lemmas: ['owl', 'do', 'not', 'sleep', '.'] })
  expect(json(`${command} --no-lemmas`, text)).toEqual(tagged)
})

test('eval prints each layer’s score', () => {
  expect(run('eval gold.conll gold.conll').stdout).toMatch(/tags: accuracy 100\.00 \(34 of 34\)\nchunks: P 100\.00/)
})

test('simulate counts fewer corrections when the model learns', () => {
  const [learning, frozen] = ['1', '0'].map((every) => json(`simulate gold.conll --every ${every} --json`))
  expect(learning.tokens).toBe(34)
  expect(learning.corrections).toBeLessThan(frozen.corrections)
})

test.each([
  ['train gold.conll --task tag --set speed=9 --out x', 'its options are epochs'],
  ['train raw.txt --task tag --out x', 'raw.txt: nothing to learn from'],
  ['train gold.conll --task tag --out nowhere/x', 'nowhere/x: no such file'],
  ['annotate raw.txt --model fr', 'fr: no such model file; the starters are en'],
  ['annotate raw.txt --model gold.conll', 'gold.conll: this is not a Glosa model'],
  ['annotate raw.txt --model tag.model --layers chunks', 'cannot fill the layer chunks'],
  ['annotate raw.txt --model chunk.model', 'has no tagger'],
  ['eval trees.mrg gold.conll', 'gold.conll:1: sentence 1: its length is 4'],
  ['simulate raw.txt', 'raw.txt: sentence 1 has a word with no tag'],
])('%s fails with its cause', (line, cause) => {
  expect(run(line)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(cause) })
})
