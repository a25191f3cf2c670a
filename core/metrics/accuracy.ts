import { percent } from '../base/percent'
import { type Interval, proportionInterval } from './intervals'

export interface Confusion {
  readonly gold: string
  /** Empty where nothing was predicted. */
  readonly predicted: string
  readonly count: number
}

export interface Proportion {
  readonly total: number
  readonly correct: number
  /** A percentage. */
  readonly accuracy: number
  readonly interval: Interval
}

export interface Accuracy extends Proportion {
  /** Commonest first. */
  readonly confusions: readonly Confusion[]
}

export function proportionOf(correct: number, total: number): Proportion {
  return { total, correct, accuracy: percent(correct, total), interval: proportionInterval(correct, total) }
}

/** Compares two parallel lists of values. A word with no gold value is not counted. */
export function scoreValues(
  gold: readonly (string | undefined)[],
  predicted: readonly (string | undefined)[],
): Accuracy {
  const mistakes = new Map<string, Confusion>()
  let [total, correct] = [0, 0]
  gold.forEach((wanted, index) => {
    if (!wanted) return
    total++
    const given = predicted[index] ?? ''
    if (given === wanted) correct++
    else {
      const key = JSON.stringify([wanted, given])
      mistakes.set(key, { gold: wanted, predicted: given, count: (mistakes.get(key)?.count ?? 0) + 1 })
    }
  })
  const confusions = [...mistakes.values()].sort((a, b) => b.count - a.count)
  return { ...proportionOf(correct, total), confusions }
}
