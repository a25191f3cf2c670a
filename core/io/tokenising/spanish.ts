// The conventions of AnCora (Taulé, Martí and Recasens 2008): contractions and clitics stay whole, while names, dates,
// percentages and set phrases are joined into one token.
import type { Token } from '../../corpus/sentence'
import { type TokenisedSentence, type TokeniserRules, wordSet } from './conventions'
import { abbreviationPattern, ADDRESSES, EMOTICONS, RAISED_ENDING, regexTokeniser, WORD_CHARACTER } from './patterns'
import { withContractionsSplit } from './spanish-contractions'
import { nameLength, OPENERS } from './spanish-names'
import { dateLength, numberLength } from './spanish-numbers'
import { fixedExpressionLength } from './spanish-phrases'

const TITLES = wordSet(
  'sr. sra. srta. sres. dr. dra. dña. prof. lic. ing. sto. sta. excmo. ilmo. avda. av. vs. ej. cf. sras. dres. profa. excma. ilma. gral. arq. mons. fr. pdte. tte. cnel. mtro. mtra. ldo. lda. cfr. vid. pza. ctra. mr. mrs.',
)
const ABBREVIATIONS = wordSet(`ud. uds. vd. vds. etc. pág. págs. pp. núm. vol. aprox. tel. dpto. cía. hnos. ptas. pts.
  admón. apdo. dcha. izq. izda. máx. mín. jr. cap. caps. art. arts. fig. figs. ed. eds. edit. vols. núms. nro. op. cit. ibíd. ibid. íd. trad. coord. comp. depto. dcho. izdo. entlo. esq. tfno. teléf. cta. atte. ltda. prov. hab. dir. apdos. párr. feb. abr. ago. sept. oct. nov. dic.`)

const cut = regexTokeniser([
  ...ADDRESSES,
  abbreviationPattern([...TITLES, ...ABBREVIATIONS]),
  RAISED_ENDING,
  String.raw`(?<=^|\()[a-df-hj-np-tv-xz]\.(?=$|[,;)])`,
  String.raw`(?:\p{Lu}{1,2}\.|\p{Ll}\.){2,8}(?!\.|${WORD_CHARACTER})|(?<![\p{L}\p{N}-])(?:\p{Lu}|EE|UU)\.$`,
  String.raw`\d{1,30}(?:[.,:/'-]\d{1,30}){0,12}(?:%|\.?[ºª]|(?!${WORD_CHARACTER}|-\p{L}))`,
  String.raw`${WORD_CHARACTER}+(?:[-_'’´\x60·&]${WORD_CHARACTER}+){0,20}`,
  ...EMOTICONS,
  String.raw`\.{2,}|-{2,}|\*+|_+|=+`,
])

function words(written: Token[]): TokenisedSentence {
  const lower = written.map(({ form }) => form.toLowerCase())
  const tokens: Token[] = []
  for (let start = 0; start < written.length;) {
    const length = Math.max(
      fixedExpressionLength(lower, start),
      dateLength(lower, start),
      numberLength(lower, start),
      nameLength(written, start),
    )
    tokens.push(length > 1 ? join(written.slice(start, start + length)) : written[start])
    start += Math.max(length, 1)
  }
  return { tokens }
}

function join(tokens: readonly Token[]): Token {
  const { after } = tokens[tokens.length - 1]
  const spaced = tokens.map((token) => (token.surface ?? token.form) + token.after).join('')
  const surface = spaced.slice(0, spaced.length - after.length)
  return { form: tokens.map(({ form }) => form).join('_'), surface, after }
}

export const SPANISH: TokeniserRules = { cut, openers: OPENERS, titles: TITLES, lowerCaseStarts: false, words }

/** As in the GSD treebank of Universal Dependencies: nothing is joined, and contractions are multiwords. */
export const SPANISH_UD: TokeniserRules = {
  ...SPANISH,
  cut: (run) => (run.includes('%') ? cut(run).flatMap((piece) => piece.split(/(?<=\d)(?=%$)/)) : cut(run)),
  words: withContractionsSplit,
}
