import { expect, test } from 'vitest'
import { Random } from '../base/random'
import { sentenceOf, treeSentenceOf } from '../corpus/testing'
import { spanAgreement, tagAgreement } from './agreement'
import { measureAgreement } from './layer-agreement'

const times = (count, value) => Array(count).fill(value)
const rowsOf = (items) => items[0].map((_, annotator) => items.map((item) => item[annotator]))

test('the two coders of Artstein and Poesio (2008)', () => {
  const items = [
    ...times(46, ['statement', 'statement']),
    ...times(6, ['request', 'statement']),
    ...times(32, ['request', 'request']),
    ...times(6, ['request', 'check']),
    ...times(10, ['check', 'check']),
  ]
  const { observed, cohen, fleiss, alpha, pairs } = tagAgreement(rowsOf(items))
  // For two coders, Fleiss's kappa is Scott's pi.
  expect([observed, cohen, fleiss, alpha].map((value) => value.toFixed(4))).toEqual([
    '88.0000',
    '0.8013',
    '0.7995',
    '0.8005',
  ])
  expect(pairs).toEqual([{ first: 0, second: 1, items: 100, observed: expect.closeTo(88), cohen }])
})

test('the fourteen raters of Cardillo (2007), overall and by category', () => {
  const table = [
    [0, 0, 0, 0, 14],
    [0, 2, 6, 4, 2],
    [0, 0, 3, 5, 6],
    [0, 3, 9, 2, 0],
    [2, 2, 8, 1, 1],
    [7, 7, 0, 0, 0],
    [3, 2, 6, 3, 0],
    [2, 5, 3, 2, 2],
    [6, 5, 2, 1, 0],
    [0, 2, 2, 3, 7],
  ]
  const items = table.map((counts) => counts.flatMap((count, category) => times(count, String(category))))
  const { fleiss, byLabel } = tagAgreement(rowsOf(items))
  expect(fleiss).toBeCloseTo(0.2099, 4)
  const categories = byLabel.toSorted((a, b) => a.label - b.label).map((one) => one.fleiss.toFixed(4))
  expect(categories).toEqual(['0.2013', '0.0797', '0.1716', '0.0304', '0.5077'])
})

test('the four observers of Krippendorff (2011), with missing data', () => {
  const rows = ['123321412...', '1233224125.3', '.3332342251.', '12332441251.']
  const { alpha, items } = tagAgreement(rows.map((row) => [...row].map((value) => (value === '.' ? undefined : value))))
  expect(alpha).toBeCloseTo(0.743, 3)
  expect(items).toBe(11)
})

test('a label’s coefficients are those of that label against all the rest', () => {
  const random = new Random(2)
  const rows = [0, 1, 2].map(() =>
    Array.from({ length: 40 }, () => ['A', 'B', '__proto__', undefined][random.below(4)]),
  )
  const { byLabel } = tagAgreement(rows)
  expect(byLabel).toHaveLength(3)
  for (const one of byLabel) {
    const binary = tagAgreement(rows.map((row) => row.map((label) => label && String(label === one.label))))
    for (const key of ['cohen', 'fleiss', 'alpha']) expect(one[key]).toBeCloseTo(binary[key], 10)
  }
})

test('with one label, or no overlap, agreement is undefined', () => {
  const none = { cohen: undefined, fleiss: undefined, alpha: undefined }
  expect(tagAgreement([times(7, 'A'), times(7, 'A'), times(7, 'A')])).toMatchObject(none)
  expect(tagAgreement([['A'], [undefined, 'B']])).toMatchObject({ ...none, items: 0, pairs: [] })
  expect(spanAgreement([[[]], [[]]]).f1).toBeUndefined()
})

test('F has the values of conlleval’s sample report, whichever annotator comes first', () => {
  const sentences = (label, both, first, second) => {
    const spans = [{ label, start: 0, end: 1 }]
    return [...times(both, [spans, spans]), ...times(first - both, [spans, []]), ...times(second - both, [[], spans])]
  }
  const rows = rowsOf([
    ...sentences('NP', 206, 262, 317),
    ...sentences('PP', 89, 90, 107),
    ...sentences('other', 76, 107, 115),
  ])
  for (const { f1, byLabel } of [rows, rows.toReversed()].map(spanAgreement)) {
    expect(f1).toBeCloseTo(74.35, 2)
    const scores = Object.fromEntries(byLabel.map((one) => [one.label, one.f1.toFixed(2)]))
    expect(scores).toMatchObject({ NP: '71.16', PP: '90.36' })
  }
})

test('only approved layers of sentences with the same words count', () => {
  const approved = { tags: 'read', chunks: 'read', tree: 'read' }
  const [chunked, parsed] = [sentenceOf, treeSentenceOf].map((make) => (line) => make(line, { approved }))
  const { layers, misaligned } = measureAgreement([
    [
      chunked('ice/N cream/N'),
      sentenceOf('go/N'),
      chunked('[NP owls/N] [VP hunt/V]'),
      parsed('(S (NP we/N) (VP go/V) ./.)'),
    ],
    [
      chunked('ice_cream/N'),
      chunked('go/V'),
      chunked('[NP owls/N] [NP hunt/N]'),
      parsed('(S (NP we/N) (VP go/V ./.))'),
    ],
    [undefined, undefined, undefined, parsed('(S (NP we/N) go/V ./.)')],
  ])
  const [tags, chunks, brackets] = Object.keys(approved).map((id) => layers.find(({ layer }) => layer.id === id))
  expect(misaligned).toEqual([0])
  expect(tags).toMatchObject({ items: 5, observed: expect.closeTo(80) })
  expect(chunks).toMatchObject({ items: 1, f1: 50 })
  expect(brackets.pairs.map(({ score }) => score.f1)).toEqual([100, 80, 80])
  expect(brackets.f1).toBe(87.5)
})
