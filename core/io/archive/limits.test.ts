import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { sentenceOf } from '../../corpus/testing'
import { LIMITS } from '../limits'
import { readSource } from '../sources'
import { readArchive } from './read'
import { SAMPLE_ARCHIVE } from './testing'
import { writeArchive } from './write'

// Smaller limits, so that small projects pass them.
const REAL = { ...LIMITS }
const SMALLER = { unpackedBytes: 100_000, freelyUnpackedBytes: 100_000, packingRatio: 50, lineLength: 1_000_000 }
beforeAll(() => void Object.assign(LIMITS, SMALLER))
afterAll(() => void Object.assign(LIMITS, REAL))

const SENTENCES = 'sentences/1-project/0001.jsonl'
const FILES = unzipSync(writeArchive(SAMPLE_ARCHIVE))
const RESOURCE = Object.keys(FILES).find((path) => path.startsWith('resources/'))
const padding = [new Uint8Array(40_000), { level: 0 }]
const withFile = (path, text) => zipSync({ ...FILES, [path]: strToU8(text), padding })
const ofWords = (count) => ({ id: 'a', tokens: Array(count).fill({ form: 'a', after: ' ' }) })
const traces = Array(10_001).fill({ kind: 'empty', tag: '-NONE-', form: '*' })
const WITH_TRACES = { ...ofWords(1), tree: { forest: [{ kind: 'word', index: 0 }, ...traces] } }

test.each([
  [/0001.jsonl:1001: .*too many empty lines/, SENTENCES, '\n'.repeat(1_500_000)],
  [/history.jsonl:\d+: .*too many empty lines/, 'history.jsonl', ' \n'.repeat(500_000)],
  [/0001.jsonl:1: the line is longer/, SENTENCES, ' '.repeat(1_500_000)],
  [/:1: the sentence has more than 10000 words/, SENTENCES, JSON.stringify(ofWords(10_001))],
  [/:1: the tree has more than 10000 traces/, SENTENCES, JSON.stringify(WITH_TRACES)],
  [/:3: .*but holds more/, SENTENCES, strFromU8(FILES[SENTENCES]) + JSON.stringify(ofWords(1))],
  [/resources.*30 times the size/, RESOURCE, '\n'.repeat(1_800_000)],
  [/times its size/, 'other', '\n'.repeat(5_000_000)],
])('refused: %s', (message, path, text) => {
  expect(() => readArchive(withFile(path, text), 'a.glosa')).toThrow(message)
})

const repeated = Array.from({ length: 300 }, (_, at) => ({ ...ofWords(200), id: `${at}`, position: `a${1000 + at}` }))

test.each([
  [
    'more than any other zip may hold, and repetitive',
    {
      versions: new Map([
        ['', repeated],
        ['second', repeated],
      ]),
    },
  ],
  ['a repetitive resource', { project: { ...SAMPLE_ARCHIVE.project, resources: { mps: { text: '\n'.repeat(1e6) } } } }],
  ['a file of zeros', { files: [{ key: 'zeros', bytes: new Uint8Array(200_000) }] }],
  ['the longest sentence', { versions: new Map([['', [ofWords(10_000)]]]) }],
])('what is written is read: %s', async (_, change) => {
  const archive = { ...SAMPLE_ARCHIVE, ...change }
  const bytes = writeArchive(archive)
  expect(readArchive(bytes, 'a.glosa')).toEqual(archive)
  for await (const { faults } of readSource({ name: 'a.glosa', pieces: () => [bytes] }, () => ({})))
    expect(faults).toEqual([])
})

test('an edit of more sentences than fit on a line is kept in parts', () => {
  const sentences = Array(300_000).fill('a')
  const bytes = writeArchive({ ...SAMPLE_ARCHIVE, history: [{ ...SAMPLE_ARCHIVE.history[0], sentences }] })
  expect(readArchive(bytes, 'a.glosa').history.flatMap((entry) => entry.sentences)).toHaveLength(sentences.length)
})

test.each([
  ['10000 words', ofWords(10_001)],
  ['10000 traces', WITH_TRACES],
  ['the line is longer', sentenceOf('Owls/N', { note: { text: 'a'.repeat(1_000_000) } })],
])('what would be refused is not written: %s', (message, sentence) => {
  expect(() => writeArchive({ ...SAMPLE_ARCHIVE, versions: new Map([['', [sentence]]]) })).toThrow(message)
})
