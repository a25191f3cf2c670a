import fc from 'fast-check'
import { expect, test } from 'vitest'
import { kindOf } from '../corpus/layers/kinds'
import { spansOf, withSpans } from '../corpus/layers/spans'
import { EVERY_LAYER, layeredSentences } from '../corpus/layers/testing'
import { mapField } from '../corpus/layers/word-field'
import { wordsOf } from '../corpus/sentence'
import { accepted, sentenceOf } from '../corpus/testing'
import { attributesOf } from './attributes'
import { effectOn, fillSlots, newLabelsOf, slotOf } from './bulk-change'
import { StringTable, withColumns } from './columns'
import { CqlMatcher } from './cql'
import { readCql } from './cql-syntax'
import { correctedWord } from './same-context'
import { toCql } from './simple'
import { statisticsOf } from './statistics'

const LAYERS = [
  { id: 'word:Gloss', values: 'text' },
  { id: 'word:feats', values: 'features' },
  { id: 'spans:Names', nested: true, labels: [{ name: 'ORG' }, { name: 'LOC' }] },
  { id: 'sentence:text_en' },
]
const tagset = { name: 'Own', tags: [], chunks: [], phrases: [], roles: [] }
const filled = (sentence, id, values) =>
  mapField(sentence, id, (_, word) => ({ value: values[word], origin: 'person' }))
const bare = { ...sentenceOf('Banco de Lima abre'), comments: ['# text_en = Bank of Lima opens'] }
const glossed = filled(bare, 'word:Gloss', ['bank', 'of', '', 'open-3SG'])
const BANK = withSpans(
  filled(glossed, 'word:feats', ['Gender=Masc|Number=Sing', '', '', 'Number=Sing|Person=3']),
  'spans:Names',
  [
    { start: 0, end: 3, label: 'ORG' },
    { start: 2, end: 3, label: 'LOC' },
  ],
  'person',
)

function hitsOf(query, sentence, layers = LAYERS) {
  const vocabulary = new StringTable()
  const { pattern, columns } = readCql(query, layers)
  return new CqlMatcher(pattern, vocabulary).hitsIn(withColumns(undefined, columns, () => [sentence], vocabulary))
}
const found = (query) => hitsOf(query, BANK).map(({ start, end }) => wordsOf(BANK).slice(start, end).join(' '))

test.each([
  ['[Gloss="open.*"]', ['abre']],
  ['[gloss=""]', ['Lima']],
  ['[feats=".*Sing.*"]', ['Banco', 'abre']],
  ['[Names="ORG" & Names="LOC"]', ['Lima']],
  ['[Names!="ORG"]', ['abre']],
  ['<Names/>', ['Banco de Lima', 'Lima']],
  ['<LOC/> []', ['Lima abre']],
  ['"de" <Names="L.*"/>', ['de Lima']],
  ['[] </ORG> []', ['Lima abre']],
  ['<s text_en="Bank.*"/>', ['Banco de Lima abre']],
  ['<s text_en="Lima.*"> []', []],
  ['[word="de" & text_en=".*opens"]', ['de']],
])('%s', (query, words) => expect(found(query)).toEqual(words))

test.each([
  [{ 'word:Gloss': 'BANK of' }, ['Banco de']],
  [{ 'word:feats': 'Sing' }, ['Banco', 'abre']],
  [{ 'word:feats': 'Person=3' }, ['abre']],
  [{ 'spans:Names': 'LOC', 'sentence:text_en': 'of lima' }, ['Lima']],
  [{ 'spans:Names': 'LOC', 'sentence:text_en': 'closes' }, []],
  [{ 'sentence:text_en': 'opens', tags: 'left from another project' }, ['Banco de Lima abre']],
])('the simple search %o', (query, words) => expect(found(toCql(query, LAYERS))).toEqual(words))

test('an unknown attribute is answered with the project’s own, each of which can be typed', () => {
  expect(() => readCql('[tag="N"]', LAYERS)).toThrow('“tag” is not one of word, Gloss, feats, Names, text_en')
  const odd = [{ id: 'word:word' }, { id: 'word:Gloss[en]' }, { id: 'sentence:free translation' }]
  expect(attributesOf(odd).map(({ name }) => name)).toEqual(['word_2', 'Gloss_en_', 'free_translation'])
})

test('a column is built once, when a query first needs it', () => {
  const vocabulary = new StringTable()
  const built = withColumns(undefined, readCql('[Gloss="of"]', LAYERS).columns, () => [BANK], vocabulary)
  expect(Object.keys(built.cells)).toEqual(['word:Gloss'])
  expect(withColumns(built, ['word:Gloss'], () => expect.unreachable(), vocabulary)).toBe(built)
})

test('a query for a label finds each nested span that has it', () => {
  const agrees = (sentence) => {
    const spans = spansOf(sentence, 'spans:Names').filter(({ label }) => label === 'A')
    expect(hitsOf('<Names="A"/>', sentence, EVERY_LAYER)).toEqual(
      spans.map(({ start, end }) => ({ sentence: 0, start, end })),
    )
  }
  fc.assert(fc.property(layeredSentences(), agrees), { seed: 1, numRuns: 100 })
})

test.each(EVERY_LAYER.filter(({ id }) => id !== 'tree'))('a bulk change of $id alters that layer alone', ({ id }) => {
  const change = { field: id, value: 'Z', setup: { tagset, layers: EVERY_LAYER } }
  const holds = (sentence) => {
    const hit = spansOf(sentence, id)?.at(-1) ?? { start: 1, end: 2 }
    const slot = slotOf(sentence, hit, id, 'first')
    const after = accepted(fillSlots(sentence, [slot], change))
    expect([effectOn(sentence, slot, change).value, slotOf(after, hit, id, 'first')]).toEqual([
      'Z',
      { ...slot, value: 'Z' },
    ])
    // A new tag drops a suggested lemma.
    for (const other of EVERY_LAYER.filter((one) => one.id !== id && one.id !== 'lemmas'))
      expect(kindOf(other.id).fingerprint(after, other.id)).toBe(kindOf(other.id).fingerprint(sentence, other.id))
    expect(after.approved).toEqual(sentence.approved)
  }
  fc.assert(fc.property(layeredSentences(), holds), { seed: 2, numRuns: 25 })
})

test('of nested spans, the one that was searched for is changed, and only listed labels can be new', () => {
  const labelAt = (isSought) => slotOf(BANK, { start: 2, end: 3 }, 'spans:Names', 'first', isSought).value
  expect([labelAt(), labelAt((label) => label === 'ORG')]).toEqual(['LOC', 'ORG'])
  const lacking = (field, value) => newLabelsOf({ field, value, setup: { tagset, layers: LAYERS } })
  expect(LAYERS.flatMap(({ id }) => lacking(id, 'PER'))).toEqual([{ list: 'spans:Names', name: 'PER' }])
})

test('corrections and statistics follow any layer', () => {
  const ids = LAYERS.map(({ id }) => id)
  const other = filled(BANK, 'word:Gloss', ['bench', 'of', '', 'open-3SG'])
  expect(correctedWord(BANK, other, ids)).toEqual({ field: 'word:Gloss', word: 0 })
  const corpus = [
    { ...BANK, approved: { 'word:Gloss': 'read', 'spans:Names': 'read' } },
    { ...other, approved: { 'word:Gloss': 'read' } },
  ]
  const { labels, ambiguous } = statisticsOf(corpus, ids, 'word:Gloss')
  expect(Object.fromEntries(labels['spans:Names'])).toEqual({ ORG: 1, LOC: 1 })
  expect(ambiguous.map(({ form }) => form)).toEqual(['Banco'])
})
