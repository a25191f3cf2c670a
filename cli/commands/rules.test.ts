import { expect, test } from 'vitest'
import { useCli } from '../testing'

const { run, file } = useCli()
const resource = (kind, text) => ['--resource', `${kind}=${file(`${kind}.txt`, text)}`]

test('chunk applies table 6.7 to tagged text, with the tagset that example prints', () => {
  const tagset = resource('tagset', run(['example', 'tagset', 'parole']).stdout)
  const grammar = resource('grammar', run(['example', 'grammar', 'parole']).stdout)
  const { stdout } = run(['chunk', '-', ...grammar, ...tagset, '--nested', '--to', 'jsonl'], 'búhos/NC cazan/VMI\n')
  expect(JSON.parse(stdout).tree).toBe('(SN (NSN (NC búhos))) (SV (NSV (VMI cazan)))')
})

test('a mistake in a resource names the file, line and cause', () => {
  const result = run(['chunk', '-', ...resource('grammar', 'Level 1\nNP -> DT NOUN')], 'the/DT owl/NN\n')
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/^grammar.txt:2.*symbol NOUN/) })
})

test('annotate obeys rules, and chunks with a grammar when the model has no chunker', () => {
  run(['train', file('gold.pos', 'the/DT hunt/NN ends/VBZ\nowls/NNS hunt/VBP\n'), '--task', 'tag', '--out', 'tagger'])
  const resources = [...resource('constraints', '"<hunt>" SELECT (VBP) ;'), ...resource('grammar', 'VP -> V+')]
  const { stdout } = run(['annotate', '-', '--model', 'tagger', ...resources, '--to', 'jsonl'], 'the hunt')
  expect(JSON.parse(stdout)).toMatchObject({ tags: ['DT', 'VBP'], chunks: [['VP', 1, 2]] })
})

test('disambiguate runs rules on a dictionary alone, and scores them', () => {
  const dictionary = resource('dictionary', 'the the DT\nhunt hunt NN hunt VBP')
  const command = ['disambiguate', '-', ...dictionary, ...resource('constraints', 'REMOVE (VBP) IF (-1 (DT)) ;')]
  expect(run(command, 'the hunt').stdout).toContain(';\t"hunt" VBP CG:1')
  const gold = 'the/DT hunt/NN\nhunt/VBP\n'
  expect(run([...command, '--show', 'report'], gold).stdout).toMatch(/CG:1\t1\t1\t0\n[^]*1\tNN \| VBP\thunt/)
})
