import fc from 'fast-check'
import { expect, test } from 'vitest'
import { lineOf, sentenceOf, treeSentenceOf } from '../corpus/testing'
import { SAMPLE_ARCHIVE } from '../io/archive/testing'
import { isRead, isUnaided, withUnaided } from './annotators'
import { blindCopy } from './blind-copy'
import { assignSentences, shareOf } from './share'

test('every sentence is dealt, the overlap is as asked, and the loads are even', () => {
  const plans = fc.tuple(fc.nat(300), fc.integer({ min: 2, max: 6 }), fc.nat(100), fc.integer({ min: 2, max: 6 }))
  const check = ([count, people, percent, readers]) => {
    const hands = assignSentences(count, {
      annotators: [...'ABCDEF'].slice(0, people),
      overlap: percent / 100,
      readers,
    })
    const holders = Array.from({ length: count }, (_, index) => hands.filter((hand) => hand.includes(index)).length)
    const common = Math.round(count * (percent / 100))
    expect(holders.sort()).toEqual([...Array(count - common).fill(1), ...Array(common).fill(Math.min(readers, people))])
    const loads = hands.map(({ length }) => length)
    expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(1)
  }
  fc.assert(fc.property(plans, check), { seed: 7, numRuns: 200 })
})

test('a share holds no one’s judgement, unless approved layers are asked for', () => {
  const plain = { kept: [], unaided: false }
  const started = sentenceOf('[NP! the/D! owls/N?] ~hunt/V')
  expect(lineOf(blindCopy(started, plain))).toBe('the owls/N? hunt')
  expect(lineOf(blindCopy(started, { ...plain, unaided: true }))).toBe('the owls hunt')
  const gold = treeSentenceOf('(S (NP! owls/N!) hunt/V)', { approved: { tags: 'read' } })
  expect(blindCopy(gold, plain)).toEqual(sentenceOf('owls hunt'))
  const kept = blindCopy(gold, { kept: ['tags', 'chunks', 'tree'], unaided: true })
  expect(kept).toEqual(sentenceOf('owls/N! hunt/V', { approved: { tags: 'imported' } }))
  expect(isRead(kept)).toBe(false)
})

test('an annotator’s archive has their version alone', () => {
  const project = withUnaided(SAMPLE_ARCHIVE.project, ['second/ñ'], true)
  const share = shareOf({ ...SAMPLE_ARCHIVE, project }, 'second/ñ', 'fresh')
  expect([[...share.versions.keys()], share.history, share.files]).toEqual([['second/ñ'], [], []])
  expect([isUnaided(project), isUnaided(share.project)]).toEqual([false, true])
})
