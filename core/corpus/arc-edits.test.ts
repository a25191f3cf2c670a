import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isRefusal } from '../base/errors'
import { releaseArc, setArc } from './arc-edits'
import { arcOf, withArc } from './layers/dependency'
import type { Sentence } from './sentence'
import type { Origin } from './values'

function sentenceOf(heads: (number | undefined)[], origins: Origin[] = []): Sentence {
  const tokens = heads.map((head, at) =>
    withArc(
      { form: `w${at + 1}`, after: ' ' },
      head === undefined
        ? undefined
        : { head, relation: head ? `r${at + 1}` : 'root', origin: origins[at] ?? 'imported' },
    ),
  )
  return { id: 's', tokens }
}

const arcsOf = ({ tokens }: Sentence) => tokens.map((token) => arcOf(token))
const written = (result: unknown) =>
  arcsOf(result as Sentence).map((arc) => arc && `${arc.head} ${arc.relation} ${arc.origin}`)

function hasCycle(heads: (number | undefined)[]) {
  return heads.some((_, word) => {
    let at: number | undefined = word + 1
    for (let step = 0; at && step <= heads.length; step++) at = heads[at - 1]
    return !!at
  })
}

test('a new root demotes the old root, and the layer needs approval again', () => {
  const result = setArc({ ...sentenceOf([2, 0, 2]), approved: { dependencies: 'imported' } }, 2, 0, 'root') as Sentence
  expect(written(result)).toEqual(['2 r1 imported', '3 dep model', '0 root person'])
  expect(result.approved).toBeUndefined()
})

test('a correction that displaces nothing keeps the approval', () => {
  const result = setArc({ ...sentenceOf([2, 0, 2]), approved: { dependencies: 'imported' } }, 0, 3, 'det') as Sentence
  expect(written(result)).toEqual(['3 det person', '0 root imported', '2 r3 imported'])
  expect(result.approved).toEqual({ dependencies: 'imported' })
})

test('a cycle is broken at a suggestion before a pin', () => {
  const result = setArc(sentenceOf([0, 1, 2, 3], ['model', 'model', 'model', 'person']), 1, 4, 'x')
  expect(written(result)).toEqual(['0 root model', '4 x person', '1 r2 model', '3 r4 person'])
})

test('impossible arcs are refused', () => {
  const sentence = sentenceOf([0, 1])
  const results = [setArc(sentence, 1, 2, 'x'), setArc(sentence, 1, 3, 'x'), setArc(sentence, 1, 1, 'a b')]
  expect(results.map(isRefusal)).toEqual([true, true, true])
})

test('an arc is unpinned only in an unapproved layer', () => {
  expect(written(releaseArc(sentenceOf([0, 1]), 1))).toEqual(['0 root imported', '1 r2 model'])
  expect(isRefusal(releaseArc({ ...sentenceOf([0, 1]), approved: { dependencies: 'read' } }, 1))).toBe(true)
})

test('edits move at most one other word, make no cycle or second root, and keep a whole tree whole', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 25 })
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 8 }), fc.boolean(), edits, (length, isWhole, steps) => {
      let sentence = sentenceOf(Array.from({ length }, (_, at) => (isWhole ? at : undefined)))
      for (const [a, b] of steps) {
        const [word, head] = [a % length, b % (length + 1)]
        if (head === word + 1) continue
        const before = written(sentence)
        sentence = setArc(sentence, word, head, 'x') as Sentence
        const heads = arcsOf(sentence).map((arc) => arc?.head)
        expect(written(sentence)[word]).toBe(`${head} x person`)
        expect(written(sentence).filter((arc, at) => at !== word && arc !== before[at]).length).toBeLessThan(2)
        expect(hasCycle(heads)).toBe(false)
        expect(heads.filter((one) => one === 0).length).toBeLessThan(2)
        if (isWhole) expect(heads).not.toContain(undefined)
      }
    }),
    { seed: 16 },
  )
})
