import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { InputError } from '../base/errors'
import { wordsOf } from '../corpus/sentence'
import { PENN } from '../corpus/tagsets/penn'
import { accepted, lineOf, sentenceOf, treeLineOf, treeSentenceOf } from '../corpus/testing'
import { fillSlots, slotOf } from './bulk-change'
import { StringTable, withColumns } from './columns'
import { CqlMatcher } from './cql'
import { readCql } from './cql-syntax'
import { correctedWord, sameContextAs } from './same-context'
import { toCql } from './simple'
import { statisticsOf } from './statistics'
import { readTregex } from './tregex'

const LAYERS = [{ id: 'lemmas', values: 'text' }, { id: 'tags' }, { id: 'chunks' }]

function cql(query, sentences) {
  const vocabulary = new StringTable()
  const { pattern, columns } = readCql(query, LAYERS)
  return new CqlMatcher(pattern, vocabulary).hitsIn(withColumns(undefined, columns, () => sentences, vocabulary))
}
const texts = (hits, sentences) =>
  hits.map(({ sentence, start, end }) => wordsOf(sentences[sentence]).slice(start, end).join(' '))

const CORPUS = [
  sentenceOf('[NP The/DT old/JJ grey/JJ owl/NN] [VP saw/VBD] [NP a/DT vole/NN] [NP today/NN] ./.'),
  sentenceOf('[NP Él/PRP] [VP said/VBD] "/`` [NP the/DT saw/NN] ?/.'),
]

describe('CQL', () => {
  test.each([
    ['[tag="DT"] [tag="JJ.*"]* [tag="NN"]', ['The old grey owl', 'a vole', 'the saw']],
    ['"the"', ['the']],
    ['"the"%c', ['The', 'the']],
    ['[word="(?i)THE"] []{2}', ['The old grey', 'the saw ?']],
    ['"el"%cd', ['Él']],
    ['[word=="?"] | "\\""', ['"', '?']],
    ['[word="saw" & tag!="V.*"]', ['saw']],
    ['[!(chunk="NP" | chunk="VP")]', ['.', '"', '?']],
    ['<s> []', ['The', 'Él']],
    ['[] </s> []', []],
    ['<NP/>', ['The old grey owl', 'a vole', 'today', 'Él', 'the saw']],
    ['<NP/> <NP/>', ['a vole today']],
    ['[tag="NN"] </NP> <VP> []', ['owl saw']],
    ['[word="\\p{Lu}.*"];', ['The', 'Él']],
  ])('%s', (query, found) => expect(texts(cql(query, CORPUS), CORPUS)).toEqual(found))

  test('@ marks a word', () => {
    expect(cql('[tag="DT"] [tag="JJ"]* @[tag="NN"]', CORPUS).map(({ marked }) => marked)).toEqual([3, 6, 4])
  })

  test('it finds what trying every span against a regular expression finds', () => {
    const { pattern } = fc.letrec((tie) => ({
      pattern: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'b', '.'),
        fc.tuple(tie('pattern'), tie('pattern')).map((pair) => pair.join('')),
        fc.tuple(tie('pattern'), tie('pattern')).map((pair) => `(${pair.join('|')})`),
        fc.tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '{2}', '{1,2}', '{2,}')).map(([p, r]) => `(${p})${r}`),
      ),
    }))
    const letters = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 7 })
    const agrees = (source, words) => {
      const expected = []
      for (let start = 0; start < words.length; start++) {
        let end = words.length
        while (end > start && !new RegExp(`^(${source})$`).test(words.slice(start, end).join(''))) end--
        if (end === start) continue
        expected.push([start, end])
        start = end - 1
      }
      const query = source.replace(/[ab]/g, '"$&"').replaceAll('.', '[]')
      expect(cql(query, [sentenceOf(words.join(' '))]).map(({ start, end }) => [start, end])).toEqual(expected)
    }
    fc.assert(fc.property(pattern, letters, agrees), { seed: 1, numRuns: 300 })
  })

  test.each([
    ['[tag="DT"', '1:1: this [ is never closed'],
    ['[tag=DT]', '1:6: expected a value in quotes, and found “DT”'],
    ['"a" [colour="red"]', '1:6: “colour” is not one of word, lemma'],
    ['[word="a)(b"]', '1:7: this is not a regular expression'],
    ['"a" within <s/>', '1:5: not supported: “within”'],
    ['1:[] 2:[]', '1:1: not supported: labels'],
    ['@[] @[]', '1:5: only one word'],
    ['[]{3,1}', '1:3: write a repetition'],
    ['([]{100}){100}', 'spans over 2000 words'],
    ['"a', '1:1: this quote is never closed'],
  ])('%s is refused with its place', (query, message) => expect(() => readCql(query, LAYERS)).toThrow(message))

  test('a simple search becomes CQL', () => {
    const found = (fields) => texts(cql(toCql(fields, LAYERS), CORPUS), CORPUS)
    expect(found({ word: 'the *' })).toEqual(['The old', 'the saw'])
    expect(found({ word: '?|"' })).toEqual(['"', '?'])
    expect(found({ word: 'saw', chunks: 'VP' })).toEqual(['saw'])
    expect(found({ tags: 'DT N*' })).toEqual(['a vole', 'the saw'])
    expect(found({ chunks: 'VP' })).toEqual(['saw', 'said'])
  })
})

