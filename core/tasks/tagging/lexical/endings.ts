// Unknown words behave like rare ones that look the same (Pla, 2000, 3.5.2).
import { obtain, sumOf, tally } from '../../../ml/automata/tally'

const LONGEST_ENDING = 5
/** How many words an ending needs to weigh as much as the next shorter one. */
const CAUTION = 4

function shapeOf(word: string): string {
  const letters = /\p{Lu}/u.test(word[0] ?? '') ? 'A' : /\p{L}/u.test(word) ? 'a' : '.'
  return letters + (/\d/.test(word) ? '0' : '') + (word.includes('-') ? '-' : '') + (/[_ ]/.test(word) ? '_' : '')
}

/** From the vaguest to the sharpest: any word, its shape, then its shape with ever longer endings. */
function cluesTo(word: string): string[] {
  const shape = shapeOf(word)
  const letters = word.toLowerCase().replace(/\d/g, '0')
  const clues = ['', shape]
  for (let length = 1; length <= Math.min(LONGEST_ENDING, letters.length); length++)
    clues.push(`${shape} ${letters.slice(-length)}`)
  return clues
}

export class Endings {
  private readonly tables = new Map<string, Map<string, number>>()

  /** Each word has one vote, shared among its tags. A `sign` of -1 takes it back. */
  count(word: string, tags: ReadonlyMap<string, number>, sign: 1 | -1): void {
    const total = sumOf(tags.values())
    for (const clue of cluesTo(word)) {
      const table = obtain(this.tables, clue, () => new Map<string, number>())
      for (const [tag, count] of tags) tally(table, tag, (sign * count) / total)
    }
  }

  /** Sharpens the prior by each clue in turn. With `looks` off, only by what rare words are in general. */
  guess(word: string, prior: ReadonlyMap<string, number>, looks: boolean): Map<string, number> {
    const guess = new Map<string, number>()
    let left = 1
    for (const clue of looks ? cluesTo(word).reverse() : ['']) {
      const table = this.tables.get(clue)
      if (!table) continue
      const total = sumOf(table.values()) + CAUTION
      for (const [tag, votes] of table) tally(guess, tag, (left * Math.max(0, votes)) / total)
      left *= CAUTION / total
    }
    for (const [tag, probability] of prior) tally(guess, tag, left * probability)
    return guess
  }
}
