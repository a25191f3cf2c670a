import { expect, test } from 'vitest'
import { isRefusal } from '../base/errors'
import { releaseField } from './field-edits'
import { withChunks } from './layers/spans'
import { releaseImported, setTag } from './tag-edits'
import { accepted, lineOf, sentenceOf, treeLineOf, treeSentenceOf } from './testing'

test('setting a tag pins it and keeps an approval', () => {
  const after = accepted(setTag(sentenceOf('owls/NNS hunt/NN', { approved: { tags: 'read' } }), 1, 'VBP'))
  expect([lineOf(after), after.approved]).toEqual(['owls/NNS hunt/VBP!', { tags: 'read' }])
})

test.each([
  ['model', 'NC', 'ncfs000'],
  ['model', 'VMI', undefined],
  ['person', 'NC', 'ncfs000'],
  ['person', 'VMI', undefined],
])('a full tag from a %s stays only while the short tag agrees (%s)', (origin, tag, fullTag) => {
  const token = { ...sentenceOf('vela/NC').tokens[0], fullTag: { value: 'ncfs000', origin } }
  expect(accepted(setTag({ id: 's', tokens: [token] }, 0, tag)).tokens[0].fullTag?.value).toBe(fullTag)
})

test.each([
  [1, 'NN'],
  [0, ''],
  [0, 'N N'],
])('word %d of one cannot take the tag %j', (index, tag) => {
  expect(isRefusal(setTag(sentenceOf('owl'), index, tag))).toBe(true)
})

test('a tag can be handed back to the model unless it is approved', () => {
  expect(lineOf(releaseField(sentenceOf('owl/NN!'), 'tags', 0))).toBe('owl/NN')
  expect(isRefusal(releaseField(sentenceOf('owl/NN!', { approved: { tags: 'read' } }), 'tags', 0))).toBe(true)
})

test('releasing what was imported frees every layer and leaves a person’s values', () => {
  const chunked = withChunks(treeSentenceOf('(S! (NP? a/X?) b/Y!)'), [{ label: 'NP', start: 0, end: 1 }], 'file')
  const after = releaseImported(chunked)
  expect([lineOf(after), treeLineOf(after)]).toEqual(['[NP a/X] b/Y!', '(S! (NP a) b)'])
})
