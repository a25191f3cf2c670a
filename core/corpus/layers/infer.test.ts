import { expect, test } from 'vitest'
import { examplesOf, PENN, UPOS, withPlainMeanings } from '../tagsets'
import { sentenceOf } from '../testing'
import { withUsedLayers } from './infer'
import { baseLayers } from './presets'

const project = { id: 'p', name: 'P', createdAt: 0, annotator: '', language: 'en', tagset: PENN, starter: 'en' }
const idsOf = (layers) => layers.map(({ id }) => id).join(' ')
const used = (...sentences) => idsOf(withUsedLayers(project, sentences).layers)

test('a project of 0.1.0 gets the layers that it used', () => {
  const approved = { tags: 'imported' }
  const tagged = { ...sentenceOf('owls/NNS'), chunks: undefined, approved }
  expect(used(tagged)).toBe('tags')
  expect(used(tagged, sentenceOf('[NP owls/NNS]', { comments: ['# sent_id = 1'] }))).toBe('tags chunks')
})

test('a project of 0.1.0 with nothing approved keeps what its starter suggests', () => {
  expect(used({ id: 's', tokens: [{ form: 'owls', after: '' }] })).toBe('tags lemmas chunks')
})

test('a preset gives way to the file’s own layer of the same purpose', () => {
  const base = (preset, ...ids) => idsOf(baseLayers({ preset, found: ids.map((id) => ({ id })), tagset: UPOS }))
  expect(base('entities', 'tags', 'spans:Names')).toBe('spans:Names')
  expect(base('glossed', 'word:gloss', 'sentence:text_fr')).toBe('word:MSeg word:gloss sentence:text_fr')
})

test('examples are apart from the meanings, and only in their own language', () => {
  const [noun] = UPOS.tags
  expect(['en-GB', 'es', 'fr'].map((language) => examplesOf(noun, language))).toEqual(['owl', 'búho', undefined])
  const stored = { ...noun, meaning: { en: 'noun (owl, búho)', es: 'nombre (mío)' } }
  expect(withPlainMeanings({ ...UPOS, tags: [stored] }).tags[0].meaning).toEqual({ en: 'noun', es: 'nombre (mío)' })
})
