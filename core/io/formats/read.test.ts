import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { tagsOf, wordsOf } from '../../corpus/sentence'
import { segment } from '../tokenising/segment'
import { CorpusReader, readCorpus } from './read'
import { FORMATS } from './registry'

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))
const CASES = JSON.parse(fixture('expected.json').toString())
const READABLE = FORMATS.filter((format) => format.read).map(({ name }) => name)
const read = (input, options = {}) => readCorpus(input, { file: 'input', ...options })
const faultsIn = (input, options = {}) => read(input, options).faults.map(({ line, cause }) => `${line}: ${cause.en}`)
const summary = (sentence) => ({
  words: wordsOf(sentence),
  tags: tagsOf(sentence),
  ...(sentence.chunks && { chunks: sentence.chunks.map(({ label, start, end }) => [label, start, end]) }),
})

describe.each(CASES)('$file', ({ file, why, sentences, error }) => {
  test.each([file, 'no extension'])(`${why} (named %s)`, (name) => {
    const reading = readCorpus(fixture(file), { file: name })
    if (error) return expect(reading.faults[0]).toMatchObject({ file: name, line: error.line })
    expect(reading.faults).toEqual([])
    expect(reading.sentences.map(summary)).toEqual(sentences)
  })
})

describe('detection', () => {
  test.each([
    'Bring tea and/or coffee (not both) at 5/8 of the price.',
    '(Laughter) That was the idea (or so they said).',
    '(a) Mix the flour.\n(b) Add (slowly) the milk.\n',
    '(See (above) for more.)',
    'and/or',
    'Thanks A',
    'Then I went home\nSo I slept\n',
    'https://example.org/a\nhttps://example.org/b\nhttps://example.org/c',
    '1/2 3/4 5/6',
    '# Notes\n\n1 cup of rice\n2 cups of water\n',
    '\tShe left early that day.\n\tHe stayed on until the very end.\n',
    '{curly} braces open this one',
    'Apples\nPears\nPlums\n',
    'He left [NB not for long] and came back [sic].',
    'Word, sentence\nand all the rest of it\nwere lost.',
    'Well, yes\nNo, thanks\nOh, dear\n',
  ])('prose stays text: %j', (text) => {
    expect(read(text)).toMatchObject({ format: 'text', faults: [] })
  })

  test.each([
    ['conll', 'Owls\nhunt\n.\n\nMice\nhide\n.\n'],
    ['conll', 'Owls NNS\nhunt VBP\n'],
    ['conll', 'sin embargo\trg\n'],
    ['tagged', 'Owls_NNS hunt_VBP ._.'],
    ['tagged', 'the/at owl/nn hunts/vbz ./.'],
    ['jsonl', '{"words":["Owls"]}'],
    ['chunks', '[SN El búho] caza [SN ratones] .'],
    ['chunks', '[ Owls/NNS ] hunt/VBP [/( ]/)'],
    ['brackets', '(S (NP (NNS Owls)) (VP (VBP hunt)))'],
  ])('%s is known by its content, whatever the extension: %j', (format, text) => {
    expect(read(text, { file: 'a.txt' })).toMatchObject({ format, faults: [] })
  })

  test('CoNLL-U whose tabs became spaces stays CoNLL-U, and says what is wrong', () => {
    const reading = read(fixture('no-heads.conllu').toString().replaceAll('\t', ' '))
    expect(reading.format).toBe('conllu')
    expect(reading.faults.map(({ line }) => line)).toEqual([3, 4, 5, 6])
  })

  test('plain text is split by the rules of the language that it seems to be in', () => {
    expect(wordsOf(read("They don't see the owl.").sentences[0])).toContain("n't")
    expect(wordsOf(read('Sin embargo, los búhos cazan.').sentences[0])).toContain('Sin_embargo')
    expect(wordsOf(read('Sin embargo, los búhos cazan.', { language: 'und' }).sentences[0])).toContain('embargo')
  })
})

