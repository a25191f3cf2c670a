import { describe, expect, test } from 'vitest'
import { textOf } from '../../../corpus/sentence'
import { CorpusReader, readCorpus } from '../read'
import { toCsv } from '../spreadsheet'
import { CorpusWriter, writeCorpus } from '../write'

const read = (input, options = {}) => readCorpus(input, { file: 'input', ...options })
function shown(input, options = {}, format = 'tagged') {
  const { sentences, faults } = read(input, options)
  expect(faults).toEqual([])
  return writeCorpus(sentences, format)
}

describe('tables', () => {
  const CLEAN = 'sentence,word,tag\n1,Owls,N\n1,hunt,V\n1,.,F\n2,Mice,N\n2,hide,V\n2,.,F\n'
  const body = CLEAN.slice(CLEAN.indexOf('\n'))

  test.each([
    ['semicolons', CLEAN.replaceAll(',', ';')],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['a sep line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['a title', `Birds, 2026\n,,\n${CLEAN}`],
    ['a Spanish header', `Nº de oración,PALABRA, Categoría ${body}`],
    ['other names', `Sent_ID,Token,POS Tag${body}`],
    ['all cells quoted and padded', CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
    ['empty rows and columns', CLEAN.replaceAll('\n', ',,\n,,,,\n\n')],
    ['the header again', CLEAN.replace('2,Mice', 'sentence,word,tag\n2,Mice')],
    ['a number on first rows only', 'Sentence #,Word,POS\nS 1,Owls,N\n,hunt,V\n,.,F\nS 2,Mice,N\n,hide,V\n,.,F'],
    ['word numbers', 'tag,id,word\nN,1,Owls\nV,2,hunt\nF,3,.\nN,1,Mice\nV,2,hide\nF,3,.'],
    ['empty rows between sentences', 'word,tag\nOwls,N\nhunt,V\n.,F\n,\nMice,N\nhide,V\n.,F'],
    ['nothing between sentences', CLEAN.replace(/^\w+,/gm, '')],
    ['no header', body],
    ['a full-width digit', CLEAN.replace('1,hunt', '１,hunt')],
    ['a remark on two lines', CLEAN.replace('tag', 'tag,note').replace('Owls,N', 'Owls,N,"a\nb"')],
  ])('a table with %s reads like a clean one', (_, text) => {
    expect(shown(text)).toBe('Owls/N hunt/V ./F\nMice/N hide/V ./F\n')
  })

  test('quoted marks are words, and what looks like a number or a null stays text', () => {
    expect(shown('word,tag\n"""",Q\n",",","\nnull,N\n007,Z\n"2,5",Z')).toBe('"/Q ,/, null/N 007/Z 2,5/Z\n')
    expect(shown('word\tlemma\ttag\n"\t"\tQ\n""""\t\tQ')).toBe('"/Q "/Q\n')
  })

  test('a stray quotation mark or delimiter costs its own sentence alone', () => {
    const { faults, sentences } = read('sentence,word,tag\n1,",Q\n2,a,X\n3,",",F\n4,1,5,Z\n5,b,X\n6,"c,X\n')
    expect(faults.map(({ line }) => line)).toEqual([2, 5, 7])
    expect(sentences.map(textOf)).toEqual(['a', ',', 'b'])
  })

  test('a word torn by a line break between tabs is a fault', () => {
    const { faults, sentences } = read('sentence\tword\ttag\n1\t"a\nb"\tX\n1\tc\tX\n2\td\tX\n')
    expect([faults.map(({ line }) => line), sentences.map(textOf)]).toEqual([[2, 3], ['d']])
  })

  test('a column of running text is split into sentences', () => {
    expect(shown('id,text\n7,"Owls hunt, at night. Mice hide."\n8,Dawn', { file: 'a.csv' })).toBe(
      'Owls/_ hunt/_ ,/_ at/_ night/_ ./_\nMice/_ hide/_ ./_\nDawn/_\n',
    )
  })

  test('roles can be stated, and other columns come back under their names', () => {
    expect(shown('N x Owls\nV y hunt\n', { format: 'conll', roles: ['tag', 'skip', 'word'] }, 'conll')).toBe(
      'Owls\tN\nhunt\tV\n\n',
    )
    const text = 'sentence\tword\ttag\t__proto__\n1\tAda\tN\tPER\n'
    expect(shown(text, {}, 'tsv')).toBe(text)
    expect(read('sentence,tag\n1,N\n', { file: 'a.csv' }).faults[0].cause.en).toContain('must hold the words')
    expect(read(CLEAN, { roles: ['tag'] }).faults[0].cause.en).toContain('must hold the words')
  })

  test.each(['csv', 'tsv'])('no cell of a %s file is a formula, and every word comes back', (format) => {
    const words = ['=1+1', '+1', '-2', '@a', "'=b", "'s", '=c,"d"', 'e;=f']
    const { sentences } = read(JSON.stringify({ words, tags: words }))
    const text = writeCorpus(sentences, format)
    expect(text).not.toMatch(/[,\t]"?[=+@-]/)
    expect(shown(text, {}, 'jsonl')).toBe(writeCorpus(sentences, 'jsonl'))
  })

  test('a table of figures keeps its negative numbers', () => {
    expect(toCsv([['=a', '-0.5', '-LRB-', 'b,"c"']])).toBe(`\ufeff'=a,-0.5,'-LRB-,"b,""c"""\r\n`)
  })

  test('a stream keeps a layer that comes late, and owns up to a column that does', () => {
    const [plain] = read('a/X').sentences
    const [late] = read('b X B-NP PER\n').sentences
    const writer = new CorpusWriter('csv')
    const text = [...Array(600).fill(plain), late].map((one) => writer.write(one)).join('') + writer.end()
    expect(read(text).sentences[600].chunks).toHaveLength(1)
    expect(writer.missed).toEqual(['numberedColumns'])
  })
})

describe('vertical files', () => {
  test('structure, glue, entities and attributes are read, and come back', () => {
    const text = [
      '<!-- #vrt positional-attributes: word tag lemma -->',
      '<text id="a &amp; b" year="1999">\n<p>\n<s id="s1" type="decl">',
      'Owls\tNNS\towl\n&lt;\tSYM\t&lt;\nmice\tNNS\tmouse\n<g/>\n.\tSENT\t.',
      '</s>\n</p>\n</text>\n',
    ].join('\n')
    const [sentence] = read(text).sentences
    expect([textOf(sentence), sentence.document, sentence.tokens[2].lemma?.value]).toEqual([
      'Owls < mice.',
      'a & b',
      'mouse',
    ])
    expect(shown(text, {}, 'vertical')).toBe(text)
  })

  test('TreeTagger’s output is split at its stops, and the lemma may come before the tag', () => {
    expect(shown('Owls\tNNS\towl\n.\tSENT\t.\nZzz\tNN\t<unknown>\n')).toBe('Owls/NNS ./SENT\nZzz/NN\n')
    expect(shown('<s>\nOwls\towl\tNNS\nR&D\tR&D\tNN\n<\t<\tSYM\n</s>')).toBe('Owls/NNS R&D/NN </SYM\n')
  })

  test('markup that is left out is named', () => {
    const reader = new CorpusReader({ file: 'input' })
    reader.push('<s>\n<date when="1999">\nMay\tNP\n</date>\n</s>\n')
    reader.end()
    expect(reader.remarks.map(({ en }) => en)).toEqual(['this markup is left out: <date>'])
  })
})

test.each([
  ['iob1', 'I-NP I-NP B-NP I-VP O I-VP'],
  ['iob2', 'B-NP I-NP B-NP B-VP O B-VP'],
  ['ioe1', 'I-NP E-NP I-NP I-VP O I-VP'],
  ['ioe2', 'I-NP E-NP E-NP E-VP O E-VP'],
  ['bioes', 'B-NP E-NP S-NP S-VP O S-VP'],
])('%s is written', (scheme, labels) => {
  expect(shown('[NP a b] [NP c ] [VP d] e [VP f]', {}, scheme).match(/\S+$/gm)?.join(' ')).toBe(labels)
})
