import { expect, test } from 'vitest'
import { deriveChunks } from './derive-chunks'
import { withChunks } from './layers/spans'
import { lineOf, sentenceOf, treeSentenceOf } from './testing'

function chunksOf(tree) {
  const sentence = treeSentenceOf(tree)
  return lineOf(withChunks(sentence, deriveChunks(sentence), 'model')).replace(/\/[^ \]]+/g, '')
}

test.each([
  ['(NP-SBJ-1 (NP a/DT (ADJP very/RB old/JJ) owl/NN) (PP in/IN (NP it/PRP)))', '[NP a very old owl] [PP in] [NP it]'],
  ["(NP (NP the/DT owl/NN 's/POS) nest/NN)", "[NP the owl] [NP 's nest]"],
  ['(VP has/VBZ (ADVP long/RB) (VP tried/VBN (S (NP *) (VP to/TO (VP fly/VB)))))', '[VP has long tried to fly]'],
  ['(VP is/VBZ not/RB (ADJP (ADVP so/RB) sure/JJ))', '[VP is] not [ADJP so sure]'],
  ['(VP (VP eat/VB (NP mice/NNS)) and/CC (VP fly/VB (PRT off/RP)))', '[VP eat] [NP mice] and [VP fly] [PRT off]'],
  ['(NP (NP owls/NNS and/CC bats/NNS) ,/, or/CC (NP moths/NNS))', '[NP owls and bats] , or [NP moths]'],
  ['(SBAR if/IN (S (NP it/PRP) (VP rains/VBZ (ADVP again/RB))))', '[SBAR if] [NP it] [VP rains] [ADVP again]'],
])('Penn: %s', (tree, chunks) => expect(chunksOf(tree)).toBe(chunks))

test.each([
  [
    '(sn-SUJ (spec el/DA) (grup.nom búho/NC (s.a (grup.a real/AQ)) (sp (prep de/SP) (sn (grup.nom Soria/NP))) (s.a (grup.a herido/AQ))))',
    '[SN el búho real] [SP de] [SN Soria] [SADJ herido]',
  ],
  [
    '(S (conj si/cs) (neg no/rn) (morfema.pronominal se/p0) (grup.verb ha/vai (infinitiu (prep de/sps00) ir/vmn)) ./fp)',
    '[SUB si] [SADV no] [SV se ha de ir] .',
  ],
  ['(sn (grup.nom (grup.nom pan/NC) (conj y/CC) (grup.nom vino/NC)))', '[SN pan] y [SN vino]'],
  ['(S (sadv (grup.adv muy/RG)) (participi cansado/AQ))', '[SADJ muy cansado]'],
])('AnCora: %s', (tree, chunks) => expect(chunksOf(tree)).toBe(chunks))

test('other trees give their lowest phrases', () => {
  expect(chunksOf('(SENT (GN le hibou) (GV voit (GN tout)))')).toBe('[GN le hibou] voit [GN tout]')
})

test('no tree gives no chunks', () => expect(deriveChunks(sentenceOf('owls'))).toEqual([]))
