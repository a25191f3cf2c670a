import { expect, test } from 'vitest'
import { textOf } from '../../../corpus/sentence'
import { readFile } from '../testing'

const tei = (body) => `<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader><title><w>Header</w></title></teiHeader>
<text><body>${body}</body></text></TEI>`

test('words have their tags, lemmas, features and spacing, and a contraction has its words', () => {
  const { format, summaries, sentences, remarks } = readFile(
    tei(`<p><s xml:id="s1">
<w lemma="venir" msd="UPosTag=VERB|Person=1">Ven<lb break="no"/>
  go</w>
<w>del<w norm="de" lemma="de" msd="UPosTag=ADP"/><w norm="el" lemma="el" msd="UPosTag=DET"/></w>
<note>An aside.</note>
<placeName><w pos="PROPN" rend="italic" join="right">Perú</w></placeName>
<pc pos="PUNCT">.</pc></s></p>`),
    'a.xml',
  )
  expect(format).toBe('tei')
  expect(summaries).toEqual([
    {
      words: ['Vengo', 'de', 'el', 'Perú', '.'],
      tags: ['VERB', 'ADP', 'DET', 'PROPN', 'PUNCT'],
      lemmas: ['venir', 'de', 'el', '', ''],
      'word:feats': ['Person=1', '', '', '', ''],
      'spans:NER': ['LOC 3-4'],
      'sentence:sent_id': 's1',
    },
  ])
  expect(textOf(sentences[0])).toBe('Vengo del Perú.')
  expect(remarks).toEqual(['<note> is left out (line 8)', 'the attribute rend is left out (line 9)'])
})

test('with no <s>, sentences end at full stops and paragraphs', () => {
  const { sentences, remarks } = readFile(
    tei(`<head>Untokenised</head><p><pc>«</pc><w>Owls</w>, <choice><sic><w>tehy</w></sic><corr><w>they</w></corr></choice>
<w>hunt</w><pc>.</pc><pc>»</pc> <w>Mice</w> <hi><w>hide</w></hi></p><p><w>Dawn</w></p>`),
  )
  expect(sentences.map(textOf)).toEqual(['«Owls, they hunt.»', 'Mice hide', 'Dawn'])
  expect(remarks.join()).toMatch(/no <w> is left out.*one reading of <choice>.*outside <s>/)
})

test('words with nothing at all between them are taken to be spaced', () => {
  const { sentences } = readFile(tei('<s><w ana="#NNS">Owls</w><w pos="VBP" msd="Vmip"><w>out</w><w>fly</w></w></s>'))
  expect(textOf(sentences[0])).toBe('Owls outfly')
  expect(sentences[0].tokens).toMatchObject([{ tag: { value: 'NNS' } }, { fields: { 'word:msd': { value: 'Vmip' } } }])
})

test.each([
  ['<p>Owls hunt.</p>', 'a:1: this TEI has no <w>'],
  ['<s>\n<w>Owls</s>', 'a:5: the XML is not well formed'],
  [`<s>${'<w>a</w>'.repeat(10_001)}</s>`, 'a:4: the sentence has more than 10000 words'],
])('faults are located (%#)', (body, fault) => {
  expect(readFile(tei(body), 'a').faults).toEqual([expect.stringContaining(fault)])
})
