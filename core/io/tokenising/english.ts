// The conventions of the English Web Treebank (Silveira et al. 2014), as Universal Dependencies has them.
import type { Multiword, Token } from '../../corpus/sentence'
import { type TokenisedSentence, type TokeniserRules, wordSet } from './conventions'
import {
  abbreviationPattern,
  ADDRESSES,
  APOSTROPHE,
  EMOTICONS,
  regexTokeniser,
  WORD_CHARACTER,
  WORD_END,
} from './patterns'

const TITLES = wordSet(`mr. mrs. ms. messrs. dr. drs. prof. rev. gen. gov. lt. col. sgt. capt. cmdr. sen. mt.
  vs. v. e.g. i.e. cf. viz. p.s. hon. pres. maj. adm. supt. fr. mme. mlle.`)
const ABBREVIATIONS = wordSet(`st. jr. sr. inc. corp. co. ltd. bros. dept. univ. assn. ave. blvd. rd. ft. lb. lbs. oz.
  etc. approx. esp. attn. ext. tel. vol. vols. pp. eds. ph.d. eg. ie. jan. feb. apr. jun. jul. aug. sep. sept. oct.
  nov. dec. tue. tues. thu. thur. thurs. fri. eq. eqs. eqn. figs. refs. ibid. cit. chs. resp. suppl. transl. edn. thm. govt.`)
/** Hyphens are tokens, except after these. */
const PREFIXES = `e non pre anti mid re post co over pro multi ex sub semi cross neo psycho socio arch counter intra
  inter vice micro macro un de bi tri ultra pseudo quasi mis extra`.split(/\s+/)
const OPENERS = wordSet(`the a an this that these those there it he she we they i you his her our their my but however
  in if when what so please thanks then yet`)

const capitalisable = (word: string): string => `[${word[0]}${word[0].toUpperCase()}]${word.slice(1)}`

const cut = regexTokeniser([
  ...ADDRESSES,
  abbreviationPattern([...TITLES, ...ABBREVIATIONS]),
  String.raw`(?:[A-Za-z]\.){2,8}(?!\.|${WORD_CHARACTER})|[A-Za-z](?:\.[A-Za-z]){1,7}${WORD_END}`,
  String.raw`(?<![\p{L}&/-])(?!I)\p{Lu}\.$|(?:al|Mon|Wed|Sat|Sun|Mar|Rep|Fig)\.(?!\.)`,
  // Telephone numbers and postcodes, dates, decades, then any other number and its ordinal ending.
  String.raw`(?:1-)?(?:\d{3}[-/])?\d{3}-\d{4}(?!\d)|\d{5}-\d{4}(?!\d)|\d-\d{4}(?!\d)`,
  String.raw`\d{1,2}\/\d{1,2}\/\d{2,4}|\d{1,2}-\d{1,2}-\d{2,4}|\d{4}-\d\d-\d\d|\d\d?\/\d\d(?!\d)`,
  String.raw`(?<!${WORD_CHARACTER})['’]\d\ds?(?!${WORD_CHARACTER}|['’])|\d{1,3}0['’]?s${WORD_END}|\d{1,9}(?:st|nd|rd|th)${WORD_END}`,
  String.raw`\d{1,30}(?:[.:]\d{1,30}|,\d{3}(?!\d)){1,12}|(?<![\p{L}\p{N}.])\.\d+`,
  String.raw`\d{1,30}(?=(?:[ap]\.?m|[AP]\.?M|[kKmM]|[kcm]m|MM|[km]g|[GMK][Bb]|lbs?|oz|ft|hrs?|mins?|yrs?|mph|days?|x)${WORD_END})`,
  String.raw`(?:[bB]\/c|[wW]\/o(?:ut)?|[nN]\/[aA]|[aA]\/[cC]|c\/o)${WORD_END}|[wW]\/|(?:US|[AC])\$|[A-Z]{1,3}&[A-Z]{1,3}${WORD_END}`,
  String.raw`(?:(?:${PREFIXES.map(capitalisable).join('|')})-(?=${WORD_CHARACTER}))?${WORD_CHARACTER}+(?:(?:_|${APOSTROPHE}(?=\p{L}))${WORD_CHARACTER}+){0,20}`,
  String.raw`(?<!${WORD_CHARACTER})['’](?:em|til|cause|s)${WORD_END}`,
  ...EMOTICONS,
  String.raw`[.!?]+|[-=]+|\*+|_+|<+|>+|\++|~+|#+|\$+|''|’’|‘’|\x60\x60`,
])

const CLITIC = new RegExp(`(?:n${APOSTROPHE}t|${APOSTROPHE}(?:s|m|d|ll|re|ve))$`, 'i')
/** Contractions that are written with no apostrophe. The bar shows where they divide. */
const BARE_CONTRACTIONS = new Map(
  `can|not gon|na wan|na got|ta out|ta lem|me gim|me do|nt does|nt did|nt wo|nt ca|nt is|nt are|nt was|nt were|nt
  has|nt have|nt had|nt could|nt would|nt should|nt ai|nt i|m i|ve you|re they|re you|ve that|s there|s what|s he|s she|s`
    .split(/\s+/)
    .map((word) => [word.replace('|', ''), word.indexOf('|')]),
)
const MAY_BE_CONTRACTION = new RegExp(`${APOSTROPHE}|^(?:${[...BARE_CONTRACTIONS.keys()].join('|')})$`, 'i')

function splitContraction(form: string): string[] {
  const fused = BARE_CONTRACTIONS.get(form.toLowerCase())
  if (fused && form !== 'IM') return [form.slice(0, fused), form.slice(fused)]
  const at = form.search(CLITIC)
  return at > 0 && !/^\d+0['’]s$/.test(form) ? [...splitContraction(form.slice(0, at)), form.slice(at)] : [form]
}

/** Splits the full stop off an abbreviation that ends a sentence. */
function withFinalStop(tokens: Token[]): Token[] {
  const { form, surface, after } = tokens[tokens.length - 1]
  if (surface || !/\p{L}\.$/u.test(form)) return tokens
  return tokens.toSpliced(-1, 1, { form: form.slice(0, -1), after: '' }, { form: '.', after })
}

function words(sentence: Token[]): TokenisedSentence {
  const written = withFinalStop(sentence)
  const tokens: Token[] = []
  const multiwords: Multiword[] = []
  let quoted = false
  for (let index = 0; index < written.length; index++) {
    const token = written[index]
    const next = written[index + 1]
    if (token.form === "'" || token.form === '‘' || token.form === '’') quoted = !quoted && token.after === ''
    let { after } = token
    let parts = !token.surface && MAY_BE_CONTRACTION.test(token.form) ? splitContraction(token.form) : undefined
    if (
      after === '' &&
      !quoted &&
      (next?.form === "'" || next?.form === '’' || next?.form === '´') &&
      !token.surface &&
      /\p{L}s$/u.test(token.form)
    ) {
      parts = [token.form, next.form]
      after = written[++index].after
    }
    if (!parts || parts.length === 1) {
      tokens.push(token)
      continue
    }
    multiwords.push({ start: tokens.length, end: tokens.length + parts.length, form: parts.join('') })
    for (const [place, form] of parts.entries()) tokens.push({ form, after: place === parts.length - 1 ? after : '' })
  }
  return multiwords.length > 0 ? { tokens, multiwords } : { tokens }
}

export const ENGLISH: TokeniserRules = { cut, openers: OPENERS, titles: TITLES, lowerCaseStarts: true, words }
