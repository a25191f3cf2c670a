import { expect, test } from 'vitest'
import { PAPER_EXAMPLE } from '../../core/tasks/constituency/grammars/examples'
import { useCli } from '../testing'

const cli = useCli()

test('parses strings with the paper’s example, and names the line that is outside it', () => {
  const grammar = cli.file('example.pcfg', PAPER_EXAMPLE)
  const { stdout, stderr } = cli.run(['grammar', 'parse', grammar, '-', '--strings', '--table'], 'b a b\n\nx\n')
  expect(stdout).toBe('0.111375\t0.06075\t(S (B b) (C (A a) (B b)))\nb\ta\tb\nB\tA,C\tB\nS,A\tS,C\nS,C\n0\t0\t\nx\n-\n')
  expect(stderr).toBe('<stdin>:3: the sentence is outside the grammar, which lacks x\n')
})

test('a grammar that is read off trees can be simplified and re-estimated', () => {
  const trees = cli.file(
    'trees.mrg',
    '(S (NP (NNS owls)) (VP (VBP hunt) (NP (NNS voles))))\n(S (NP (NNS voles)) (VP (VBP hide)))',
  )
  const read = cli.run(['grammar', 'read', trees]).stdout
  const normal = cli.run(['grammar', 'simplify', '-'], read).stdout
  expect(normal).toContain('VP -> C_VBP NP [0.5]')
  const { stdout, stderr } = cli.run(
    ['grammar', 'estimate', '-', cli.file('raw', 'NNS (VBP NNS)'), '--strings', '--brackets'],
    normal,
  )
  expect(stdout).toContain("VP -> C_VBP NP [1]\nVP -> 'VBP' [0]")
  expect(stderr).toContain('round 0: log-likelihood -0.6931\nround 1: log-likelihood 0.0000')
})

test('a mistake in a grammar gets its line and cause', () => {
  const { status, stderr } = cli.run(['grammar', 'check', cli.file('bad.pcfg', "S -> A\nA -> 'a' [0.7]")])
  expect([status, stderr]).toEqual([1, 'bad.pcfg:2:1: the probabilities of A sum to 0.7, not 1\n'])
})
