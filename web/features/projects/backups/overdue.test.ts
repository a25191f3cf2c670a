import { expect, test } from 'vitest'
import { DAY_MS, overdueWork } from './overdue'

const due = (revision: number, day: number, backup = {}) =>
  overdueWork({ record: { revision, project: { createdAt: 0 } }, backup }, day * DAY_MS)
const overdue = (...state) => due(...state)?.count

test('a backup is overdue after a week with edits, or after many edits', () => {
  expect([overdue(3, 6), overdue(3, 7), overdue(0, 90)]).toEqual([undefined, 3, undefined])
  expect([overdue(999, 0), overdue(1000, 0)]).toEqual([undefined, 1000])
})

test('a backup starts the count again, and a reminder can wait', () => {
  const last = { at: 10 * DAY_MS, revision: 1500 }
  expect([overdue(1502, 16, { last }), overdue(1502, 17, { last })]).toEqual([undefined, 2])
  const snoozedUntil = 9 * DAY_MS
  expect([overdue(3, 8, { snoozedUntil }), overdue(3, 9, { snoozedUntil })]).toEqual([undefined, 3])
})

test('merged work is due at once, and other changes after a week, until a saved backup holds them', () => {
  const [early, late] = [4, 5].map((savedAt) => ({ at: 0, revision: 0, savedAt }))
  expect(due(0, 0, { mergedAt: 5, last: early, unconfirmed: late })).toEqual({ what: 'merge' })
  expect([due(0, 6, { changedAt: 5 }), due(0, 7, { changedAt: 5 })]).toEqual([undefined, { what: 'changes' }])
  expect(due(0, 90, { mergedAt: 5, changedAt: 5, last: late })).toBeUndefined()
})
