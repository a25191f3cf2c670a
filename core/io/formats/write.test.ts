import fc from 'fast-check'
import { expect, test } from 'vitest'
import { forestOf } from '../../corpus/forest'
import { withChunks } from '../../corpus/layers/spans'
import { tagsOf, wordsOf } from '../../corpus/sentence'
import { parseBrackets } from './brackets/parse'
import { chunksFromLabels } from './chunk-labels'
import { readCorpus } from './read'
import { CorpusWriter, exportLossesOf, writeCorpus } from './write'

function read(text, format, options = {}) {
  const { sentences, faults } = readCorpus(text, { file: 'input', format, ...options })
  expect(faults).toEqual([])
  return sentences
}

const AWKWARD = [
  'owl',
  'año',
  '_',
  '#',
  '/',
  'a/b',
  '(',
  '[',
  ']',
  ',',
  '&amp;',
  ')',
  'f(x)',
  '__proto__',
  '<b>',
  '=1+1',
  '|',
  '\\',
  '"',
  'a\u00a0b',
  'O',
  '1',
]
const word = fc.record({
  form: fc.constantFrom(...AWKWARD),
  tag: fc.constantFrom('NN', 'PRP$', '#', ',', 'constructor', undefined),
  label: fc.constantFrom('O', 'B-NP', 'I-NP', 'B-grup.verb', 'I-NP-SBJ'),
})
const sentence = fc.tuple(fc.array(word, { minLength: 1, maxLength: 6 }), fc.boolean()).map(([words, chunked]) => {
  const tokens = words.map(({ form, tag }) => ({
    form,
    after: ' ',
    ...(tag && { tag: { value: tag, origin: 'imported' } }),
  }))
  const plain = { id: '', tokens }
  if (!chunked) return plain
  const full = withChunks(
    plain,
    chunksFromLabels(
      words.map(({ label }) => label),
      'imported',
    ),
    'imported',
  )
  return { ...full, tree: { forest: [{ kind: 'phrase', label: 'S', origin: 'imported', children: forestOf(full) }] } }
})
const LAYER_OF = { words: wordsOf, tags: tagsOf, chunks: (one) => one.chunks, tree: (one) => one.tree }

test.each([
  ['conllu', ['words', 'tags', 'chunks', 'tree']],
  ['jsonl', ['words', 'tags', 'chunks', 'tree']],
  ['conll', ['words', 'tags', 'chunks']],
  ['brackets', ['words', 'tags']],
  ['tagged', ['words', 'tags']],
  ['underscored', ['words', 'tags']],
  ['chunks', ['words', 'tags']],
  ...['iob1', 'ioe1', 'ioe2', 'bioes', 'vertical', 'csv', 'tsv'].map((format) => [format, ['words', 'tags', 'chunks']]),
])('%s gives back %j, streamed or whole', (format, layers) => {
  const property = fc.property(fc.array(sentence, { minLength: 1, maxLength: 4 }), (sentences) => {
    const text = writeCorpus(sentences, format)
    const back = read(text, format, { column: 'xpos' })
    for (const layer of layers) expect(back.map(LAYER_OF[layer])).toEqual(sentences.map(LAYER_OF[layer]))
    expect(writeCorpus(back, format)).toBe(text)
    const writer = new CorpusWriter(format)
    expect(sentences.map((one) => writer.write(one)).join('') + writer.end()).toBe(text)
  })
  fc.assert(property, { seed: 3, numRuns: 80 })
})

test.each(['en', 'es', 'und'])('plain text in %s comes back with its spacing, also through CoNLL-U', (language) => {
  const piece = fc.constantFrom(
    'Owls',
    "don't",
    'del',
    'sin embargo',
    'dámelo',
    '.',
    '¿',
    ',',
    ' ',
    '  ',
    '\n',
    '\n\n',
    '\t',
    '\u00a0',
  )
  const property = fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => {
    const text = `${pieces.join('')}End.\n`
    const sentences = read(text, 'text', { language })
    expect(writeCorpus(sentences, 'text')).toBe(text)
    const back = read(writeCorpus(sentences, 'conllu'), 'conllu')
    expect(back.map(wordsOf)).toEqual(sentences.map(wordsOf))
    expect(writeCorpus(back, 'text')).toBe(text)
  })
  fc.assert(property, { seed: 4, numRuns: 200 })
})

