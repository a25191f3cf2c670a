import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isRefusal } from '../../../base/errors'
import { withChunks } from '../../../corpus/layers/spans'
import { mergeSentences, splitSentence } from '../../../corpus/sentence-edits'
import { extendTagset, UPOS } from '../../../corpus/tagsets'
import { editWord, mergeTokens, splitToken } from '../../../corpus/token-edits'
import { CorpusReader, readCorpus } from '../read'
import { writeCorpus } from '../write'

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}.conllu`, import.meta.url), 'utf8')
const read = (text, options = {}) => readCorpus(text, { file: 'input', ...options }).sentences
const write = (sentences, options = {}) => writeCorpus(sentences, 'conllu', options)
const rowsOf = (text) =>
  text
    .split('\n')
    .filter((line) => /^\d/.test(line))
    .map((line) => line.split('\t'))
const withToken = (sentence, index, change) => ({
  ...sentence,
  tokens: sentence.tokens.with(index, { ...sentence.tokens[index], ...change }),
})

const UNUSUAL = [
  '# newdoc id = d1',
  '#sent_id=a',
  '# a remark ',
  '# text = New York\u00a0sleeps  now',
  '0.1\tit\t_\t_\t_\t_\t_\t_\t2:expl\t_',
  '1\tNew York\tNew York\tPROPN\tNNP\t_\t2\tnsubj\t_\tChunk=S-NP|SpacesAfter=\\u00A0',
  '2\tsleeps\tsleep\tVERB\t_\tA=B\t0\troot\t_\tChunk=E-VP|Flag',
  '3\tnow\t_\t_\tRB\t_\t2\tadvmod\t_\tSpaceAfter=No|Chunk=O',
  '\n',
].join('\n')
const VALID = [
  ...['empty-node', 'equals-in-metadata', 'multiword-ranges', 'no-heads', 'underscore-form'].map(fixture),
  UNUSUAL,
]

test.each(VALID)('valid CoNLL-U comes back byte for byte, from either column (%#)', (text) => {
  for (const column of [undefined, 'upos', 'xpos']) expect(write(read(text, { column }))).toBe(text)
  expect(write(read(text, { gold: false }).map((sentence) => ({ ...sentence, document: 'file' })))).toBe(text)
})

test.each([
  ['upos', 'PROPN', 'NOUN'],
  ['xpos', 'NNP', 'VB'],
])('after one correction in %s, only that field differs', (column, old, value) => {
  const [sentence] = read(UNUSUAL, { column })
  expect(write([withToken(sentence, 0, { tag: { value, origin: 'person' } })])).toBe(UNUSUAL.replace(old, value))
})

test('the text, the spacing and the chunks follow an edit', () => {
  const [sentence] = read(UNUSUAL)
  const edited = withChunks(
    withToken(sentence, 1, { form: 'wakes', after: '' }),
    [{ label: 'NP', start: 0, end: 2 }],
    'person',
  )
  const text = write([edited])
  expect(text).toContain('# text = New York wakesnow\n')
  expect(rowsOf(text)[2][9]).toBe('Chunk=I-NP|Flag|SpaceAfter=No')
  expect(write([{ ...sentence, chunks: undefined }])).not.toContain('Chunk')
})

test('sentence ids are unique, and those that already were stay', () => {
  const [named] = read(fixture('no-heads'))
  const text = write([{ ...named, comments: undefined }, named, named, { ...named, comments: ['# sent_id = 1'] }])
  expect(text.match(/(?<=sent_id = ).*/g)).toEqual(['1.2', 's1', 's1.2', '1'])
})

test.each([
  [
    'The/DT owls/NNS',
    [
      ['DET', 'DT'],
      ['NOUN', 'NNS'],
    ],
  ],
  [
    'Los/DA búhos/NC',
    [
      ['DET', 'DA'],
      ['NOUN', 'NC'],
    ],
  ],
  [
    'Los/da0mp0 búhos/ncmp000',
    [
      ['DET', 'da0mp0'],
      ['NOUN', 'ncmp000'],
    ],
  ],
  [
    'The/DET owls/_',
    [
      ['DET', '_'],
      ['_', '_'],
    ],
  ],
  [
    'Ko/PARTICLE ruru/BIRD',
    [
      ['X', 'PARTICLE'],
      ['X', 'BIRD'],
    ],
  ],
])('UPOS holds only universal tags: %s', (tagged, columns) => {
  expect(rowsOf(write(read(tagged, { format: 'tagged' }))).map((row) => row.slice(3, 5))).toEqual(columns)
})

test('Penn tags given to an untagged file go to XPOS', () => {
  const [sentence] = read(write(read('Owls')))
  expect(rowsOf(write([withToken(sentence, 0, { tag: { value: 'NNS', origin: 'person' } })]))[0].slice(3, 5)).toEqual([
    'NOUN',
    'NNS',
  ])
})

test('raw text keeps its written forms and its document', () => {
  const [sentence] = read('Sin embargo,  llueve.\n', { language: 'es' })
  const text = write([{ ...sentence, document: 'lluvia' }])
  expect(text).toMatch(/^# newdoc id = lluvia\n# sent_id = 1\n# text = Sin embargo, llueve\.\n/)
  expect(rowsOf(text).map((row) => `${row[1]} ${row[9]}`)).toEqual([
    'Sin embargo SpaceAfter=No|GlosaForm=Sin_embargo',
    ', SpacesAfter=\\s\\s',
    'llueve SpaceAfter=No',
    '. SpacesAfter=\\n',
  ])
  expect(read(text)[0].document).toBe('lluvia')
})

/** What the Universal Dependencies validator asks of ids, text and heads, checked without the reader. */
function expectValid(file) {
  const ids = file.match(/^# *sent_id *=.*/gm)
  const blocks = file.trimEnd().split('\n\n')
  expect(new Set(ids).size).toBe(blocks.length)
  for (const block of blocks) {
    const rows = rowsOf(block)
    const words = rows.filter(([id]) => /^\d+$/.test(id))
    expect(words.map(([id]) => Number(id))).toEqual(words.map((_, at) => at + 1))
    let [spelt, rangeEnd] = ['', 0]
    for (const [id, form, ...rest] of rows.filter(([id]) => !id.includes('.'))) {
      const [start, end = start] = id.split('-').map(Number)
      if (start > rangeEnd) spelt += form + (rest[7].includes('SpaceAfter=No') ? '' : ' ')
      else expect(rest[7]).not.toContain('SpaceAfter')
      rangeEnd = Math.max(rangeEnd, end)
    }
    expect(block.match(/(?<=^# text = ).*/gm)).toEqual([spelt.trim()])
    expect(words.filter((row) => row[6] === '0')).toHaveLength(1)
    const known = ['0', '_', ...rows.map(([id]) => id)]
    for (const row of rows) {
      for (const head of [row[6], ...row[8].split('|').map((item) => item.split(':')[0])]) expect(known).toContain(head)
    }
  }
}

test('the file stays valid through splits and merges', () => {
  const edits = {
    splitToken: ([one], at) => splitToken(one, at, [one.tokens[at].form.slice(0, 1), one.tokens[at].form.slice(1)]),
    splitContraction: ([one], at) => splitToken(one, at, ['de', 'el']),
    mergeTokens: ([one], at) => mergeTokens(one, at, Math.min(at + 2, one.tokens.length)),
    editWord: ([one], at) => editWord(one, at, 'otro'),
    splitSentence: ([one], at) => splitSentence(one, at, 'new'),
    mergeSentences: ([one, next]) => (next ? mergeSentences(one, next) : one),
  }
  const step = fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(), fc.nat())
  const property = fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
    const sentences = read(['multiword-ranges', 'empty-node', 'equals-in-metadata'].map(fixture).join(''))
    for (const [name, sentence, word] of steps) {
      const at = sentence % sentences.length
      const result = edits[name](sentences.slice(at), word % sentences[at].tokens.length)
      if (!isRefusal(result)) sentences.splice(at, name === 'mergeSentences' ? 2 : 1, ...[result].flat())
    }
    const file = write(sentences)
    expectValid(file)
    expect(write(read(file))).toBe(file)
  })
  fc.assert(property, { seed: 5, numRuns: 300 })
})

const row = (id, form, misc = '_') => `${id}\t${form}\t_\tX\t_\t_\t_\t_\t_\t${misc}\n`

test.each([
  ['has a space that MISC denies', 'ce chat là', 'SpaceAfter=No'],
  ['lacks a space that MISC implies', 'ce chatlà', '_'],
  ['has other words', 'ce chien là', '_'],
])('a # text that %s is kept, with a warning, until the words change', (_, text, misc) => {
  const file = `# sent_id = a\n# text = ${text}\n${row(1, 'ce')}${row(2, 'chat', misc)}${row(3, 'là')}\n`
  const reader = new CorpusReader({ file: 'input' })
  const [sentence] = [reader.push(file), reader.end()].flatMap(({ sentences }) => sentences)
  expect(reader.remarks.map(({ en }) => en)).toEqual([expect.stringMatching(/^# text disagrees.* line 3;/)])
  expect(write([sentence])).toBe(file)
  expect(write([withToken(sentence, 0, { tag: { value: 'DET', origin: 'person' } })])).toBe(file.replace('X', 'DET'))
  expect(write([withToken(sentence, 0, { form: 'le' })])).toMatch(
    misc === '_' && text !== 'ce chatlà' ? '= le chat là' : '= le chatlà',
  )
})

test.each([undefined, UPOS])('a stray tag changes how no other word is written (%#)', (tagset) => {
  const [first, second] = read('The/DET owls/NOUN\nOwls/NOUN hunt/VERB', { format: 'tagged' })
  const stray = withToken(first, 1, { tag: { value: 'nuon', origin: 'person' } })
  const options = { tagset: tagset && extendTagset(tagset, [stray]) }
  const expected = rowsOf(write([first, second], options))
  expected[1].splice(3, 2, 'X', 'nuon')
  expect(rowsOf(write([stray, second], options))).toEqual(expected)
})

test('a space in a tag is not written into XPOS', () => {
  const [sentence] = read('Owls/NNS', { format: 'tagged' })
  const spaced = withToken(sentence, 0, { tag: { value: 'N pl', origin: 'file' } })
  expect(rowsOf(write([spaced]))[0][4]).toBe('N_pl')
})
