import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readFile } from '../testing'
import { writeCorpus } from '../write'

const corpus = (terminals, phrases) => `<?xml version="1.0"?>
<corpus id="c"><head><meta><name>c</name></meta></head><body>
<s id="s1"><graph><terminals>
${terminals}
</terminals><nonterminals>
${phrases}
</nonterminals></graph></s>
</body></corpus>`

const CROSSING = corpus(
  `<t id="1" word="Mäuse" lemma="Maus" pos="NN" morph="Acc.Pl"/>
<t id="2" word="hat" pos="VAFIN" morph="--"/><t id="3" word="," pos="$,"/>
<t id="4" word="sie" pos="PPER"><secedge label="SB" idref="vp"/></t>
<t id="5" word="gejagt" pos="VVPP"/><t id="6" word="." pos="$."/>`,
  `<nt id="vp" cat="VP"><edge label="OA" idref="1"/><edge label="HD" idref="5"/></nt>
<nt id="s" cat="S"><edge label="OC" idref="vp"/><edge label="HD" idref="2"/><edge label="SB" idref="4"/></nt>
<nt id="r" cat="VROOT"><edge label="--" idref="s"/><edge label="--" idref="3"/><edge label="--" idref="6"/></nt>`,
)

test('a discontinuous phrase keeps the part with its head, and is named', () => {
  const { format, sentences, summaries, remarks } = readFile(CROSSING, 'a.xml')
  expect(format).toBe('tiger')
  expect(writeCorpus(sentences, 'brackets')).toMatch(
    /^\( ?\(S \(NN Mäuse Maus\) \(VAFIN hat\) \(\$, ,\) \(PPER sie\) \(VP-OC \(VVPP gejagt\)\)\) \(\$\. \.\)\)/,
  )
  expect(summaries[0]).toMatchObject({
    'word:function': ['OA', 'HD', '', 'SB', 'HD', ''],
    'word:morph': ['Acc.Pl', '', '', '', '', ''],
    'sentence:discontinuous': 'VP-OC: Mäuse … gejagt',
  })
  expect(remarks).toEqual(['a secondary edge “SB” is left out (line 6)', expect.stringContaining('branches cross')])
  expect(readFile(writeCorpus(sentences, 'tiger')).sentences[0].tokens).toEqual(sentences[0].tokens)
})

test('a tree with traces and function tags comes back from TIGER-XML', () => {
  const { sentences } = readFile('( (S (NP-SBJ-1 (SYM <&">) (: --)) (VP (VB fell) (NP (-NONE- *-1)))))')
  expect(readFile(writeCorpus(sentences, 'tiger')).sentences[0].tree).toEqual(sentences[0].tree)
})

test.each([
  ['idref="5"', 'idref="9"', 'a:9: the edge leads to “9”'],
  ['label="OA" idref="1"', 'idref="r"', 'a:9: the phrase contains itself'],
  ['id="5"', 'id="4"', 'a:7: two nodes have the id “4”'],
  ['word="hat"', '', 'a:5: the word is empty'],
  ['</terminals>', '', 'a:12: the XML is not well formed'],
])('faults are located (%#)', (from, to, fault) => {
  expect(readFile(CROSSING.replace(from, to), 'a').faults).toEqual([expect.stringContaining(fault)])
})

test('any graph gives a tree over its words in order, with every phrase that has a word', () => {
  const leaves = (node) => (node.children ? node.children.flatMap(leaves) : [node.index])
  const labels = (node) => (node.children ? [node.label, ...node.children.flatMap(labels)].filter(Boolean) : [])
  const graphs = fc.tuple(
    fc.array(fc.nat(4), { minLength: 1, maxLength: 9 }),
    fc.array(fc.nat(), { minLength: 4, maxLength: 4 }),
  )
  const property = fc.property(graphs, ([owners, seeds]) => {
    // Phrase 4 is none, and a phrase's parent has a higher number.
    const parents = seeds.map((seed, at) => at + 1 + (seed % (4 - at)))
    const edges = (list, phrase, kind) =>
      list.map((to, at) => (to === phrase ? `<edge idref="${kind}${at}"/>` : '')).join('')
    const phrases = parents.map(
      (_, at) => `<nt id="n${at}" cat="P${at}">${edges(owners, at, 't')}${edges(parents, at, 'n')}</nt>`,
    )
    const filled = new Set()
    for (const owner of owners) for (let at = owner; at < 4; at = parents[at]) filled.add(`P${at}`)
    fc.pre(filled.size > 0)
    const text = corpus(owners.map((_, at) => `<t id="t${at}" word="w"/>`).join(''), phrases.join(''))
    const [root] = readFile(text).sentences[0].tree.forest
    expect([leaves(root), labels(root).sort()]).toEqual([[...owners.keys()], [...filled].sort()])
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})
