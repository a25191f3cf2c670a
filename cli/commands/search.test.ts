import { expect, test } from 'vitest'
import { useCli } from '../testing'

const cli = useCli()
const CONLLU = '1\tOwls\towl\tNOUN\tNNS\tNumber=Plur\t2\tnsubj\t_\t_\n2\thunt\thunt\tVERB\tVBP\t_\t0\troot\t_\t_\n\n'

test('search tells the three query languages apart', () => {
  cli.file('bank/a.conllu', CONLLU)
  const file = cli.file('bank/b.conllu', CONLLU)
  expect(cli.run(['search', 'pattern { V -[nsubj]-> S; S [Number=Plur] }', 'bank']).stdout).toBe(
    'bank/a.conllu:1: [S Owls] [V hunt]\nbank/b.conllu:1: [S Owls] [V hunt]\n',
  )
  expect(cli.run(['search', '[xpos="NNS" & head_upos="VERB"]', file, file, '--count']).stdout).toBe('2\n')
  expect(cli.run(['search', '@NP < NNS', '-'], '(S (NP (NNS Owls)) (VP (VBP hunt)))\n').stdout).toBe(
    '<stdin>:1: [Owls] hunt\n',
  )
})

test('a query that cannot be answered fails, and never counts zero', () => {
  const file = cli.file('a.conllu', CONLLU)
  for (const [query, cause] of [
    ['global { is_tree }', /^<query>:1.*not supported/],
    ['Owls', /no trees/],
  ])
    expect(cli.run(['search', query, file, '--count'])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(cause),
    })
})
