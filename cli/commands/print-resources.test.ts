import { expect, test } from 'vitest'
import { useCli } from '../testing'

const cli = useCli()
const glosa = (line: string, input?: string) => cli.run(line.split(' '), input)
const CORPUS = 'the DT B-NP\nowl NN I-NP\nhunts VBZ B-VP\n\nthe DT B-NP\nfox NN I-NP\nsleeps VBZ B-VP\n'

test('an integrated model alone tags and chunks raw text', () => {
  cli.file('gold.conll', CORPUS)
  glosa('train gold.conll --task chunk --method integrated --out both.model')
  const { stdout } = glosa('annotate - --from text --model both.model --to jsonl', 'the fox hunts')
  expect(JSON.parse(stdout)).toMatchObject({
    tags: ['DT', 'NN', 'VBZ'],
    chunks: [
      ['NP', 0, 2],
      ['VP', 2, 3],
    ],
  })
})

test('learned rules are printed, and edited ones are used in their place', () => {
  cli.file('gold.conll', CORPUS)
  glosa('train gold.conll --task chunk --method rules --out rules.model')
  const { stdout: rules } = glosa('chunk-rules rules.model')
  expect(rules).toMatch(/^NP -> DT NN +# 2$/m)
  cli.file('edited.txt', rules.replace('NP', 'SN'))
  const line = 'annotate - --from tagged --model rules.model --resource chunk-rules=edited.txt --to jsonl'
  expect(JSON.parse(glosa(line, 'a/DT vole/NN').stdout).chunks).toEqual([['SN', 0, 2]])
})

test('Baum-Welch trains on plain text and a dictionary', () => {
  cli.file('gold.conll', CORPUS)
  cli.file('tags.txt', `${glosa('tag-dictionary gold.conll').stdout}flies VBZ NN\n`)
  cli.file('plain.txt', 'the owl hunts\n\nthe fox sleeps\n\nthe owl flies\n')
  glosa('train plain.txt --task tag --method hmm --set baum-welch=3 --resource tag-dictionary=tags.txt --out em.model')
  const { stdout } = glosa('annotate - --from text --model em.model --to jsonl', 'the flies flies')
  expect(JSON.parse(stdout).tags).toEqual(['DT', 'NN', 'VBZ'])
})
