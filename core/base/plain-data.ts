// Comparing and merging the plain data that sentences and projects are made of. The order of an object's keys does not
// count, and an undefined field is an absent field, since storage preserves neither.

import { hashText } from './hash'

type Fields = Readonly<Record<string, unknown>>

const isFields = (value: unknown): value is Fields => typeof value === 'object' && !!value && !Array.isArray(value)

export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((x, at) => isSameData(x, b[at]))
  if (!isFields(a) || !isFields(b)) return false
  return (
    Object.keys(a).every((key) => isSameData(a[key], b[key])) &&
    Object.keys(b).every((key) => b[key] === undefined || a[key] !== undefined)
  )
}

function mixBits(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x45d9f3b)
  return Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b) ^ (mixed >>> 15)
}

/** A 32-bit hash, equal for values that `isSameData`. Browsers store these hashes, so the function must not change. */
export function hashData(value: unknown): number {
  if (Array.isArray(value)) return value.reduce<number>((hash, item) => mixBits(hash + hashData(item)), 1)
  if (isFields(value)) {
    let sum = 2
    for (const key in value) {
      if (value[key] !== undefined) sum = (sum + mixBits(mixBits(hashData(key)) + hashData(value[key]))) | 0
    }
    return sum
  }
  return hashText(String(value))
}

/** A list of labels by name, of layers by id, or a list of pairs by their first member. Nothing for any other value. */
function byKey(list: unknown): Map<unknown, unknown> | undefined {
  if (!Array.isArray(list)) return undefined
  const keys = list.map((item: unknown): unknown =>
    Array.isArray(item) ? item[0] : isFields(item) && (item.name ?? item.id),
  )
  const items = new Map(keys.map((key, at): [unknown, unknown] => [key, list[at]]))
  return items.size === list.length && keys.every((key) => typeof key === 'string') ? items : undefined
}

/**
 * A three-way merge: makes in `current` the change from `before` to `after`. Where both have changed one value,
 * `onConflict` is called and the current value stays.
 */
export function mergeData<Value>(before: Value, after: Value, current: Value, onConflict?: () => void): Value {
  if (isSameData(before, after) || isSameData(after, current)) return current
  if (isSameData(before, current)) return after
  const sides = [before, after, current]
  const records = sides.map((side) => side ?? {})
  // A removed label or resource must not come back with half its fields. A removed collection of them is merely empty.
  const isCollection = (side: Fields): boolean => Object.values(side).every((field) => typeof field === 'object')
  if (records.every(isFields) && ((after && current) || (records as Fields[]).every(isCollection))) {
    const [from, to, now] = records as Fields[]
    const merged = Object.keys({ ...now, ...to }).map((key) => [
      key,
      mergeData(from[key], to[key], now[key], onConflict),
    ])
    return Object.fromEntries(merged.filter(([, field]) => field !== undefined)) as Value
  }
  const [from, to, now] = sides.map((side) => byKey(side ?? []))
  if (from && to && now) {
    const keys = [...now.keys()]
    for (const [at, key] of [...to.keys()].entries()) if (!now.has(key)) keys.splice(at, 0, key)
    const merged = keys.map((key) => mergeData(from.get(key), to.get(key), now.get(key), onConflict))
    return merged.filter((item) => item !== undefined) as Value
  }
  onConflict?.()
  return current
}
