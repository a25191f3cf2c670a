import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { InputError } from '../../base/errors'
import { appendSentences } from '../../corpus/position'
import { sentenceOf } from '../../corpus/testing'
import { readArchive, streamArchive, summariseArchive } from './read'
import { SAMPLE_ARCHIVE } from './testing'
import { writeArchive } from './write'

const BYTES = writeArchive(SAMPLE_ARCHIVE)
const SENTENCES = 'sentences/1-project/0001.jsonl'

function altered(path: string, change: (text: string) => string | undefined): Uint8Array {
  const { [path]: old, ...rest } = unzipSync(BYTES)
  const text = change(strFromU8(old))
  return zipSync(text === undefined ? rest : { ...rest, [path]: strToU8(text) })
}

test('an archive gives back all that went in', () => {
  expect(readArchive(BYTES, 'a.glosa')).toEqual(SAMPLE_ARCHIVE)
  expect([...summariseArchive(BYTES, 'a.glosa').sizes.values()]).toEqual([2, 1])
})

test('an archive of version 1 still opens', () => {
  const bytes = readFileSync(new URL('samples/version-1.glosa', import.meta.url))
  expect(readArchive(new Uint8Array(bytes), 'a.glosa')).toEqual(SAMPLE_ARCHIVE)
})

test('dismissed doubts survive', () => {
  const versions = new Map([['', [sentenceOf('Owls/N', { dismissed: ['tag 0 N'] })]]])
  const bytes = writeArchive({ ...SAMPLE_ARCHIVE, versions })
  expect(readArchive(bytes, 'a.glosa').versions.get('')?.[0].dismissed).toEqual(['tag 0 N'])
})

test('a long version, unknown fields and awkward names survive, under safe paths', () => {
  const odd = JSON.parse('{"form":"\\ud800\\n","after":"","columns":{"__proto__":"x","constructor":"y"},"later":1}')
  const read = Array.from({ length: 2001 }, () => ({ id: '', tokens: [odd] }))
  const sentences = appendSentences(read, { existing: [], idPrefix: 'a' })
  const versions = new Map([
    ['../..', sentences],
    ['__proto__', []],
    ['CON.', []],
  ])
  const bytes = writeArchive({ ...SAMPLE_ARCHIVE, versions })
  expect(JSON.stringify([...readArchive(bytes, 'a.glosa').versions])).toBe(JSON.stringify([...versions]))
  for (const path of Object.keys(unzipSync(bytes))) expect(path).toMatch(/^(\w[\w.-]*[\w-]\/)*\w[\w.-]*$/)
})

test('the sentences of an archive are the project’s own, or else its annotator’s', () => {
  expect([...streamArchive(BYTES, 'a.glosa')]).toEqual(SAMPLE_ARCHIVE.versions.get(''))
  const share = [sentenceOf('Owls/N')]
  const project = { ...SAMPLE_ARCHIVE.project, annotator: 'second' }
  const bytes = writeArchive({
    ...SAMPLE_ARCHIVE,
    project,
    versions: new Map([
      ['', []],
      ['second', share],
    ]),
  })
  expect([...streamArchive(bytes, 'a.glosa')]).toEqual(share)
})

test.each([
  ['a.glosa: this is not a Glosa archive', strToU8('Owls hunt.')],
  ['a.glosa: this is not a Glosa archive', altered('glosa.json', () => undefined)],
  ['a.glosa: the zip is damaged or incomplete', BYTES.subarray(0, -30)],
  ['made by a newer Glosa', altered('glosa.json', () => '{"format":"glosa","version": 3}')],
  ['“project.id” is missing or wrong', altered('glosa.json', (text) => text.replace('sample1', 'a/b'))],
  ['tagset.json: the archive is damaged: this file is missing', altered('tagset.json', () => undefined)],
  [':2: the archive is damaged: this cannot be read as JSON', altered(SENTENCES, (text) => text.slice(0, -9))],
  [':1: the archive is damaged: “tokens.0.form” is', altered(SENTENCES, (text) => text.replace('"Owls"', '7'))],
  ['“chunks” does not fit the words', altered(SENTENCES, (text) => text.replace('"end":1', '"end":3'))],
  ['“tree” does not fit the words', altered(SENTENCES, (text) => text.replace('"index":1', '"index":2'))],
  ['two sentences share an id', altered(SENTENCES, (text) => text.replace('a-2', 'a-1'))],
  ['it lists 2 sentences, but holds 1', altered(SENTENCES, (text) => text.split('\n')[0])],
])('refused: %s', (message, bytes) => {
  expect(() => readArchive(bytes, 'a.glosa')).toThrow(message)
})

test('a changed byte is refused or harmless', () => {
  fc.assert(
    fc.property(fc.nat(BYTES.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
      let outcome
      try {
        outcome = readArchive(BYTES.with(at, BYTES[at] ^ flip), 'a.glosa')
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError)
      }
      expect(outcome).toEqual(SAMPLE_ARCHIVE)
    }),
    { seed: 4, numRuns: 100 },
  )
})
