// Input past each limit, and input made to slow a reader down, given to the CLI under a cap on memory and time.
import { spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { rmSync, writeFileSync } from 'node:fs'
import { strToU8, unzipSync, zipSync } from 'fflate'
import { SAMPLE_ARCHIVE } from '../core/io/archive/testing'
import { writeArchive } from '../core/io/archive/write'
import { LIMITS } from '../core/io/limits'
import { type Benchmark, CLI, scratchFile } from './benchmark'

const HEAP_MEGABYTES = 256
const MOST_SECONDS = 20
const MANY = 1_000_000
const WORDS = 'more than 10000 words'
const DEEP = 'more than 500'

const row = (id: number): string => `${id}\tw\t_\tX\t_\t_\t_\t_\t_\t_\n`
const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('')
const zipOf = (files: [string, string][]): Uint8Array =>
  zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])), { level: 1 })
/** With enough bytes that do not pack to pass the limit on how far a zip unpacks. */
const padded = (files: Record<string, Uint8Array>): Uint8Array =>
  zipSync({ ...files, 'z.png': randomBytes(1_400_000) }, { level: 1 })
const archiveWith = (sentences: string): Uint8Array =>
  padded({ ...unzipSync(writeArchive(SAMPLE_ARCHIVE)), 'sentences/1-project/0001.jsonl': strToU8(sentences) })

/** The file's name, its content, and what the refusal must say. */
const INPUTS: [name: string, make: () => string | Uint8Array, cause: string][] = [
  ['line.conll', () => 'a'.repeat(LIMITS.lineLength + 1), 'longer than'],
  ['columns.conll', () => `${'a\t'.repeat(MANY)}a\n`.repeat(3), 'columns'],
  ['columns.csv', () => `word,tag\n${'a,'.repeat(MANY)}a\n`, 'columns'],
  ['quote.csv', () => `word,tag\n"a,X\n${'a,X\n.,X\n'.repeat(MANY / 10)}`, 'quotation'],
  ['words.csv', () => `sentence,word,tag\n${'1,a,X\n'.repeat(MANY)}`, WORDS],
  ['words.conll', () => 'a X\n'.repeat(MANY), WORDS],
  ['words.conllu', () => times(MANY, (index) => row(index + 1)), WORDS],
  ['words.vrt', () => `<s>\n${'a\tX\n'.repeat(MANY)}</s>\n`, WORDS],
  ['words.pos', () => 'a/X '.repeat(4 * MANY), WORDS],
  ['words.chunks', () => '[NP a/X] '.repeat(2 * MANY), WORDS],
  ['words.mrg', () => `(S\n${' (X a)\n'.repeat(2 * MANY)})`, WORDS],
  ['words.jsonl', () => JSON.stringify({ words: Array<string>(4 * MANY).fill('a') }), WORDS],
  ['words.xml', () => `<article><sentence>\n${'<n wd="a" pos="n"/>\n'.repeat(MANY)}</sentence></article>`, WORDS],
  ['deep.mrg', () => '(S '.repeat(MANY), DEEP],
  ['deep.jsonl', () => JSON.stringify({ words: ['a'], tree: '(S '.repeat(MANY) }), DEEP],
  ['deep.conllu', () => `# glosa_tree = ${'(S '.repeat(MANY)}\n${row(1)}\n`, DEEP],
  ['deep.xml', () => `<article><sentence>${'<sn>'.repeat(MANY)}`, DEEP],
  ['deep.docx', () => zipOf([['word/document.xml', '<w:p>'.repeat(MANY)]]), 'damaged'],
  ['faults.jsonl', () => `{"words":["a"]}\n${'{"words":1}\n'.repeat(MANY)}`, 'stopped after'],
  ['unpacked.zip', () => zipOf([['a.txt', 'a'.repeat(50 * MANY)]]), 'times its size'],
  ['unpacked.glosa', () => zipOf([['glosa.json', ' '.repeat(50 * MANY)]]), 'times its size'],
  ['newlines.glosa', () => archiveWith('\n'.repeat(250 * MANY)), 'empty lines'],
  ['line.glosa', () => archiveWith(' '.repeat(250 * MANY)), 'longer than'],
  ['newlines.zip', () => padded({ 'a.conllu': strToU8('\n'.repeat(250 * MANY)) }), 'empty lines'],
  ['marks.txt', () => `a${'\u0301\u0323'.repeat(150_000)}`, 'combining marks'],
  ['traces.mrg', () => `(S (X a)\n${' (-NONE- *)\n'.repeat(2 * MANY)})`, 'traces'],
  ['files.zip', () => zipOf(Array.from({ length: LIMITS.files + 1 }, (_, at) => [`${at}.txt`, ''])), 'more than 50000'],
]

const limits: Benchmark = (report) => {
  for (const [name, make, cause] of INPUTS) {
    const file = scratchFile(name)
    writeFileSync(file, make())
    const started = performance.now()
    const { status, signal, stderr } = spawnSync(
      process.execPath,
      [`--max-old-space-size=${HEAP_MEGABYTES}`, CLI, 'convert', file, '--to', 'jsonl'],
      { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8', maxBuffer: 1 << 26, timeout: MOST_SECONDS * 1000 },
    )
    const seconds = (performance.now() - started) / 1000
    rmSync(file)
    const isRefused = status === 1 && stderr.includes(file) && stderr.includes(cause)
    const note = isRefused ? undefined : `ended by ${signal ?? status}: ${stderr.trim().slice(0, 200)}`
    report({ name: `${name} is refused`, value: isRefused ? seconds : Infinity, unit: 's', atMost: MOST_SECONDS, note })
  }
}

export default limits
