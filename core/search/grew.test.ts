import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mapArcs } from '../corpus/layers/dependency'
import { PRESETS } from '../corpus/layers/presets'
import { fieldValues, mapField } from '../corpus/layers/word-field'
import { PENN, UPOS } from '../corpus/tagsets'
import { accepted, sentenceOf } from '../corpus/testing'
import { effectOn, fillSlots, slotOf } from './bulk-change'
import { StringTable, withColumns } from './columns'
import { CqlMatcher } from './cql'
import { readCql } from './cql-syntax'
import { grewMatcher } from './grew'
import { readGrew } from './grew-syntax'

const { layers } = PRESETS.ud
const setup = { language: 'en', tagset: UPOS, layers }

function parsed(rows) {
  const bare = sentenceOf(rows.map(([form, tag]) => `${form}/${tag}`).join(' '))
  const tagged = mapField(bare, 'word:feats', (_, at) => rows[at][4] && { value: rows[at][4], origin: 'imported' })
  return mapArcs(tagged, (_, at) => ({ head: rows[at][2], relation: rows[at][3], origin: 'imported' }))
}

const OWLS = parsed([
  ['Our', 'PRON', 2, 'nmod:poss', 'Number[psor]=Plur'],
  ['owls', 'NOUN', 3, 'nsubj', 'Number=Plur'],
  ['eat', 'VERB', 0, 'root', 'Mood=Ind|Number=Plur|Tense=Pres'],
  ['a', 'DET', 5, 'det'],
  ['vole', 'NOUN', 3, 'obj', 'Number=Sing'],
])
const hitsOf = (query, sentence = OWLS) => grewMatcher(readGrew(query, layers, UPOS))([sentence])
const found = (query) =>
  hitsOf(query).map(({ nodes = [] }) => nodes.map(({ word }) => OWLS.tokens[word].form).join(' '))

test.each([
  ['pattern { V [upos=VERB]; V -[obj]-> O }', ['eat vole']],
  ['pattern { N [upos=NOUN] } without { N -[det]-> D } % bare nouns', ['owls']],
  ['pattern { N [upos=NOUN] } with { N -[det]-> * }', ['vole']],
  ['pattern { X [Number<>Plur] }', ['vole']],
  ['pattern { X [Number, !Mood] }', ['owls', 'vole']],
  ['pattern { X [Number__psor=Plur]|[form="a"] }', ['Our', 'a']],
  [String.raw`pattern { X [form=re"\(o\|v\).*"] }`, ['owls', 'vole']],
  ['pattern { X [form=/o.*/i] }', ['Our', 'owls']],
  ['pattern { X -[nmod]-> Y }', []],
  ['pattern { e: X -[1=nmod, 2=*]-> Y }', ['owls Our']],
  ['pattern { X -[nmod:poss]-> Y }', ['owls Our']],
  ['pattern { X -[root]-> Y }', ['eat']],
  ['pattern { X -> Y; X.Number = Y.Number }', ['eat owls']],
  ['pattern { X [upos=VERB]; X ->> Y; !Y.Number; Y.upos <> PRON }', ['eat a']],
  ['pattern { V -[nsubj|obj]-> A; V -[nsubj|obj]-> B; A.__id__ < B.__id__ }', ['eat owls vole']],
  ['pattern { V -[obj]-> A } with { V -[obj]-> B }', []],
  ['pattern { V -[obj]-> A } with { V -[obj]-> B$ }', ['eat vole']],
])('%s', (query, expected) => expect(found(query)).toEqual(expected))

test.each([
  ['global { is_tree }', /not supported/],
  ['pattern { e: X -> Y; f: Y -> Z; e >< f }', /not supported/],
  ['pattern { X -> Y; delta(X,Y) = 3 }', /not supported/],
  ['pattern { X -[E:obj]-> Y }', /not supported/],
  ['pattern { X []; X.Person > 1 }', /not supported/],
  ['pattern { X [pos=NOUN] }', /“pos” is not one of/],
  ['pattern { X []; X < Y }', /“Y” is not declared/],
  ['pattern { X [lemma=lex.noun] }', /not supported/],
  ['pattern { X [upos=NOUN]', /never closed/],
])('%s is refused', (query, cause) => expect(() => hitsOf(query)).toThrow(cause))

test('unlinked nodes are refused before they fill the memory', () => {
  const long = sentenceOf('a '.repeat(60).trim())
  expect(() => hitsOf('pattern { A[]; B[]; C[]; D[]; E[]; F[] } without { A[] }', long)).toThrow(/too many ways/)
})

