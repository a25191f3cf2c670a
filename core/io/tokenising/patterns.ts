// Tokens that all languages cut alike. A pattern that can fail after reading far has a bound on each
// repetition, which keeps scanning linear whatever the text.

/** A letter, digit or accent, or an invisible character that belongs inside a word, such as the soft hyphen. */
export const WORD_CHARACTER = String.raw`[\p{L}\p{N}\p{M}\u00ad\u200c\u2060]`
export const WORD_END = `(?!${WORD_CHARACTER})`
/** The apostrophe, and what people type for it. */
export const APOSTROPHE = String.raw`['’´ʼ′\x60]`
/** An abbreviation or ordinal whose ending follows its full stop: n.º, M.ª, 1.er. */
export const RAISED_ENDING = String.raw`[\p{L}\d]{1,5}\.(?:[ºª°ᵃᵉᵒʳˢ]{1,3}s?|(?<=\d\.)(?:er|[oa]s?)(?!\p{L}))`

const PATH = String.raw`(?:[^<>"“”«»()\[\]]|\([^()]{1,80}\)){0,2000}`
const PATH_END = String.raw`(?<![.,;:!?'’*…])`
const SUFFIXES = 'com|org|net|edu|gov|mil|info|io|uk|es|eu|docx?|xlsx?|pptx?|pdf|html?|txt|csv|jpe?g|png|gif|zip'

export const ADDRESSES = [
  String.raw`(?:(?:https?|ftp):\/\/|www\.|mailto:)${WORD_CHARACTER}${PATH}${PATH_END}`,
  String.raw`${WORD_CHARACTER}[\p{L}\p{N}_.+-]{0,63}@\w[\w-]{0,62}(?:\.\w[\w-]{0,62}){0,8}`,
  String.raw`\w[\w.-]{0,80}\.(?:${SUFFIXES}|${SUFFIXES.toUpperCase()})${WORD_END}(?:\/${PATH}${PATH_END})?`,
  String.raw`(?<!${WORD_CHARACTER})[@#]\p{L}[\p{L}\p{N}_]*`,
]

export const EMOTICONS = [String.raw`[:;=]['-]?(?:\)+|\(+$|[DPpO]${WORD_END})`, String.raw`^(?:\^_*\^|<3|\(:|:\/|-_-)$`]

const EMOJI = String.raw`\p{Extended_Pictographic}[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]*`
const ANY_CHARACTER = [String.raw`\p{Regional_Indicator}{2}`, `${EMOJI}(?:\\u200d${EMOJI}){0,8}`, '[^]\\p{M}*']

/** Abbreviations in lower case, as a pattern that takes them capitalised too, with their full stop. */
export function abbreviationPattern(abbreviations: Iterable<string>): string {
  const either = [...abbreviations].map((word) => `[${word[0]}${word[0].toUpperCase()}]${word.slice(1, -1)}`)
  return String.raw`(?:${either.join('|').replaceAll('.', '\\.')})\.(?!\.)`
}

const PLAIN_WORD = /^[A-Za-zÀ-ÖØ-öø-ÿ]+[,;]?$/

/** Makes a tokeniser that repeatedly takes the first pattern that matches, or else one character. */
export function regexTokeniser(patterns: readonly string[]): (run: string) => string[] {
  const token = new RegExp([...patterns, ...ANY_CHARACTER].join('|'), 'gu')
  return (run) => {
    if (!PLAIN_WORD.test(run)) return run.match(token) ?? []
    return run.endsWith(',') || run.endsWith(';') ? [run.slice(0, -1), run.slice(-1)] : [run]
  }
}
