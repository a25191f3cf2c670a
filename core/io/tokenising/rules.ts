// Chooses the rules for a language and the user's choices.
import type { SegmentationChoices } from '../../corpus/segmentation'
import { keepingAbbreviations, withLetters } from './choices'
import type { TokeniserRules } from './conventions'
import { ENGLISH } from './english'
import { generalRules } from './general'
import { WORD_LISTS } from './languages'
import { SPANISH, SPANISH_UD } from './spanish'

/** Stands in place of a language: words end at spaces, and sentences at line ends. */
export const WHITESPACE = 'whitespace'

/** The languages that have lists or rules of their own. */
export const LANGUAGES_WITH_RULES: readonly string[] = ['en', 'es', ...Object.keys(WORD_LISTS)]

export function primaryCode(language: string): string {
  return language.toLowerCase().split(/[-_]/)[0]
}

const MOST_CACHED = 50
const cache = new Map<string, TokeniserRules>()

export function rulesFor(language: string, choices: SegmentationChoices, spaced: boolean): TokeniserRules {
  const { letters = '', abbreviations = [], spanish } = choices
  const key = [language, spaced, spanish, letters, ...abbreviations].join('\n')
  let rules = cache.get(key)
  if (rules) return rules
  const code = primaryCode(language)
  const base =
    code === 'en' ? ENGLISH : code !== 'es' ? generalRules(code, spaced) : spanish === 'ud' ? SPANISH_UD : SPANISH
  // Each part of "a. C." is a token of its own.
  const listed = abbreviations.flatMap((entry) => entry.toLowerCase().match(/\S+/g) ?? [])
  const own = new Set(listed.map((word) => (word.endsWith('.') ? word : `${word}.`)))
  rules = {
    ...base,
    cut: withLetters(keepingAbbreviations(base.cut, own), letters),
    titles: new Set([...base.titles, ...own]),
    // An apostrophe that is a letter marks no contraction.
    words: code === 'en' && /['’]/.test(letters) ? (tokens) => ({ tokens }) : base.words,
  }
  if (cache.size === MOST_CACHED) cache.clear()
  cache.set(key, rules)
  return rules
}
