import { expect, test } from 'vitest'
import { useCli } from '../testing'

const cli = useCli()
const GOLD = 'the/DT owl/NN hunts/VBZ ./.\na/DT fox/NN sleeps/VBZ ./.\n'.repeat(5)

test('suspects names the wrong tag by sentence and word, or by line', () => {
  const file = cli.file('gold.pos', `${GOLD}the/DT owl/VBZ hunts/VBZ ./.\n`)
  const [first] = JSON.parse(cli.run(['suspects', file, '--json']).stdout)
  expect(first).toMatchObject({ sentence: 10, token: 1, words: 'owl', given: 'VBZ', suggested: 'NN' })
  expect(cli.run(['suspects', file]).stdout).toMatch(/^gold\.pos:11: tags: “owl” has VBZ; likelier NN/)
})

test('raw text has nothing to proofread', () => {
  const { status, stderr } = cli.run(['suspects', cli.file('raw.txt', 'Owls hunt.')])
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^raw\.txt: nothing to proofread/m)])
})
