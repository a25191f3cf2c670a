import { expect, test } from 'vitest'
import { editLossesOf, sumLosses } from '../corpus/losses'
import { accepted, sentenceOf, treeLineOf, treeSentenceOf } from '../corpus/testing'
import { fix } from '../review/fix'
import { effectOn, fillSlots, newLabelsOf, slotOf } from './bulk-change'
import { readTregex } from './tregex'

const tagset = { name: 'Own', tags: [], chunks: [], phrases: [], roles: [] }
const approved = { tags: 'read', chunks: 'read', tree: 'read' }

/** The result, once the preview has been checked against it. */
function changed(sentence, hit, change) {
  const slot = slotOf(sentence, hit, change.field, 'first')
  const effect = effectOn(sentence, slot, { setup: { tagset }, ...change })
  const after = accepted(fillSlots(sentence, [slot], { setup: { tagset }, ...change }))
  expect(slotOf(after, hit, change.field, 'first').value).toBe(effect?.value ?? slot.value)
  const losses = sumLosses([effect?.losses ?? {}])
  expect(losses).toEqual(sumLosses([editLossesOf(sentence, after)]))
  return { after, losses, isChange: !!effect }
}

test.each([
  ['NP', false, undefined, {}],
  ['NP', true, 'NP-1', { functionTags: 1 }],
  ['DP', false, 'DP-SBJ-1', {}],
  ['NP-OBJ', false, 'NP-OBJ-1', { functionTags: 1 }],
  ['NP-SBJ', true, undefined, {}],
  ['NP-SBJ-2', false, 'NP-SBJ-2', {}],
])('NP-SBJ-1 changed to %s, removing function tags: %s', (value, removesFunctionTags, label, lost) => {
  const sentence = treeSentenceOf('(S (NP-SBJ-1 we/PRP) (VP hunt/VBP))', { approved })
  const [hit] = readTregex('@NP < PRP')([sentence])
  const { after, losses, isChange } = changed(sentence, hit, { field: 'tree', value, removesFunctionTags })
  expect([isChange, losses]).toEqual([!!label, lost])
  expect(treeLineOf(after)).toContain(`(${label ?? 'NP-SBJ-1'}! we)`)
})

test('retagging tells of the full tag and lemma that go, unless they were only suggested', () => {
  const { tokens, ...rest } = sentenceOf('que/PR')
  const readings = { fullTag: { value: 'PR0CN000', origin: 'model' }, lemma: { value: 'que', origin: 'model' } }
  const open = { ...rest, tokens: [{ ...tokens[0], ...readings }] }
  const retag = (sentence) => changed(sentence, { start: 0, end: 1 }, { field: 'tags', value: 'CS' }).losses
  expect([retag({ ...open, approved }), retag(open)]).toEqual([{ fullTags: 1, lemmas: 1 }, {}])
})

test.each(['tags', 'fullTags', 'chunks'])('a %s that is already there is no change', (field) => {
  expect(changed(sentenceOf('[N owls/N]'), { start: 0, end: 1 }, { field, value: 'N' }).isChange).toBe(false)
})

test('a proofreading fix tells of the chunks and phrases in its way, and not of the one that it is about', () => {
  const lost = (sentence, suspect) =>
    sumLosses([editLossesOf(sentence, accepted(fix(sentence, suspect, { tagset })), suspect)])
  const chunked = sentenceOf('[NP old/J owls/N] [VP hunt/V]', { approved })
  expect(lost(chunked, { layer: 'chunks', start: 1, end: 3, suggested: 'VP' })).toEqual({ spans: 2 })
  expect(lost(chunked, { layer: 'chunks', start: 2, end: 3, given: 'VP' })).toEqual({})
  const parsed = treeSentenceOf('(S (NP-SBJ old/J owls/N) hunt/V)', { approved })
  expect(lost(parsed, { layer: 'tree', start: 1, end: 3, suggested: 'VP' })).toEqual({ phrases: 1, functionTags: 1 })
})

test('a change names the labels that the tagset lacks', () => {
  const lacking = (field, value) =>
    newLabelsOf({ field, value, setup: { tagset: { ...tagset, phrases: [{ name: 'NP' }] } } })
  expect([lacking('tree', 'NP-1'), lacking('lemmas', 'owl'), lacking('tags', '')]).toEqual([[], [], []])
  expect(lacking('tree', 'NP-SJB')).toEqual([{ list: 'roles', name: 'SJB' }])
  expect(lacking('fullTags', 'nuon')).toEqual([{ list: 'tags', name: 'nuon' }])
})
