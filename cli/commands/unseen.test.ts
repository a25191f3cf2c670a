import { expect, test } from 'vitest'
import { useCli } from '../testing'

const cli = useCli()
const run = (line) => cli.run(line.split(' '))
const UNREAD = '{"words":["voles","hide"],"tags":["NNS","NN"],"unseen":["tags"]}\n'
cli.file('gold.jsonl', `{"words":["owls","hunt"],"tags":["NNS","VBP"]}\n${UNREAD}`)
cli.file('unread.jsonl', UNREAD)
cli.file('model.pos', 'owls/NNS hunt/NN\nvoles/NNS hide/NN\n')

test.each([
  ['eval gold.jsonl model.pos', '(1 of 2)', '(3 of 4)'],
  ['simulate gold.jsonl', 'in 2 words', 'in 4 words'],
  ['disambiguate gold.jsonl --show report', /right reading.* of 2/, /right reading.* of 4/],
])('%s leaves out unread tags unless asked, and counts them', (line, without, including) => {
  const [usual, asked] = [line, `${line} --include-unseen`].map((one) => run(one).stdout)
  expect(usual).toContain('sentences with tags accepted unseen: 1 (left out')
  expect(usual).toMatch(without)
  expect(asked).toMatch(including)
})

test.each(['eval unread.jsonl unread.jsonl', 'simulate unread.jsonl'])('%s has nothing to score', (line) => {
  expect(run(line)).toMatchObject({ status: 1, stderr: expect.stringContaining('--include-unseen') })
})
