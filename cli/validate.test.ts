import { expect, test } from 'vitest'
import { useCli } from './testing'

const cli = useCli()
const TEXT = `# sent_id = a
# text = del búho
1-2\tdel\t_\t_\t_\t_\t_\t_\t_\t_
1\tde\tde\tADP\t_\t_\t3\tdet\t_\t_
2\tel\tel\tDET\t_\t_\t3\tdet\t_\t_
3\tbúho\tbúho\tNOUN\t_\t_\t0\troot\t_\t_

`

test('validate names the line of each problem, and fails only if asked to', () => {
  const [bad, good] = [cli.file('bad.conllu', TEXT), cli.file('good.conllu', TEXT.replace('det', 'case'))]
  expect(cli.run(['validate', good, bad])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^bad\.conllu:4: “de”: .* \[tag-and-relation\]\n$/),
  })
  const { status, stdout } = cli.run(['validate', bad, '--json', '--strict'])
  expect(status).toBe(1)
  expect(JSON.parse(stdout)).toMatchObject([{ file: bad, line: 4, sentence: 'a', word: 1, rule: 'tag-and-relation' }])
})
