import { expect, test } from 'vitest'
import { testableFor } from '../corpus/gold'
import { sentenceOf, treeSentenceOf } from '../corpus/testing'
import { teamAgreement } from '../team/survey'
import { evaluate } from './evaluate'

const read = sentenceOf('[NP owls/NNS] [VP hunt/VBP]', { approved: { tags: 'read', chunks: 'unseen' } })
const unread = sentenceOf('[NP voles/NNS] [VP hide/NN]', { approved: { tags: 'unseen', chunks: 'read' } })
const predicted = [sentenceOf('[NP owls/NNS hunt/NN]'), unread]

test('each layer is scored only where it was read, unless the rest is asked for', () => {
  expect(evaluate([read, unread], predicted)).toMatchObject({
    tags: { total: 2, accuracy: 50 },
    chunks: { gold: 2, f1: 100 },
    unseen: { tags: 1, chunks: 1 },
  })
  expect(evaluate([read, unread], predicted, undefined, undefined, { includeUnseen: true })).toMatchObject({
    tags: { total: 4, accuracy: 75 },
    chunks: { gold: 4, recall: 50 },
  })
})

test('an unread tree gives neither brackets nor chunks to score', () => {
  const parsed = treeSentenceOf('(S (NP owls/NNS) (VP hunt/VBP))', { approved: { tags: 'read', tree: 'unseen' } })
  const { brackets, chunks } = evaluate([parsed], [{ ...parsed, chunks: read.chunks }])
  expect([brackets, chunks]).toEqual([undefined, undefined])
  expect(testableFor('chunks', [parsed])).toEqual({ sentences: [], unseen: 1 })
})

test('test sentences leave out and count those accepted unseen', () => {
  expect(testableFor('tags', [read, unread])).toEqual({ sentences: [read], unseen: 1 })
  expect(testableFor('tags', [read, unread], true)).toEqual({ sentences: [read, unread], unseen: 1 })
})

test('agreement counts the unread sentences that it leaves out', () => {
  const [checked, accepted] = ['read', 'unseen'].map((tags) => sentenceOf('owls/N hunt/V', { approved: { tags } }))
  const passages = [{ gold: [checked], versions: new Map(Object.entries({ A: [checked], B: [accepted] })) }]
  expect(teamAgreement(passages, ['A', 'B'])).toMatchObject({ unseen: 1, layers: [] })
  expect(teamAgreement(passages, ['A', 'B'], { includeUnseen: true })).toMatchObject({ layers: [{ items: 2 }] })
})
