import { deflateSync } from 'fflate'
import { expect, test } from 'vitest'
import { normalised } from '../base/combining-marks'
import { isRefusal } from '../base/errors'
import { mergeSentences } from '../corpus/sentence-edits'
import { splitToken } from '../corpus/token-edits'
import { packModelFile, unpackModelFile } from '../pipeline/model-file'
import { readCorpus } from './formats/read'
import { inflatePieces } from './inflate'

const MARKS = '\u0301\u0323'.repeat(150_000)
const withTraces = (count) => `(S (N a)${' (-NONE- *)'.repeat(count)})\n`

test.each([
  ['a.txt', 'combining marks', `a${MARKS}`],
  ['a.jsonl', 'combining marks', `{"words":["a${'\\u0301\\u0323'.repeat(150_000)}"]}`],
  ['a.vrt', 'combining marks', `<s>\na${'&#769;&#803;'.repeat(150_000)}\tN\n</s>`],
  ['a.xml', 'combining marks', `<article><sentence><n wd="a${'&#769;&#803;'.repeat(150_000)}"/></sentence></article>`],
  ['a.conllu', 'empty lines', '\n'.repeat(1_000_002)],
  ['a.mrg', 'traces', withTraces(10_001)],
  ['a.jsonl', 'traces', JSON.stringify({ words: ['a'], tree: withTraces(10_001) })],
  ['a.xml', 'traces', `<article><sentence><n wd="a"/>${'<sn elliptic="yes"/>'.repeat(10_001)}</sentence></article>`],
])('%s is refused for its %s', (file, cause, text) => {
  expect(readCorpus(text, { file }).faults).toMatchObject([
    { file, line: expect.any(Number), cause: { en: expect.stringContaining(cause) } },
  ])
})

test('traces are counted for each tree', () => {
  expect(readCorpus(withTraces(10_000).repeat(2), { file: 'a.mrg' })).toMatchObject({ faults: [], lines: [1, 2] })
})

test('only text with too many marks is left unnormalised', () => {
  expect(normalised('n\u0303'.repeat(2000))).toBe('ñ'.repeat(2000))
  expect(normalised(`a${MARKS}`) === `a${MARKS}`).toBe(true)
})

test('no edit makes a sentence that is too long to be read again', () => {
  const ofWords = (count) => ({ id: 'a', tokens: Array(count).fill({ form: 'ab', after: ' ' }) })
  expect(isRefusal(mergeSentences(ofWords(9999), ofWords(1)))).toBe(false)
  expect(isRefusal(mergeSentences(ofWords(10_000), ofWords(1)))).toBe(true)
  expect(isRefusal(splitToken(ofWords(10_000), 0, ['a', 'b']))).toBe(true)
})

test('unpacking stops at the stated size', () => {
  const packed = deflateSync(new Uint8Array(1000))
  expect([...inflatePieces(packed, 1000)][0]).toHaveLength(1000)
  expect(() => [...inflatePieces(packed, 999)]).toThrow('too far')
})

test('a model whose JSON packs very well is written so that it opens', () => {
  const json = ' '.repeat(20_000_001)
  const bytes = packModelFile({ json, arrays: [] })
  expect(bytes.length).toBeGreaterThan(json.length / 30)
  expect(unpackModelFile(bytes, 'a.model').json === json).toBe(true)
})
