import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readFile } from '../testing'
import { writeCorpus } from '../write'

const TEN = 'ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC'
const GULLS = `# global.columns = ID FORM UPOS LEMMA XPOS FEATS HEAD DEPREL MISC MY:MWE
# sent_id = 1
# text = Gulls circled
1\tGulls\tNOUN\tgull\t_\t_\t2\tnsubj\t_\t*
2\tcircled\tVERB\tcircle\t_\t_\t0\troot\t_\t*
`

test.each(['a.conllup', 'a.conllu', 'a.txt'])('global.columns says what each column of %s holds', (file) => {
  expect(readFile(GULLS, file).summaries).toEqual([
    {
      words: ['Gulls', 'circled'],
      tags: ['NOUN', 'VERB'],
      lemmas: ['gull', 'circle'],
      dependencies: ['2 nsubj', '0 root'],
      'word:MY:MWE': ['*', '*'],
      'sentence:sent_id': '1',
    },
  ])
})

test('a column of IOB labels is a span layer, and ID may be missing', () => {
  const { summaries, sentences } = readFile('# global.columns = FORM MY:NE\nLa\tB-LOC\nPaz\tI-LOC\nduerme\t*\n')
  expect(summaries).toEqual([{ words: ['La', 'Paz', 'duerme'], 'spans:MY:NE': ['LOC 0-2'] }])
  expect(sentences[0].approved).toEqual({ 'spans:MY:NE': 'imported' })
})

test('the usual ten columns are plain CoNLL-U', () => {
  expect(readFile(`# global.columns = ${TEN}\n1\tOwls\t_\tNOUN\t_\t_\t_\t_\t_\t_\n`).format).toBe('conllu')
})

test.each([
  ['\tnsubj', '', 'a:4: expected 10 fields separated by tabs, as in global.columns, but found 9'],
  [' FORM', ' WORD', 'a:1: global.columns has no FORM, so the file has no words'],
  [' XPOS', ' UPOS', 'a:1: global.columns names a column twice'],
])('faults are located (%#)', (from, to, fault) => {
  expect(readFile(GULLS.replace(from, to), 'a')).toMatchObject({ sentences: [], faults: [fault] })
})

test('a file with the ten columns first comes back byte for byte', () => {
  const value = fc.string({ unit: fc.constantFrom(...'añ|\\p=*:;1', 'a b'), minLength: 1, maxLength: 4 })
  const rows = fc.array(fc.tuple(value, fc.constantFrom('O', 'B-LOC', 'B-ORG')), { minLength: 2, maxLength: 5 })
  const property = fc.property(fc.array(rows, { minLength: 1, maxLength: 3 }), (all) => {
    const blocks = all.map((words, at) => {
      const lines = words.map(
        ([gloss, name], word) => `${word + 1}\tw\tl\tX\t_\t_\t${word}\tdep\t_\tZ=1\t${gloss}\t${name}\n`,
      )
      const range = '1-2\tww\t_\t_\t_\t_\t_\t_\t_\t_\t*\t_\n'
      return `# sent_id = ${at}\n# text = ww${' w'.repeat(words.length - 2)}\n${range}${lines.join('')}\n`
    })
    const text = `# global.columns = ${TEN} GLOSA:Gloss MY:NE\n${blocks.join('')}`
    const { sentences, summaries } = readFile(text)
    expect(summaries.map((one) => one['word:Gloss'])).toEqual(all.map((words) => words.map(([gloss]) => gloss)))
    expect(writeCorpus(sentences, 'conllup')).toBe(text)
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})
