// The candidate full tags and lemmas of a word whose short tag is known.
import { hashText } from '../../base/hash'
import type { TagEntries } from './lexicon'
import type { ValueCandidate } from './ranker'

/** A rare word may take any full tag of its class. `count` is in passages. Names vary more, so they need more. */
export function isRare(word: string, count: number): boolean {
  return count < (isCapitalised(word) ? 5 : 2)
}

export const isCapitalised = (word: string): boolean => word.charAt(0) !== word.charAt(0).toLowerCase()

/** AnCora classifies names (person, place) in only a third of its texts, so the unclassified tag is the default. */
const UNCLASSIFIED_NAME = /^np0+$/i

const choiceOf = (value: string, count: number, key = hashText(value)): ValueCandidate => ({
  value,
  count,
  key,
  isDefault: UNCLASSIFIED_NAME.test(value),
})

/** The distinct values with their counts summed, in order of first appearance. Empty values are left out. */
function sumByValue<Item>(
  items: readonly Item[],
  valueOf: (item: Item) => string,
  countOf: (item: Item) => number,
): Map<string, number> {
  const counts = new Map<string, number>()
  for (const item of items) {
    const value = valueOf(item)
    if (value) counts.set(value, (counts.get(value) ?? 0) + countOf(item))
  }
  return counts
}

export function lemmaChoices<Item>(
  items: readonly Item[],
  lemmaOf: (item: Item) => string,
  countOf: (item: Item) => number,
): ValueCandidate[] {
  return [...sumByValue(items, lemmaOf, countOf)].map(([lemma, count]) => ({
    value: lemma,
    count,
    key: hashText(lemma),
    isDefault: false,
  }))
}

const zeroCountCache = new WeakMap<TagEntries, readonly ValueCandidate[]>()

function zeroCountChoices(wordClass: TagEntries): readonly ValueCandidate[] {
  let choices = zeroCountCache.get(wordClass)
  if (choices?.length !== wordClass.fullTags.length) {
    choices = wordClass.fullTags.map((fullTag, index) => choiceOf(fullTag, 0, (hashText(wordClass.tag) + index) | 0))
    zeroCountCache.set(wordClass, choices)
  }
  return choices
}

/** The word's own full tags followed, if `isOpen`, by the other full tags of its class. */
export function fullTagChoices<Item extends { readonly fullTag: string }>(
  wordClass: TagEntries | undefined,
  items: readonly Item[],
  countOf: (item: Item) => number,
  isOpen: boolean,
): readonly ValueCandidate[] {
  const all = wordClass ? zeroCountChoices(wordClass) : []
  const counts = sumByValue(items, ({ fullTag }) => fullTag, countOf)
  const choices: ValueCandidate[] = []
  for (const [value, count] of counts) {
    const known = all.find((choice) => choice.value === value)
    choices.push(known ? { value, count, key: known.key, isDefault: known.isDefault } : choiceOf(value, count))
  }
  if (!isOpen) return choices
  return choices.length === 0 ? all : choices.concat(all.filter(({ value }) => !counts.has(value)))
}
