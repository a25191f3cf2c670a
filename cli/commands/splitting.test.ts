import { expect, test } from 'vitest'
import { useCli } from '../testing'

const cli = useCli()
const TEXT = "L'homme qu'elle aime n'est pas là. Il dort\nce soir.\n"

function convert(...flags) {
  const { stdout, stderr } = cli.run(['convert', '-', '--to', 'jsonl', ...flags], TEXT)
  return {
    sentences: stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).words.join(' ')),
    stderr,
  }
}

test('rules that were guessed are named', () => {
  expect(convert()).toEqual({
    sentences: ["L' homme qu' elle aime n' est pas là .", 'Il dort ce soir .'],
    stderr: expect.stringContaining('split by the rules for French'),
  })
})

test('--language whitespace splits at spaces and line ends alone', () => {
  expect(convert('--language', 'whitespace')).toEqual({ sentences: TEXT.trim().split('\n'), stderr: '' })
})
