// The rules for every language but English and Spanish. A hyphen or apostrophe between letters stays in its word.
import type { Token } from '../../corpus/sentence'
import { keepingAbbreviations, withLetters } from './choices'
import { type TokeniserRules, wordSet } from './conventions'
import { detacher } from './elision'
import { APOSTROPHE_IS_LETTER, DOTTED_ORDINALS, SHARED, UNKNOWN, WORD_LISTS } from './languages'
import { ADDRESSES, APOSTROPHE, RAISED_ENDING, regexTokeniser, WORD_CHARACTER } from './patterns'
import { cutByDictionary, UNSPACED_LETTER } from './unspaced'

const LETTER = String.raw`(?:(?!${UNSPACED_LETTER})${WORD_CHARACTER}|\u200d)`
const PLAIN_WORD = /^[A-Za-zÀ-ÖØ-öø-ɏΑ-Ρα-ωЀ-џ]+$/
const UNSPACED = new RegExp(UNSPACED_LETTER, 'u')
const STARTS_UNSPACED = new RegExp(`^${UNSPACED_LETTER}`, 'u')
/** A capital, a consonant, or a letter of a script with no capitals. The Hindi ones are verbs that end sentences. */
const INITIAL = String.raw`(?:\p{Lu}\p{M}?|[b-df-hj-np-tv-xzбвгдклмнпрстфхчκπσχ]|(?!है|हो|थ|[दलक]ी)[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Devanagari}\p{sc=Bengali}\p{sc=Tamil}](?<=\p{L})\p{M}?)\.(?!\.)`

function patternsFor(language: string): string[] {
  // Hebrew has quotes inside acronyms, and Finnish and Swedish a colon before an ending.
  const joiner = String.raw`[-‐‑_·]|${APOSTROPHE}|(?<=\p{sc=Hebrew})["״׳]${/^(?:fi|sv)$/.test(language) ? String.raw`|:(?=\p{Ll})` : ''}`
  return [
    // An address in a script with no spaces must not take in the words around it.
    ...ADDRESSES.map((address) => `(?=[ -~])${address.replace('[^<>', String.raw`[^\u3000-\u9fff\uff00-\uffef<>`)}`),
    RAISED_ENDING,
    String.raw`(?:\p{Lu}\p{Ll}?\.|\p{Ll}{1,2}\.){2,8}(?!\.|${WORD_CHARACTER})`,
    String.raw`(?<![\p{L}\p{N}\p{M}°%/])(?:\p{Lu}\.-(?=\p{Lu}\.))?${INITIAL}(?=$|[\p{Lu}\p{Lo},;:])`,
    ...(DOTTED_ORDINALS.has(language) ? [String.raw`(?<=^|[(–-])(?:\d{1,3}|\d\d?\.\d\d?|[IVX]{2,5})\.$`] : []),
    String.raw`\d{1,30}(?:[.,:/٫٬]\d{1,30}){1,12}(?:-?(?=\p{L})${LETTER}+)?`,
    String.raw`(?:(?![\p{P}\p{S}])${UNSPACED_LETTER}\p{M}*)+`,
    String.raw`${LETTER}+(?:(?:${joiner})${LETTER}+){0,40}׳?`,
    String.raw`\.{2,}|-{2,}|…+|——`,
  ]
}

const isApostrophe = (token: Token | undefined): boolean => token?.form === "'" || token?.form === '’'

/** Gives a word the apostrophe at its edge (po', 't), unless the apostrophe pairs with another as a quote. */
function withEdgeApostrophes(written: Token[]): Token[] {
  if (!written.some(isApostrophe)) return written
  const touches = (index: number): boolean => written[index]?.after === '' && index + 1 < written.length
  const tokens: Token[] = []
  let quoted = false
  for (let index = 0; index < written.length; index++) {
    const token = written[index]
    const [previous, next] = [tokens.at(-1), written[index + 1]]
    if (token.form === '‘' || token.form === '‚') quoted = token.form === '‚' || !quoted
    if (!isApostrophe(token)) tokens.push(token)
    else if (!quoted && previous && !previous.surface && touches(index - 1) && /[\p{L}\p{M}]$/u.test(previous.form)) {
      tokens[tokens.length - 1] = { form: previous.form + token.form, after: token.after }
    } else if (
      !quoted &&
      touches(index) &&
      !next.surface &&
      /^\p{Ll}/u.test(next.form) &&
      !written.some((later, at) => at > index && isApostrophe(later) && touches(at - 1))
    ) {
      tokens.push({ form: token.form + next.form, after: written[++index].after })
    } else {
      quoted = !quoted && touches(index)
      tokens.push(token)
    }
  }
  return tokens
}

/** A number or a letter that ends a sentence was no ordinal or initial after all. */
function withFinalStop(tokens: Token[]): Token[] {
  const { form, surface, after } = tokens[tokens.length - 1]
  if (surface || !/^(?:[\d.]*\d|[IVX]+|\p{L}\p{M}?)\.$/u.test(form)) return tokens
  return tokens.toSpliced(-1, 1, { form: form.slice(0, -1), after: '' }, { form: '.', after })
}

/** `spaced` says that the words of Chinese, Japanese or Thai have spaces between them already. */
export function generalRules(language: string, spaced: boolean): TokeniserRules {
  const own = Object.hasOwn(WORD_LISTS, language) ? WORD_LISTS[language] : UNKNOWN
  const titles = wordSet(`${SHARED.titles} ${own.titles}`)
  const byPattern = regexTokeniser(patternsFor(language))
  const detach = detacher(language)
  function cut(run: string): string[] {
    if (PLAIN_WORD.test(run)) return [run]
    const pieces = detach ? byPattern(run).flatMap(detach) : byPattern(run)
    if (spaced || !UNSPACED.test(run)) return pieces
    return pieces.flatMap((piece) => (STARTS_UNSPACED.test(piece) ? cutByDictionary(piece) : piece))
  }
  const abbreviations = new Set([...titles, ...wordSet(`${SHARED.abbreviations} ${own.abbreviations}`)])
  return {
    cut: withLetters(keepingAbbreviations(cut, abbreviations), APOSTROPHE_IS_LETTER.has(language) ? "'’" : ''),
    openers: wordSet(own.openers),
    titles,
    lowerCaseStarts: false,
    words: (tokens) => ({ tokens: withEdgeApostrophes(withFinalStop(tokens)) }),
  }
}
