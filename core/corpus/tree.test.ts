import { expect, test } from 'vitest'
import { forestOf } from './forest'
import { sentenceOf, treeLineOf, treeSentenceOf } from './testing'

test('a sentence with no tree shows its chunks over its words', () => {
  const sentence = sentenceOf('so [NP! the owl] [VP flew] off')
  expect(treeLineOf({ ...sentence, tree: { forest: forestOf(sentence) } })).toBe('so (NP! the owl) (VP flew) off')
})

test('a tree is shown in place of the chunks', () => {
  const sentence = treeSentenceOf('(S owls)', { chunks: [{ label: 'NP', start: 0, end: 1, origin: 'model' }] })
  expect(forestOf(sentence)).toBe(sentence.tree.forest)
})
