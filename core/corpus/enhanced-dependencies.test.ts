import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isRefusal } from '../base/errors'
import { setArc } from './arc-edits'
import { copyBasicArc, hasOutdatedEdges, withEnhanced, writeEnhanced } from './enhanced-dependencies'
import type { Sentence } from './sentence'

const word = (form: string, head: string, deprel: string, deps: string) => ({
  form,
  after: ' ',
  columns: { head, deprel, deps },
})
const SENTENCE: Sentence = {
  id: 's',
  tokens: [
    word('Go', '0', 'root', '0:root'),
    word('by', '3', 'case', '3:case'),
    word('New York', '1', 'obl', '1.1:obl|1:obl:by'),
  ],
  emptyNodes: [{ afterWords: 1, columns: { form: 'go', lemma: 'go', deps: '1:conj', misc: 'Note=a b|CopyOf=1' } }],
}
const edited = (from: string | RegExp, to: string) => withEnhanced(SENTENCE, writeEnhanced(SENTENCE).replace(from, to))

test('unedited text changes nothing, whatever the forms', () => {
  expect(withEnhanced(SENTENCE, writeEnhanced(SENTENCE))).toEqual(SENTENCE)
  const forms = fc.array(
    fc.string({ minLength: 1 }).filter((form) => form.trim() !== ''),
    { minLength: 1 },
  )
  fc.assert(
    fc.property(forms, (all) => {
      const sentence = { id: 's', tokens: all.map((form, at) => word(form, `${at}`, 'dep', `${at}:dep`)) }
      expect(withEnhanced(sentence, writeEnhanced(sentence))).toEqual(sentence)
    }),
    { seed: 16 },
  )
})

test('an empty node is added, and edited edges are sorted', () => {
  const result = edited('3:case', '3:case|2.1:mark\n2.1 _ 1:conj upos=VERB') as Sentence
  expect(result.tokens[1].columns?.deps).toBe('2.1:mark|3:case')
  expect(result.emptyNodes?.[1]).toEqual({ afterWords: 2, columns: { deps: '1:conj', upos: 'VERB' } })
})

test.each([
  ['3:case', '7:case', 'Line 3: there is no node 7.'],
  ['3:case', '2:case', 'Line 3: a node cannot be its own head.'],
  ['3:case', 'case', 'Line 3: “case” is not HEAD:RELATION.'],
  ['3:case', '3:case 1:obl', 'Line 3: write “by”, then DEPS with no spaces.'],
  [/^1\.1/m, '1.2', 'Line 2: the ID here must be 1.1.'],
  [/^1\.1.*\n/m, '', 'Line 3: there is no node 1.1.'],
  [/3:case[^]*/, '_', 'Word 3 has no line.'],
])('%s written as “%s” is refused', (from, to, reason) => {
  const result = edited(from, to)
  expect(isRefusal(result) && result.refused.en).toBe(reason)
})

test('a word is flagged while its enhanced edges lack a corrected arc', () => {
  const flags = (sentence: unknown) => (sentence as Sentence).tokens.map(hasOutdatedEdges)
  const corrected = setArc(SENTENCE, 1, 1, 'compound') as Sentence
  expect(flags(corrected)).toEqual([false, true, false])
  expect(flags(copyBasicArc(corrected, 1))).toEqual([false, false, false])
  expect(flags(setArc(SENTENCE, 2, 1, 'obl'))).toEqual([false, false, false])
})
