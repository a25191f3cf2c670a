import { describe, expect, test } from 'vitest'
import { countUses, relabel, replaceTagset } from './tagset-edits'
import {
  BUILT_IN_TAGSETS,
  describeFullTag,
  EAGLES_SHORT,
  PAROLE,
  PENN,
  readTagset,
  shortFormOf,
  UPOS,
  withTagAttribute,
  writeTagset,
} from './tagsets'
import { invariantsBrokenBy, lineOf, sentenceOf, treeLineOf, treeSentenceOf } from './testing'

const SENTENCES = [
  sentenceOf('[NP owls/NNS] [VP hunt/VBP] [NP voles/NNS]', { approved: { tags: 'read', chunks: 'read' } }),
  treeSentenceOf('(S (NP-SBJ it/PRP) (VP sleeps/VBZ))'),
]

function change(list, from, to) {
  const { tagset, sentences } = relabel(PENN, SENTENCES, { list, from, to })
  expect(sentences).toHaveLength(1)
  expect(invariantsBrokenBy(sentences[0].after)).toEqual([])
  expect(tagset[list].filter(({ name }) => name === from || name === to)).toHaveLength(to ? 1 : 0)
  return sentences[0].after
}

describe('a label in use', () => {
  test('is counted', () => {
    expect(countUses(SENTENCES, 'tags').get('NNS')).toBe(2)
    expect([...countUses(SENTENCES, 'roles')]).toEqual([['SBJ', 1]])
  })

  test.each(['PLURAL', 'NN'])('becomes %s and stays approved', (to) => {
    const after = change('tags', 'NNS', to)
    expect(lineOf(after)).toBe(`[NP owls/${to}] [VP hunt/VBP] [NP voles/${to}]`)
    expect(after.approved.tags).toBe('read')
  })

  test('leaves its words open when it is deleted', () => {
    const after = change('tags', 'NNS', '')
    expect(after.tokens.map(({ tag }) => tag?.value)).toEqual([undefined, 'VBP', undefined])
    expect(after.approved?.tags).toBeUndefined()
  })

  test('changes in chunks, phrases and roles', () => {
    expect(lineOf(change('chunks', 'NP', ''))).toBe('owls/NNS [VP hunt/VBP] voles/NNS')
    expect(treeLineOf(change('phrases', 'NP', 'SN'))).toBe('(S (SN-SBJ it) (VP sleeps))')
    expect(treeLineOf(change('phrases', 'VP', ''))).toBe('(S (NP-SBJ it) sleeps)')
    expect(treeLineOf(change('roles', 'SBJ', ''))).toBe('(S (NP it) (VP sleeps))')
  })

  test('outlives a change of tagset', () => {
    const kept = replaceTagset(PENN, UPOS, SENTENCES).tags.slice(UPOS.tags.length)
    expect(kept.map(({ name }) => name).sort()).toEqual(['NNS', 'PRP', 'VBP', 'VBZ'])
  })
})

describe('a full tag', () => {
  test('is put in words, and shortened', () => {
    expect(describeFullTag(EAGLES_SHORT, 'ncfp000').en).toBe('noun, common, feminine, plural')
    expect(['NCFP000', 'VMIP3S0', 'TDMS0'].map((tag) => shortFormOf(PAROLE, tag))).toEqual(['NC', 'VMI', 'TD'])
  })

  test('changes one attribute at a time, and carries over what a new category shares', () => {
    expect(withTagAttribute(EAGLES_SHORT, 'ncfp000', 3, 'S')).toBe('ncfs000')
    expect(withTagAttribute(EAGLES_SHORT, 'ncfp000', 0, 'A')).toBe('a00fp0')
  })
})

describe('a tagset as text', () => {
  test.each(BUILT_IN_TAGSETS)('gives $name back', (tagset) => {
    expect(readTagset(writeTagset(tagset))).toEqual({ categories: [], ...tagset })
  })

  test('has every mistake reported with its line', () => {
    const read = () => readTagset('[tags]\nN key=n\nV key=n\nA upos=ADJECTIVE', 'a.tagset')
    expect(read).toThrow('a.tagset:3: N already has the key n\na.tagset:4: ADJECTIVE is not a universal tag')
  })
})
