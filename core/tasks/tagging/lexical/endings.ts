// Guesses an unknown word's tags from rare words with the same shape and suffix (Pla, 2000, 3.5.2).
import { getOrInsert, sumOf, tally } from '../../../base/maps'

const LONGEST_ENDING = 5
/** How many words an ending needs to weigh as much as the next shorter one. */
const SMOOTHING_COUNT = 4

function shapeOf(word: string): string {
  const letters = /\p{Lu}/u.test(word[0] ?? '') ? 'A' : /\p{L}/u.test(word) ? 'a' : '.'
  return letters + (/\d/.test(word) ? '0' : '') + (word.includes('-') ? '-' : '') + (/[_ ]/.test(word) ? '_' : '')
}

/** From the most general to the most specific: any word, its shape, then its shape with ever longer suffixes. */
function suffixKeysOf(word: string): string[] {
  const shape = shapeOf(word)
  const letters = word.toLowerCase().replace(/\d/g, '0')
  const keys = ['', shape]
  for (let length = 1; length <= Math.min(LONGEST_ENDING, letters.length); length++)
    keys.push(`${shape} ${letters.slice(-length)}`)
  return keys
}

export class Endings {
  private readonly tables = new Map<string, Map<string, number>>()

  /** Each word counts once, divided among its tags. A `sign` of -1 subtracts the word. */
  count(word: string, tags: ReadonlyMap<string, number>, sign: 1 | -1): void {
    const total = sumOf(tags.values())
    for (const key of suffixKeysOf(word)) {
      const table = getOrInsert(this.tables, key, () => new Map<string, number>())
      for (const [tag, count] of tags) tally(table, tag, (sign * count) / total)
    }
  }

  /** Interpolates the suffixes' distributions and the prior. Without `usesForm`, only that of all rare words is used. */
  guess(word: string, prior: ReadonlyMap<string, number>, usesForm: boolean): Map<string, number> {
    const guess = new Map<string, number>()
    let remaining = 1
    for (const key of usesForm ? suffixKeysOf(word).reverse() : ['']) {
      const table = this.tables.get(key)
      if (!table) continue
      const total = sumOf(table.values()) + SMOOTHING_COUNT
      for (const [tag, votes] of table) tally(guess, tag, (remaining * Math.max(0, votes)) / total)
      remaining *= SMOOTHING_COUNT / total
    }
    for (const [tag, probability] of prior) tally(guess, tag, remaining * probability)
    return guess
  }
}
