export function tally<Key>(counts: Map<Key, number>, key: Key, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount)
}

export function sumOf(values: Iterable<number>): number {
  let sum = 0
  for (const value of values) sum += value
  return sum
}

/** The same proportions, adding up to 1. */
export function toDistribution<Key>(weights: Iterable<readonly [Key, number]>): Map<Key, number> {
  const entries = [...weights]
  const total = sumOf(entries.map(([, weight]) => weight))
  return new Map(entries.map(([key, weight]) => [key, weight / total]))
}

/** The entries from the largest down. Equal ones keep their order. */
export function ranked<Key>(counts: Iterable<[Key, number]>): [Key, number][] {
  return [...counts].sort((a, b) => b[1] - a[1])
}

/** The key's value, which is made and stored if there is none. */
export function getOrInsert<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key)
  if (value === undefined) map.set(key, (value = make()))
  return value
}
