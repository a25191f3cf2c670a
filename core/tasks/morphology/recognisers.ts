// The classes that a token's shape suggests: numbers, dates, abbreviations, names and set phrases.
import { dateLemma } from './spanish-quantities'
import type { WordLookup } from './word-lookup'

export interface Recognised {
  readonly tags: readonly string[]
  /** Whether the shape rules out the guesser's other classes. */
  readonly excludesGuesses: boolean
}

const FIGURES = /^[-+]?\d[\d.,:/'`-]*$/
const PERCENTAGE = /^[\d.,]+%$|_(?:%|por_cien(?:to)?)$/
const ABBREVIATION = /^(?:\p{L}{1,5}\.)+$/u
const ADDRESS = /^\w+:\/\/|^www\.|^\S+@\S+\.\w+$/
const SIGNS = /^[^\p{L}\p{N}]+$/u
const CAPITALISED = /^\p{Lu}/u

/** Rules name universal tags, and EAGLES tags where the tagset has them, so they work with any mapped tagset. */
export function recogniseClasses(word: string, knowledge: WordLookup): Recognised {
  const { definitions, lexicon, isSpanish } = knowledge
  const sizeOf = (tag: string): number => lexicon.classes.get(tag)?.entries.length ?? 0
  const tagsWithUpos = (...classes: string[]): string[] =>
    classes.flatMap((wanted) =>
      [...definitions.values()]
        .filter(({ upos }) => upos === wanted)
        .map(({ name }) => name)
        .sort((a, b) => sizeOf(b) - sizeOf(a)),
    )
  const commonestTags = (...classes: string[]): string[] =>
    classes.flatMap((wanted) => tagsWithUpos(wanted).slice(0, 1))
  const eagles = (tag: string): string[] => (isSpanish && definitions.has(tag) ? [tag] : [])
  const found = (tags: string[], isOnly: boolean): Recognised => ({ tags, excludesGuesses: isOnly && tags.length > 0 })
  const lower = word.toLowerCase()
  const dates = dateLemma(lower) ? eagles('W') : []

  if (PERCENTAGE.test(lower)) return found([...eagles('ZP'), ...eagles('Z'), ...commonestTags('NUM')], true)
  if (FIGURES.test(word)) return found([...eagles('Z'), ...commonestTags('NUM'), ...dates], true)
  if (dates.length > 0) return found(dates, true)
  if (ADDRESS.test(word)) return found([...(definitions.has('ADD') ? ['ADD'] : []), ...commonestTags('PROPN')], true)
  if (SIGNS.test(word)) return found(commonestTags('PUNCT', 'SYM'), false)
  const names = CAPITALISED.test(word) ? tagsWithUpos('PROPN') : []
  if (ABBREVIATION.test(word)) return found([...names, ...eagles('Y'), ...commonestTags('NOUN', 'ADV')], true)
  if (!/.+_.+/.test(word)) return found(names, false)

  const [head] = lower.split('_')
  if (/_\p{Lu}/u.test(word) && names.length > 0) return found(names, true)
  const phrases = /_(?:de|del|a|al|con)$/.test(lower) ? ['ADP'] : /_(?:que|como)$/.test(lower) ? ['SCONJ'] : ['ADV']
  const inflected = knowledge
    .listed(head)
    .map(({ tag }) => tag)
    .filter((tag) => knowledge.inflectsFirstWord(tag))
  return found([...inflected, ...commonestTags(...phrases), ...names], true)
}
