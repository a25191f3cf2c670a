import { expect, test } from 'vitest'
import { PRESETS } from './layers/presets'
import { fieldOf } from './layers/word-field'
import type { Setup } from './project'
import { FOLLOW_THE_TAG, setFieldAndReopen } from './retag'
import type { Approval, Sentence } from './sentence'
import { UPOS } from './tagsets'
import { accepted } from './testing'
import type { Origin } from './values'

const UD: Setup = { language: 'fr', tagset: UPOS, layers: PRESETS.ud.layers }

function sentenceWith(origin: Origin, approval: Approval): Sentence {
  const of = (value: string) => ({ value, origin })
  const fields = { 'word:xpos': of('V'), 'word:feats': of('VerbForm=Fin') }
  const tokens = [
    { form: 'pose', after: ' ', tag: of('VERB'), lemma: of('poser'), fields },
    { form: 'ici', after: ' ', tag: of('ADV'), lemma: of('ici'), fields: { 'word:xpos': of('R') } },
  ]
  return { id: '1', tokens, approved: { tags: approval, 'word:xpos': approval, 'word:feats': approval } }
}
const retag = (sentence: Sentence, tag: string, setup = UD) =>
  accepted(setFieldAndReopen(setup, sentence, { id: 'tags' }, 0, tag))
const followers = ({ tokens }: Sentence, word: number) => FOLLOW_THE_TAG.map((id) => fieldOf(tokens[word], id))

test.each([
  ['imported', 'imported'],
  ['model', 'read'],
] as const)('a new tag reopens its own word’s %s values, and pins the rest', (origin, approval) => {
  const result = retag(sentenceWith(origin, approval), 'NOUN')
  expect(followers(result, 0)).toEqual([undefined, undefined, undefined])
  expect(followers(result, 1)).toEqual(['ici', 'R', ''].map((value) => ({ value, origin: 'imported' })))
  expect(result.approved).toBeUndefined()
})

test('a person’s values stay, marked until the tag goes back or they are set again', () => {
  const before = sentenceWith('person', 'read')
  const result = retag(retag(before, 'NOUN'), 'ADJ')
  expect(followers(result, 0)).toEqual(followers(before, 0).map((decision) => ({ ...decision, setFor: 'VERB' })))
  expect(retag(result, 'VERB')).toEqual(before)
  const kept = accepted(setFieldAndReopen(UD, result, { id: 'lemmas', values: 'text' }, 0, 'poser'))
  expect(kept.tokens[0].lemma).toEqual(before.tokens[0].lemma)
})

test('the same tag, or a project that hides these layers, reopens nothing', () => {
  const before = sentenceWith('imported', 'imported')
  const layers = PRESETS.ud.layers.map((layer, at) => ({ ...layer, hidden: at > 1 }))
  for (const result of [retag(before, 'VERB'), retag(before, 'NOUN', { ...UD, layers })]) {
    expect(followers(result, 0)).toEqual(followers(before, 0))
    expect(result.approved).toEqual(before.approved)
  }
})