test('matches are those found by trying every assignment of words to nodes', () => {
  // A row is [form, tag, head, relation, features], and row 0 is the anchor.
  const CLAUSES = [
    [(a) => `${a} [upos=NOUN|VERB]`, (rows, a) => ['NOUN', 'VERB'].includes(rows[a][1])],
    [(a) => `${a} [Number<>Sing]`, (rows, a) => rows[a][4] === 'Number=Plur'],
    [(a) => `${a} [!Number]`, (rows, a) => !rows[a][4]],
    [(a) => `${a} -[obj]-> *`, (rows, a) => rows.some((row) => row[2] === a && row[3] === 'obj')],
    [(a, b) => `${a} -> ${b}`, (rows, a, b) => rows[b][2] === a],
    [(a, b) => `${a} -[^obj|det]-> ${b}`, (rows, a, b) => rows[b][2] === a && rows[b][3] === 'nsubj'],
    [(a, b) => `${a} < ${b}`, (_, a, b) => a + 1 === b],
    [(a, b) => `${a} << ${b}`, (_, a, b) => a < b],
    [(a, b) => `${a}.Number = ${b}.Number`, (rows, a, b) => !!rows[a][4] && rows[a][4] === rows[b][4]],
  ]
  const item = (...names) =>
    fc.array(fc.tuple(fc.constantFrom(...CLAUSES), fc.shuffledSubarray(names, { minLength: 2, maxLength: 2 })), {
      maxLength: 2,
    })
  const word = fc.tuple(
    fc.constantFrom('NOUN', 'VERB', 'DET'),
    fc.nat(),
    fc.constantFrom('obj', 'det', 'nsubj'),
    fc.constantFrom(undefined, 'Number=Sing', 'Number=Plur'),
  )
  const words = fc.array(word, { minLength: 2, maxLength: 6 })
  const written = (clauses) => clauses.map(([[write], names]) => write(...names)).join('; ')
  fc.assert(
    fc.property(words, item('A', 'B', 'C'), item('A', 'B', 'D'), item('C', 'D'), (drawn, main, wanted, banned) => {
      const rows = [[], ...drawn.map(([tag, head, ...rest]) => ['w', tag, head % (drawn.length + 1), ...rest])]
      const holds = (clauses, at) => clauses.every(([[, check], [a, b]]) => check(rows, at[a], at[b]))
      const extended = (at, name) =>
        [...rows.keys()].filter((node) => !Object.values(at).includes(node)).map((node) => ({ ...at, [name]: node }))
      const expected = ['A', 'B', 'C']
        .reduce((all, name) => all.flatMap((at) => extended(at, name)), [{}])
        .filter((at) => holds(main, at) && extended(at, 'D').some((more) => holds(wanted, more)))
        .filter((at) => !banned.length || !extended(at, 'D').some((more) => holds(banned, more)))
        .map((at) =>
          Object.entries(at)
            .flatMap(([name, node]) => (node ? name + node : []))
            .join(),
        )
      const without = banned.length ? `without { D[]; ${written(banned)} }` : ''
      const query = `pattern { A[]; B[]; C[]; ${written(main)} } with { D[]; ${written(wanted)} } ${without}`
      const actual = hitsOf(query, parsed(rows.slice(1))).map(({ nodes }) =>
        nodes.map(({ name, word }) => name + (word + 1)).join(),
      )
      expect(actual.sort()).toEqual(expected.sort())
    }),
    { seed: 1, numRuns: 200 },
  )
})

function foundByCql(query, sentence = OWLS, own = layers, tagset = UPOS) {
  const [{ pattern, columns }, table] = [readCql(query, own, tagset), new StringTable()]
  const hits = new CqlMatcher(pattern, table).hitsIn(withColumns(undefined, columns, () => [sentence], table))
  return hits.map(({ start }) => sentence.tokens[start].form).join(' ')
}

test('CQL reads single features and the head', () => {
  expect(foundByCql('[feats.Number="Plur"]')).toBe('owls eat')
  expect(foundByCql('[head_upos="VERB" & head_feats.Tense="Pres" & upos="NOUN"]')).toBe('owls vole')
  expect(foundByCql('[head_deprel="obj" | head_word=""]')).toBe('eat a')
})

test('with Penn tags, xpos is the tag and upos its universal tag', () => {
  const penn = sentenceOf('owls/NNS eat/VBP')
  expect(foundByCql('[upos="NOUN" & xpos="NNS"]', penn, [{ id: 'tags' }], PENN)).toBe('owls')
})

test('a bulk change sets or removes one feature of a node, and keeps root with the root', () => {
  const [hit] = hitsOf('pattern { V -[obj]-> O }')
  const slot = slotOf(OWLS, hit, 'word:feats', 'node V')
  const change = (value) => ({ field: 'word:feats', value, setup, keepsFeatures: true })
  const after = (value) => fieldValues(accepted(fillSlots(OWLS, [slot], change(value))), 'word:feats')[2]
  expect(after('Person=3')).toBe('Mood=Ind|Number=Plur|Person=3|Tense=Pres')
  expect(after('Number=')).toBe('Mood=Ind|Tense=Pres')
  expect(effectOn(OWLS, slot, change('Case='))).toBeUndefined()
  const relabelled = (aim, value) =>
    fillSlots(OWLS, [slotOf(OWLS, hit, 'dependencies', aim)], { field: 'dependencies', value, setup })
  expect(relabelled('node O', 'obl').tokens[4].columns).toMatchObject({ head: '3', deprel: 'obl' })
  expect(relabelled('node O', 'root')).toHaveProperty('refused')
  expect(relabelled('node V', 'obl')).toHaveProperty('refused')
})
