import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'
import { EAGLES_SHORT } from '../../../corpus/tagsets'
import { readCorpus } from '../read'
import { writeCorpus } from '../write'

const ANCORA = `<?xml version="1.0" encoding="ISO-8859-15"?>
<article lng="es">
  <sentence>
    <sn elliptic="yes" func="suj"/>
    <grup.verb><v lem="pagar" pos="vmis3s0" wd="Pagó"/></grup.verb>
    <sn func="cd"><z lem="9" wd="9"/><z lem="euro" pos="zm" wd="\xa4"/></sn>
    <f lem="&quot;" pos="fe" wd="&quot;"/>
  </sentence>
</article>
`
const read = (text, options = {}) => readCorpus(Buffer.from(text, 'latin1'), { file: 'input', ...options })

test('AnCora XML gives a tree with functions, lemmas and elided subjects, in the encoding that it declares', () => {
  expect(writeCorpus(read(ANCORA).sentences, 'brackets')).toBe(
    '(sentence (sn.e-SUJ *0*) (grup.verb (vmis3s0 Pagó pagar)) (sn-CD (z 9 9) (zm € euro)) (fe " "))\n',
  )
})

test('full tags are fitted to a tagset of short ones, and can be written again', () => {
  const { sentences } = read(ANCORA, { tagset: EAGLES_SHORT })
  expect(writeCorpus(sentences, 'tagged')).toBe('Pagó/VMI 9/Z €/ZM "/FE\n')
  expect(writeCorpus(sentences, 'brackets', { fullTags: true })).toBe(writeCorpus(read(ANCORA).sentences, 'brackets'))
  expect(writeCorpus(read('yo/PRON el/DET', { tagset: EAGLES_SHORT }).sentences, 'tagged')).toBe('yo/PRON el/DET\n')
})

test.each([
  [ANCORA.replace('</grup.verb>', '</sn>'), 5, 'not well formed'],
  [ANCORA.replace('wd="9"', 'wd=""'), 6, 'word is empty'],
  [ANCORA.replace('wd="9"', 'wd="&nine;"'), 6, 'undefined entity'],
  ['<?xml version="1.0"?>\n<book><p>Owls hunt.</p></book>', 1, 'not AnCora'],
  [`<sentence>${'<sn>'.repeat(100_000)}`, 1, 'nested more than 500'],
])('bad XML is refused at its line (%#)', (text, line, cause) => {
  expect(read(text).faults[0]).toMatchObject({ line, cause: { en: expect.stringContaining(cause) } })
})

test('TIGER-XML is well formed, and its graph is the tree', () => {
  const { sentences } = read('(S (NP-SBJ-1 (SYM <&">)) (VP (VB fell) (NP (-NONE- *-1))))')
  const nodes = new Map()
  let [root, phrase] = ['', { edges: [] }]
  const parser = new SaxesParser()
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'graph') root = attributes.root
    if (name === 't') nodes.set(attributes.id, attributes)
    if (name === 'nt') nodes.set(attributes.id, (phrase = { ...attributes, edges: [] }))
    if (name === 'edge') phrase.edges.push(attributes)
  })
  parser.write(writeCorpus(sentences, 'tiger')).close()
  const print = ({ word, pos, cat, edges }) =>
    word
      ? `${word}/${pos}`
      : `(${cat} ${edges.map(({ label, idref }) => `${label}:${print(nodes.get(idref))}`).join(' ')})`
  expect(print(nodes.get(root))).toBe('(S SBJ:(NP-1 --:<&">/SYM) --:(VP --:fell/VB --:(NP --:*-1/-NONE-)))')
})
