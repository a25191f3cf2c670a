import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { useCli } from '../testing'

const cli = useCli()
const CONLLU = readFileSync(new URL('../../core/io/formats/fixtures/multiword-ranges.conllu', import.meta.url), 'utf8')

test('CoNLL-U passes through standard input unchanged', () => {
  expect(cli.run(['convert', '-', '--to', 'conllu'], CONLLU)).toEqual({ status: 0, stdout: CONLLU, stderr: '' })
})

test('several files of different formats are joined, and losses go to standard error', () => {
  const files = [cli.file('a.conll', 'Owls NNS B-NP\n'), cli.file('b.mrg', '(NP (NNS Mice))')]
  expect(cli.run(['convert', ...files, '--to', 'tagged'])).toEqual({
    status: 0,
    stdout: 'Owls/NNS\nMice/NNS\n',
    stderr: 'glosa: the tagged output leaves out: chunks; trees\n',
  })
})

test('the format, encoding, column and language can be stated', () => {
  const convert = (input, ...options) => cli.run(['convert', '-', '--to', 'tagged', ...options], input).stdout
  expect(convert(Uint8Array.of(0xa4, 0x20, 0x53), '--from', 'conll', '--encoding', 'iso-8859-15')).toBe('€/S\n')
  expect(convert('1\tOwls\t_\tNOUN\tNNS\t_\t_\t_\t_\t_\n', '--column', 'xpos')).toBe('Owls/NNS\n')
  expect(convert('sin embargo', '--language', 'es')).toBe('sin_embargo/_\n')
})

test('a folder is read with the zips in it, and what is skipped is named', () => {
  cli.file('birds/a/2.txt', 'N x Owls\nV x hunt')
  cli.file('birds/b.zip', zipSync({ '1.txt': strToU8('N x Rooks') }))
  cli.file('birds/README', 'Birds')
  cli.file('birds/.git/HEAD', 'ref')
  expect(cli.run(['convert', 'birds', '--from', 'conll', '--roles', 'tag,skip,word', '--to', 'underscored'])).toEqual({
    status: 0,
    stdout: 'Owls_N hunt_V\nRooks_N\n',
    stderr: `${join('birds', 'README')}: skipped, since it is not a corpus\n`,
  })
})

test('a corpus that would not fit in the heap streams through, and endless input is refused', () => {
  const run = (input, to) =>
    spawnSync(process.execPath, ['--max-old-space-size=32', cli.bundle, 'convert', '-', '--to', to], {
      input,
      encoding: 'utf8',
      stdio: ['pipe', 'ignore', 'pipe'],
      timeout: 60_000,
    })
  expect(run('Owls hunt mice at night. '.repeat(60_000), 'text')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^<stdin>: split by the general rules.*\n$/),
  })
  expect(run('word X\n'.repeat(600_000), 'jsonl')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(':1: the sentence has more than'),
  })
})

test('a guessed code page is reported', () => {
  expect(cli.run(['convert', '-', '--to', 'text'], Uint8Array.of(0x61, 0xf1, 0x6f))).toMatchObject({
    stdout: 'año',
    stderr: expect.stringContaining('read as Windows-1252'),
  })
})

test('every fault of every file is listed with its place, and no stack trace', () => {
  const files = [cli.file('bad.pos', 'a/X b/X\nc/X d\n'), cli.file('empty.txt', ''), 'missing.txt']
  expect(cli.run(['convert', ...files, '--to', 'jsonl'])).toEqual({
    status: 1,
    stdout: '',
    stderr:
      'bad.pos:2: “d” is not a word and a tag, as in word/TAG\n' +
      'empty.txt:1: the file is empty: it holds no sentences\n' +
      'missing.txt: no such file or folder\n',
  })
})

test.each([
  [['convert', '-', '--to', 'runes'], 'conllu'],
  [['conver'], "unknown command 'conver'"],
])('a wrong command line is explained: %j', (args, hint) => {
  expect(cli.run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(hint) })
})

test('a reader that closes the pipe early causes no error', async () => {
  const file = cli.file('long.pos', 'Owls/NNS hunt/VBP\n'.repeat(50_000))
  const child = spawn(process.execPath, [cli.bundle, 'convert', file, '--to', 'conllu'], { cwd: cli.folder })
  child.stdout.once('data', () => child.stdout.destroy())
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')])
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 })
})