test('jsonl has the documented keys, in order, and no others', () => {
  const line =
    '{"words":["Owls","hunt"],"tags":["NNS","VBP"],"chunks":[["NP",0,1],["VP",1,2]],"tree":"(S (NP (NNS Owls)) (VP (VBP hunt)))"}\n' +
    '{"words":["Cazan"],"tags":["VMI"],"lemmas":["cazar"],"fullTags":["vmip3p0"]}\n'
  expect(writeCorpus(read(line, 'jsonl'), 'jsonl')).toBe(line)
})

test.each([
  '( (S (NP-SBJ-1 (-NONE- *T*-2)) (VP (VB go) (-LRB- -LRB-))))\n',
  '(S (sn.e-SUJ *0*) (grup.verb (vmip3p0 Cazan cazar)))\n',
])('a tree keeps its traces, function tags and lemmas: %s', (tree) => {
  expect(writeCorpus(read(tree, 'brackets'), 'brackets')).toBe(tree)
})

test('a model’s lemmas stay out of the leaves of a tree', () => {
  const [sentence] = read('(S (VBP hunt))', 'brackets')
  const tokens = sentence.tokens.map((token) => ({ ...token, lemma: { value: 'hunt', origin: 'model' } as const }))
  expect(writeCorpus([{ ...sentence, tokens }], 'brackets')).toBe('(S (VBP hunt))\n')
})

test('a fault in one tree has its line and column', () => {
  expect(() => parseBrackets('(S\n  (X a) b)')).toThrow('2:9: “b” is not in a leaf')
})

test('extra columns come back', () => {
  const text = 'Ada\tNNP\tB-NP\tB-PER\nwrote\tVBD\tB-VP\tO\n\n'
  expect(writeCorpus(read(text, 'conll'), 'conll')).toBe(text)
})

test('a word with a space stays one word, and a lost space is announced', () => {
  const sentences = read('{"words":["New York"]}', 'jsonl')
  for (const [format, form] of [
    ['conllu', 'New York'],
    ['conll', 'New York'],
    ['tagged', 'New_York'],
    ['brackets', 'New_York'],
  ]) {
    expect(wordsOf(read(writeCorpus(sentences, format), format)[0])).toEqual([form])
    expect(exportLossesOf(sentences, format)).toHaveLength(form === 'New York' ? 0 : 1)
  }
})

test.each(['conllu', 'jsonl'])('%s marks what is only suggested, and the marks are obeyed on import', (format) => {
  const [gold] = read('Owls NNS B-NP\n. . O\n', 'conll')
  const sentences = [
    { ...gold, approved: { tags: 'read' } },
    { ...gold, approved: undefined },
  ]
  const [first, second] = read(writeCorpus(sentences, format, { markStatus: true }), format)
  expect(tagsOf(first)).toEqual(['NNS', '.'])
  expect([first.approved, second.approved]).toEqual([{ tags: 'imported' }, undefined])
  expect([first.tokens[0].tag?.origin, first.chunks?.[0].origin, second.tokens[0].tag?.origin]).toEqual([
    'imported',
    'file',
    'file',
  ])
  expect(exportLossesOf(sentences, format, { markStatus: true })).toEqual([])
  expect(exportLossesOf(sentences, format)[0].en).toContain('approved and suggested')
})

test('an export says what it drops, and nothing else', () => {
  const sentences = read('{"words":["Owls"],"tags":["N"],"lemmas":["owl"],"chunks":[["NP",0,1]]}', 'jsonl')
  const lost = (format) => exportLossesOf(sentences, format).map(({ en }) => en)
  expect(['conllu', 'conll', 'tagged', 'text'].map(lost)).toEqual([
    [],
    ['lemmas'],
    ['lemmas', 'chunks'],
    ['tags', 'lemmas', 'chunks'],
  ])
})