const TREES = [
  treeSentenceOf('(S (NP-SBJ the/DT owl/NN) (VP saw/VBD (NP (NP a/DT vole/NN) (PP in/IN (NP grass/NN))) (ADVP *T*)))'),
]

describe('Tregex', () => {
  test.each([
    ['NP < DT', ['a vole']],
    ['@NP < DT', ['the owl', 'a vole']],
    ['/^NP/ !<< DT', ['grass']],
    ['NP > VP << (NN < grass)', ['a vole in grass']],
    ['NP $. PP', ['a vole']],
    ['NP $-- VBD', ['a vole in grass']],
    ['NN . VBD|IN', ['owl', 'vole']],
    ['DT ,, VBD', ['a']],
    ['__ <: NN', ['grass']],
    ['NN >>- PP', ['grass']],
    ['__ <<, the', ['the owl saw a vole in grass', 'the owl', 'the']],
    ['__ >2 VP', ['a vole in grass']],
    ['__ >-1 VP', ['']],
    ['NP [< PP | > PP]', ['a vole in grass', 'grass']],
    ['NP < PP | > PP', ['a vole in grass', 'grass']],
    ['NP ![< PP | > PP] & $ __', ['a vole']],
    ['!@NP > S', ['saw a vole in grass']],
    ['ADVP < (-NONE- < /^\\*T/)', ['']],
  ])('%s', (query, found) => expect(texts(readTregex(query)(TREES), TREES)).toEqual(found))

  test.each([
    ['NP <# NN', '1:4: not supported: relations to heads'],
    ['NP=x < DT', '1:3: not supported: names of nodes'],
    ['VP <+(VP) VB', 'not supported: chains'],
    ['NP < (PP < IN', '1:6: this ( is never closed'],
    ['NP <', 'is missing at the end'],
    ['NP VP', '1:4: expected a relation'],
  ])('%s is refused with its place', (query, message) => expect(() => readTregex(query)).toThrow(message))
})

test('any text is a query or a located error', () => {
  const piece = fc.constantFrom(...'[ ] ( ) " / < > $ . , | & ! @ = * {1} %c tag NP __ \\ - 1'.split(' '), ' ')
  const survives = (pieces) => {
    for (const run of [(text) => cql(text, CORPUS), (text) => readTregex(text)(TREES)]) {
      try {
        run(pieces.join(''))
      } catch (error) {
        expect(error).toBeInstanceOf(InputError)
        expect(error.faults[0].column).toBeGreaterThan(0)
      }
    }
  }
  fc.assert(fc.property(fc.array(piece, { maxLength: 9 }), survives), { seed: 2, numRuns: 400 })
})

test('a bulk change sets the value that the hits aim at', () => {
  const changed = (sentence, hits, field, aim, value) => {
    const slots = hits.flatMap((hit) => slotOf(sentence, hit, field, aim) ?? [])
    return accepted(fillSlots(sentence, slots, { field, value, setup: { tagset: PENN } }))
  }
  const sentence = sentenceOf('[NP a/DT saw/VBD] and/CC [NP a/DT saw/VBD]')
  const hits = cql('"a" @"saw"', [sentence])
  expect(lineOf(changed(sentence, hits, 'tags', 'marked', 'NN'))).toBe('[NP a/DT saw/NN!] and/CC [NP a/DT saw/NN!]')
  expect(lineOf(changed(sentence, hits.slice(1), 'chunks', 'first', 'X'))).toContain('and/CC [X! a/DT saw/VBD]')
  expect(changed(sentence, hits, 'lemmas', 'last', 'saw').tokens[4].lemma).toEqual({ value: 'saw', origin: 'person' })
  const relabelled = changed(TREES[0], readTregex('@NP < DT')(TREES), 'tree', 'first', 'DP')
  expect(treeLineOf(relabelled)).toContain('(S (DP-SBJ! the owl) (VP saw (NP (DP! a vole)')
})

test('a correction is found again between the same neighbours', () => {
  const before = sentenceOf('the saw cuts')
  const after = { ...before, tokens: before.tokens.with(1, { form: 'saw', tag: { value: 'NN', origin: 'person' } }) }
  expect([before, after].map((one) => correctedWord(one, after, ['tags']))).toEqual([
    { field: 'tags', word: 1 },
    undefined,
  ])
  expect(sameContextAs(after, 1)(sentenceOf('The saw cuts , the saw sings , the saw cuts'))).toEqual([1, 9])
})

test('statistics count approved labels, and progress counts every word', () => {
  const [first, second] = CORPUS.map((one) => ({ ...one, document: 'a', approved: { tags: 'read' } }))
  const raw = { ...sentenceOf('saw/XX'), document: 'b' }
  const { documents, labels, ambiguous, valuesAWord } = statisticsOf(
    [first, { ...second, approved: { tags: 'unseen' } }, raw],
    ['tags', 'chunks'],
    'tags',
  )
  expect(documents).toMatchObject([
    { name: 'a', sentences: 2, words: 15, approved: { tags: 15, chunks: 0 }, unseen: 6 },
    { name: 'b', words: 1, approved: { tags: 0 } },
  ])
  expect([labels.tags[0], labels.chunks]).toEqual([['NN', 4], []])
  expect(ambiguous).toEqual([
    {
      form: 'saw',
      count: 2,
      values: [
        ['VBD', 1],
        ['NN', 1],
      ],
    },
  ])
  expect(valuesAWord).toBe(17 / 15)
})
