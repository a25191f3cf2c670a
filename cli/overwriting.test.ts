import { spawnSync } from 'node:child_process'
import { closeSync, linkSync, openSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { useCli } from './testing'

const cli = useCli()
const TREE = '(S (N Owls) (V hunt))\n'
const REFUSAL = { status: 1, stderr: expect.stringContaining('both an input and the output') }
const TRAIN = 'train --task tag --method hmm'
const at = (name) => join(cli.folder, name)

beforeAll(() => {
  for (const name of ['corpus/x.mrg', 'other.mrg']) cli.file(name, TREE)
  symlinkSync(at('corpus'), at('link'), 'junction')
  linkSync(at('corpus/x.mrg'), at('hard.mrg'))
})

test.each([
  `${TRAIN} corpus/x.mrg --out corpus/x.mrg`,
  `${TRAIN} other.mrg link/x.mrg --out corpus/../corpus/x.mrg`,
  `${TRAIN} corpus --out hard.mrg`,
  `${TRAIN} other.mrg --resource constraints=corpus/x.mrg --out link/x.mrg`,
  'arpa corpus/x.mrg --method brown --members link/x.mrg',
])('refused: %s', (line) => {
  expect(cli.run(line.split(' '))).toMatchObject(REFUSAL)
  expect(readFileSync(at('corpus/x.mrg'), 'utf8')).toBe(TREE)
})

test.each([
  [`${TRAIN} - --out hard.mrg`, 0],
  ['convert corpus/x.mrg --to conllu', 1],
  ['annotate other.mrg --model hard.mrg', 1],
  ['grammar read corpus/x.mrg', 1],
])('refused with a redirection: %s', (line, stream) => {
  const file = openSync(at('corpus/x.mrg'), stream ? 'a' : 'r')
  const stdio = ['pipe', 'pipe', 'pipe'].with(stream, file)
  const run = spawnSync(process.execPath, [cli.bundle, ...line.split(' ')], {
    cwd: cli.folder,
    stdio,
    encoding: 'utf8',
  })
  closeSync(file)
  expect(run).toMatchObject(REFUSAL)
  expect(readFileSync(at('corpus/x.mrg'), 'utf8')).toBe(TREE)
})

test('a file that is no input is replaced', () => {
  expect(cli.run([...TRAIN.split(' '), 'corpus', '--out', cli.file('old.model', 'old')]).status).toBe(0)
  expect(readFileSync(at('old.model'), 'latin1')).toMatch(/^GLOSAMDL/)
})