describe('decoding', () => {
  const text = 'Costó\tV\n€\tSYM\n\nañil\tN\n'
  const utf16be = (value) => Buffer.from(value, 'utf16le').swap16()
  const cp1252 = Buffer.from(text.replace('€', '\x80'), 'latin1')

  test.each([
    ['utf-8', Buffer.from(`\ufeff${text}`)],
    ['utf-8', Buffer.from(text.normalize('NFD'))],
    ['utf-8', Buffer.from(text.replaceAll('\n', '\r'))],
    ['utf-16le', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['utf-16le', Buffer.from(text, 'utf16le')],
    ['utf-16be', utf16be(`\ufeff${text}`)],
    ['utf-16be', utf16be(text)],
    ['windows-1252', cp1252],
  ])('%s reads like clean UTF-8 (%#)', (encoding, bytes) => {
    expect(read(bytes)).toEqual({ ...read(text), encoding })
    expect(wordsOf(read(bytes).sentences[0])).toEqual(['Costó', '€'])
  })

  test('a stated encoding is obeyed, and an unknown one is refused', () => {
    expect(wordsOf(read(Uint8Array.of(0xa4), { encoding: 'iso-8859-15' }).sentences[0])).toEqual(['€'])
    expect(faultsIn(cp1252, { encoding: 'utf-8' })).toEqual([expect.stringMatching(/^1: .*not valid UTF-8/)])
    expect(read(cp1252, { encoding: 'runes' }).faults[0].cause.en).toContain('runes')
  })

  test('a file that mixes encodings is refused at the line where it changes', () => {
    expect(faultsIn(Buffer.concat([Buffer.from(text), cp1252]))).toEqual([expect.stringMatching(/^5: .*UTF-8/)])
  })

  test('a stray byte does not turn UTF-8 into a code page', () => {
    expect(faultsIn(Buffer.concat([Buffer.of(0xff), Buffer.from(text)]))).toEqual([
      expect.stringMatching(/^1: .*UTF-8/),
    ])
  })

  test('pieces of any size give what the whole file gives', () => {
    const long = `${'plain\tX\r\n\r\n'.repeat(80)}${text.replaceAll('\n', '\r\n').repeat(30)}`
    const files = [Buffer.from(long), utf16be(long), Buffer.from(long.replaceAll('€', '\x80'), 'latin1')]
    const property = fc.property(fc.constantFrom(...files), fc.integer({ min: 1, max: 700 }), (bytes, size) => {
      const reader = new CorpusReader({ file: 'input' })
      const batches = []
      for (let at = 0; at < bytes.length; at += size) batches.push(reader.push(bytes.subarray(at, at + size)))
      expect([...batches, reader.end()].flatMap(({ sentences }) => sentences)).toEqual(read(long).sentences)
    })
    fc.assert(property, { seed: 1, numRuns: 30 })
  })

  test('sentences come out before the file ends', () => {
    expect(new CorpusReader({ file: 'input' }).push('Owls/NNS hunt/VBP\n'.repeat(5000)).sentences).toHaveLength(5000)
  })
})

describe('faults', () => {
  const row = (id, head = '_') => `${id}\tword\t_\tX\t_\t_\t${head}\t_\t_\t_\n`

  test.each(READABLE)('an empty %s file is a fault', (format) => {
    expect(faultsIn(new Uint8Array(), { format })).toEqual([expect.stringContaining('empty')])
    expect(faultsIn(' \n\n', { format })).toEqual([expect.stringContaining('empty')])
  })

  test.each([
    [
      'conllu',
      `${row(1)}${row(3)}\n${row(1)}\n${row(1, 7)}\n${row('1-2')}${row(1)}\n${row(1)}${row(1)}\n# end`,
      [2, 6, 8, 12, 14],
    ],
    ['conll', 'a X B-NP\nb X\nc X O\n\nd X O\n\ne X NP\n', [2, 7]],
    ['chunks', '[NP a/X\n[NP [NP a/X]]\na/X]\n[NP a/X] b/X\n[NP ] a/X\n[NP a/X] b', [1, 2, 3, 5, 6]],
    ['tagged', 'a/X b\nc/X\n/X\n', [1, 3]],
    ['brackets', '(S (X a)\n(S (X b))\n(S (X c)))\n(S (X d) e)\n(S (-NONE- *))\n(S\n  (X f)\n', [1, 3, 4, 5, 6]],
    ['brackets', '(S\n  (NP (X a)))\n  (X b))\n\n(S\n  (X c))\n', [3]],
    [
      'jsonl',
      [
        '{"words":["a"],"tags":[]}',
        '{"words":["a"]',
        '{"words":["a"],"chunks":[["NP",0,2]]}',
        '{"words":["a"]}',
        '{"words":["a"],"chunks":[["NP",0,1],["VP",0,1]]}',
        '{"words":["a"],"tree":"(S (X b))"}',
        '[1]',
      ].join('\n'),
      [1, 2, 3, 5, 6, 7],
    ],
  ])('%s lists every fault and keeps the sound sentence', (format, text, lines) => {
    const { faults, sentences } = read(text, { format })
    expect(faults.map(({ line }) => line)).toEqual(lines)
    expect(sentences).toHaveLength(1)
  })

  test.each([
    ['PK\x03\x04\0\0\0\0\0\x01\x02', undefined, 'not a text file'],
    ['('.repeat(100_000), 'brackets', 'nested more than 500'],
    ['a X\n'.repeat(30_000), 'conll', 'more than 10000 words'],
    ['a/X '.repeat(10_001), 'tagged', 'more than 10000 words'],
    ['[NP a/X ] '.repeat(20_000), 'chunks', 'more than 10000 words'],
    [JSON.stringify({ words: Array(10_001).fill(0) }), 'jsonl', 'more than 10000 words'],
    ['a\n'.repeat(50_000), 'jsonl', 'stopped after 10000 faults'],
    ['a'.repeat(20_000_001), 'text', 'longer than 20000000'],
    ['a', 'runes', 'choose one of'],
  ])('input past a limit is refused (%#)', (text, format, cause) => {
    expect(read(text, { format }).faults.at(-1)?.cause.en).toContain(cause)
  })
})

test('a sentence at the limit is read whole', () => {
  expect(read('[NP a/X ] '.repeat(10_000)).sentences[0].chunks).toHaveLength(10_000)
})

test.each([
  ['en', ' '],
  ['es', '\n'],
])('a long paragraph in %s streams, and is split as it would be whole', (language, gap) => {
  const lines = ['Dr. Owl said: "Wait. Go!" (It did.)', '¿Vas al río? Sin embargo,', 'no.Sí… 3.5 km.']
  const text = Array.from({ length: 3000 }, (_, at) => lines[at % 3]).join(gap)
  const reader = new CorpusReader({ file: 'input', language })
  const early = reader.push(text).sentences
  expect(early.length).toBeGreaterThan(0)
  expect(JSON.stringify([...early, ...reader.end().sentences].map(({ tokens }) => tokens))).toBe(
    JSON.stringify(segment(text, language).map(({ tokens }) => tokens)),
  )
})

test('each sentence has the line on which it starts', () => {
  expect(read('\nOwls hunt.\nMice hide. They\nwait.\n\n\nDawn.').lines).toEqual([2, 3, 3, 7])
  expect(read('a X\nb X\n\n\nc X\n').lines).toEqual([1, 5])
})

describe('gold and suggested', () => {
  test('gold is pinned, and each complete layer is approved', () => {
    const [whole, partial] = read('Owls NNS B-NP\n. . O\n\nMice _ B-NP\n').sentences
    expect(whole.approved).toEqual({ tags: 'imported', chunks: 'imported' })
    expect(whole.tokens[1]).toMatchObject({ tag: { origin: 'imported' }, outsideChunks: 'imported' })
    expect(partial.approved).toEqual({ chunks: 'imported' })
  })

  test('a suggestion is not approved', () => {
    const [sentence] = read('(NP (NNS Owls))', { gold: false }).sentences
    expect(sentence.approved).toBeUndefined()
    expect([sentence.tokens[0].tag?.origin, sentence.tree?.forest[0].origin]).toEqual(['file', 'file'])
  })
})

test.each([
  ['IOB1', 'I-NP I-NP B-NP O I-VP'],
  ['IOB2', 'B-NP I-NP B-NP O B-VP'],
  ['IOE1', 'I-NP E-NP I-NP O I-VP'],
  ['IOE2', 'I-NP E-NP E-NP O E-VP'],
  ['BIOES', 'B-NP E-NP S-NP O S-VP'],
  ['BILOU', 'B-NP L-NP U-NP O U-VP'],
])('%s gives the same chunks, with or without tags and row numbers', (_, labels) => {
  for (const rowOf of [(label) => `w X ${label}`, (label) => `w ${label}`, (label, at) => `${at + 1} w X ${label}`]) {
    const [sentence] = read(labels.split(' ').map(rowOf).join('\n')).sentences
    expect(summary(sentence)).toMatchObject({
      words: [...'wwwww'],
      chunks: [
        ['NP', 0, 2],
        ['NP', 2, 3],
        ['VP', 4, 5],
      ],
    })
  }
})
