import { expect, test } from 'vitest'
import { EAGLES_SHORT, PENN } from '../corpus/tagsets'
import { treeSentenceOf } from '../corpus/testing'
import { scoreBrackets } from './brackets'

/** Whether a bracket still matches when the last word is moved out of it. */
const isIgnored = (word, tagset) =>
  scoreBrackets([treeSentenceOf(`(NP a/N ${word})`)], [treeSentenceOf(`(NP a/N) ${word}`)], tagset).all.correct === 1
const tagsetOf = (name, upos) => ({ ...PENN, tags: [{ name, upos }] })

test.each([
  ['a foreign word tagged F', 'voilà/F', undefined, false],
  ['a particle tagged FP', 'even/FP', undefined, false],
  ['FP in a tagset that does not say what it is', 'even/FP', tagsetOf('FP'), false],
  ['a sign that the tagset calls a symbol', '+/F', tagsetOf('F', 'SYM'), false],
  ['a bracket in Penn, as in EVALB', '-RRB-/-RRB-', PENN, false],
  ['a comma in Penn', ',/,', PENN, true],
  ['a full EAGLES tag', './fp', undefined, true],
  ['a word that EAGLES calls punctuation', 'etc./FS', EAGLES_SHORT, true],
  ['a tagset’s own punctuation tag', '。/PU', tagsetOf('PU', 'PUNCT'), true],
])('%s', (_, word, tagset, expected) => {
  expect(isIgnored(word, tagset)).toBe(expected)
})
