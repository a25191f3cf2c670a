import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mapArcs } from '../../../corpus/layers/dependency'
import { withSpans } from '../../../corpus/layers/spans'
import { textOf } from '../../../corpus/sentence'
import { fitSpans } from '../fit-spans'
import { readFile, summaryOf } from '../testing'
import { exportLossesOf, writeCorpus } from '../write'
import { TYPES } from './columns'

const tsv = (header, body) => `#FORMAT=WebAnno TSV 3.3\n${header.join('\n')}\n\n\n${body.replaceAll('  ', '\t')}\n`
const FULL = tsv(
  [
    `#T_SP=${TYPES.features}|number|value`,
    `#T_SP=${TYPES.pos}|PosValue|coarseValue`,
    `#T_SP=${TYPES.entity}|identifier|value`,
    `#T_SP=${TYPES.lemma}|value`,
    `#T_RL=${TYPES.dependency}|DependencyType|flavor|BT_${TYPES.pos}`,
  ],
  String.raw`#Sentence.id=a1
#Text=Lima Zoo
#Text=opens_😊
1-1  0-4  Lima  Sing  *  NNP  PROPN  *[1]|*[2]  ORG[1]|LOC[2]  Lima  compound  basic  1-2  
1-2  5-8  Zoo  _  _  NNP  PROPN  *[1]  ORG[1]  Zoo  dep|nsubj  enhanced|basic  1-1|1-3  
1-3  9-14  opens  *  Number=Sing\|Person=3  VBZ  VERB  _  _  open  root  basic  1-3  
1-4  14-17  \_😊  _  _  SYM  SYM  _  _  \*  discourse  basic  1-3  `,
)

test('the built-in layers of INCEpTION become layers', () => {
  const { format, summaries, sentences, remarks } = readFile(FULL, 'zoo.tsv')
  expect(format).toBe('webanno')
  expect(summaries).toEqual([
    {
      words: ['Lima', 'Zoo', 'opens', '_😊'],
      tags: ['PROPN', 'PROPN', 'VERB', 'SYM'],
      lemmas: ['Lima', 'Zoo', 'open', '*'],
      'word:xpos': ['NNP', 'NNP', 'VBZ', 'SYM'],
      'word:feats': ['Number=Sing', '', 'Number=Sing|Person=3', ''],
      'spans:NER': ['ORG 0-2', 'LOC 0-1'],
      dependencies: ['2 compound', '3 nsubj', '0 root', '3 discourse'],
      'sentence:sent_id': 'a1',
    },
  ])
  expect(textOf(sentences[0])).toBe('Lima Zoo\nopens_😊')
  expect(remarks).toEqual([expect.stringMatching(/^enhanced dependencies.*line 13/)])
  expect(readFile(FULL, 'zoo.tsv', { column: 'xpos' }).summaries[0].tags).toEqual(['NNP', 'NNP', 'VBZ', 'SYM'])
})

test('spaces around fields, line ends, stray blank lines and UTF-16 change nothing', () => {
  const saved = [
    FULL.replaceAll('\t', ' \t '),
    FULL.replaceAll('\n', '\r\n'),
    FULL.replaceAll('\n', '\n\n'),
    Buffer.from(`\ufeff${FULL}`, 'utf16le'),
  ]
  for (const text of saved) expect(readFile(text, 'zoo.txt').summaries).toEqual(readFile(FULL).summaries)
})

test('what no layer can hold is named', () => {
  const { summaries, remarks } = readFile(
    tsv(
      ['#T_SP=webanno.custom.Topic|', '#T_CH=x.CoreferenceLink|referenceType|referenceRelation'],
      `#Text=a bb c
1-1  0-1  a  *[1]|*[3]  pr[1]  *->1-1
1-2  2-4  bb  *[1]|*[2]  _  _
1-2.1  2-3  b  *[3]  _  _
1-3  5-6  c  *[2]  _  _

#Text=d
2-1  7-8  d  *[2]  _  _`,
    ),
  )
  expect(summaries.map((one) => one['spans:Topic'])).toEqual([['Topic 0-2'], ['Topic 0-1']])
  const causes = [/inside a word.*line 9/, /crosses another/, /“CoreferenceLink”/, /cut in two/]
  expect(remarks).toEqual(causes.map((cause) => expect.stringMatching(cause)))
})

test.each([
  ['\tZoo\tdep', '\tdep', 'zoo.tsv:13: the header declares 13 fields'],
  ['5-8', '5', 'zoo.tsv:13: “5” is not a pair of offsets'],
  ['1-3\t9', '1-7\t9', 'zoo.tsv:14: expected word 3'],
  ['Lima Zoo', 'Lima Park', 'zoo.tsv:13: “Zoo” is not in'],
])('a wrong row is a fault at its line (%#)', (from, to, fault) => {
  expect(readFile(FULL.replace(from, to), 'zoo.tsv')).toMatchObject({
    sentences: [],
    faults: [expect.stringContaining(fault)],
  })
})

test('an export names what it drops', () => {
  const { sentences } = readFile('(S (NP (NNS Owls)) (VP (VBP hunt)))')
  expect(exportLossesOf(sentences, 'webanno').map(({ en }) => en)).toEqual(['trees'])
})

test('any sentences come back, and their offsets find the words in the text', () => {
  const unit = fc.constantFrom(...'añ😊\\[]|_;*#t1', '->', '[1]', 'a b')
  const text = fc.string({ unit, minLength: 1, maxLength: 3 })
  const value = fc.option(
    text.map((value) => ({ value, origin: 'imported' })),
    { nil: undefined },
  )
  const fields = fc.record({ 'word:Gloss': text.map((value) => ({ value, origin: 'imported' })) })
  const token = fc.record({ form: text, after: fc.constantFrom('', ' ', '\n', '\t'), tag: value, lemma: value, fields })
  const spans = fc.array(fc.tuple(text, fc.nat(), fc.nat()), { maxLength: 4 })
  const sentence = fc
    .tuple(fc.array(token, { minLength: 1, maxLength: 5 }), spans, text)
    .map(([tokens, all, relation]) => {
      const { length } = tokens
      const made = [['X', 0, 0], ...all].map(([label, a, b]) => ({
        label,
        start: a % length,
        end: (a % length) + 1 + (b % (length - (a % length))),
      }))
      const given = { id: '', tokens, comments: [`# translation = ${relation}`] }
      const spanned = withSpans(given, 'spans:NER', fitSpans(made, true), 'imported')
      return mapArcs(spanned, (_, word) => ({ head: word, relation, origin: 'imported' }))
    })
  const layers = ['tags', 'lemmas', 'word:Gloss', 'spans:NER', 'dependencies', 'sentence:translation'].map((id) => ({
    id,
  }))
  const property = fc.property(fc.array(sentence, { minLength: 1, maxLength: 3 }), (given) => {
    const written = writeCorpus(given, 'webanno', { layers })
    const { summaries, sentences, remarks } = readFile(written)
    expect([summaries, sentences.map(textOf), remarks]).toEqual([given.map(summaryOf), given.map(textOf), []])
    const whole = given.map(textOf).join('\n')
    const found = [...written.matchAll(/^\d+-\d+\t(\d+)-(\d+)/gm)].map(([, start, end]) => whole.slice(+start, +end))
    expect(found).toEqual(given.flatMap(({ tokens }) => tokens.map(({ form }) => form)))
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
})
