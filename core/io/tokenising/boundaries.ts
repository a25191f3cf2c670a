// Rule-based sentence boundary detection over the written tokens of a paragraph.
import type { Token } from '../../corpus/sentence'
import { asideEnd, CAPITAL, footnoteLength, isReportingClause, LINE_BREAK, startsItem } from './asides'
import type { TokeniserRules } from './conventions'

/** Text with no sentence punctuation is cut so that no sentence has more written tokens than this. */
export const LONGEST_SENTENCE = 200

const TERMINAL = /^[\p{Sentence_Terminal}…\u037e]+$/u
const UNSPACED_TERMINAL = /[。！？｡]/
const CLOSER = /^(?:[\p{Pe}\p{Pf}"'“‘«]|''|’’)$/u
const EMOTICON = /^[:;=]['-]?[()DP]+$/
const CONTINUES = /^[,;:)\]]$/
const LOWER_CASE = /^\p{Ll}/u
const EMOJI = /^(?![©®™])[\p{Extended_Pictographic}\p{Regional_Indicator}]/u
const GREEK = /\p{sc=Greek}$/u
/** Ordinary words that are abbreviations before a number. */
const BEFORE_NUMBER =
  /^(?:nos?|p|arts?|figs?|ch|chap|cap|sec|sect|tab|ex|vol|para?|ref|app|col|op|ed|lib|min|max|ca?)$/i
const NUMBER = /^\(?(?:\d|[IVX]{2,}$|[VX]$)/
const VOWEL = /[aeiouyаеиоуыэюяαεηιουω]/

/** The end of the sentence that starts at `start`. */
export function sentenceEnd(tokens: readonly Token[], start: number, conventions: TokeniserRules): number {
  const limit = Math.min(tokens.length, start + LONGEST_SENTENCE)
  for (let index = start; index < limit; index++) {
    const { form, after } = tokens[index]
    if (after !== ' ' && LINE_BREAK.test(after) && index + 1 < tokens.length && startsItem(tokens, start, index + 1))
      return index + 1
    const last = form.charCodeAt(form.length - 1)
    if (last >= 0x41 && last <= 0xff) continue
    const isTerminal = TERMINAL.test(form) || (form === ';' && isGreekQuestion(tokens, index))
    if (!isTerminal && !form.endsWith('.')) continue
    const end = afterClosers(tokens, index + 1, limit)
    if (end === tokens.length) return end
    if (isTerminal && isInsideAside(tokens, start, index, end, conventions)) continue
    const ends = isTerminal
      ? punctuationEnds(tokens, start, index, end, conventions)
      : index > start && (isEraBeforeCapital(tokens, index, end) || abbreviationEnds(form, tokens[end], conventions))
    if (ends) return end
  }
  return limit === tokens.length ? limit : bestForcedBreak(tokens, start, limit)
}

/** Unicode's normal forms turn the Greek question mark into a semicolon. */
function isGreekQuestion(tokens: readonly Token[], index: number): boolean {
  return (
    (GREEK.test(tokens[index - 1]?.form ?? '') && !/^[a-z]/.test(tokens[index + 1]?.form ?? '')) ||
    (GREEK.test(tokens[index - 2]?.form ?? '') && /^(?=\p{Lu})\p{sc=Greek}/u.test(tokens[index + 1]?.form ?? ''))
  )
}

function isInsideAside(
  tokens: readonly Token[],
  start: number,
  index: number,
  end: number,
  { openers }: TokeniserRules,
): boolean {
  if (!/[?!？！]/.test(tokens[index].form)) return false
  const close = asideEnd(tokens, start, index)
  return (
    close >= end || (close >= 0 && !(CAPITAL.test(tokens[end].form) && openers.has(tokens[end].form.toLowerCase())))
  )
}

/** Quotes, brackets, footnote marks, emoticons and emoji stay with the sentence that they close. */
function afterClosers(tokens: readonly Token[], from: number, limit: number): number {
  let end = from
  for (; end < limit; end++) {
    const { form } = tokens[end]
    const touches = tokens[end - 1].after === ''
    const opens = /[“‘«]/.test(form) && tokens[end].after === '' && end + 1 < tokens.length
    const closes = touches ? (CLOSER.test(form) && !opens) || TERMINAL.test(form) : form === '»' && tokens[end].after
    if (closes || EMOTICON.test(form) || (EMOJI.test(form) && !LINE_BREAK.test(tokens[end - 1].after))) continue
    const length = footnoteLength(tokens, end)
    if (length === 0 || end + length > limit) break
    end += length - 1
  }
  return end
}

function punctuationEnds(
  tokens: readonly Token[],
  start: number,
  index: number,
  end: number,
  { lowerCaseStarts, openers }: TokeniserRules,
): boolean {
  const { form } = tokens[index]
  const next = tokens[end]
  const previous = index > start ? tokens[index - 1].form : ''
  const last = tokens[end - 1]
  const isQuoted = end > index + 1 && CLOSER.test(last.form) && !LINE_BREAK.test(last.after)
  if (isQuoted && (/[?!？！]/.test(form) || next.form === 'と') && isReportingClause(tokens, end)) return false
  if (UNSPACED_TERMINAL.test(form)) return true
  if (!previous || CONTINUES.test(next.form) || TERMINAL.test(next.form)) return false
  if (last.after === '' && !EMOJI.test(last.form) && last.form !== ']')
    return form === '.' && /^\p{Ll}{2}/u.test(previous) && /^\p{Lu}\p{Ll}/u.test(next.form)
  if (form === '.' && index === start + 1 && /^(?:\d\d?|[a-z]|[IVX]+)$/.test(previous)) return false
  if (form === '.' && previous === '1' && tokens[index - 2]?.form === ':' && tokens[index - 2].after) return false
  if (form === '.' && /^(?!I)\p{Lu}$/u.test(previous) && tokens[index - 2]?.form !== '°') return false
  if (
    form === '.' &&
    BEFORE_NUMBER.test(previous) &&
    NUMBER.test(next.form === '(' ? `(${tokens[end + 1]?.form}` : next.form)
  )
    return false
  // A dash may introduce a speech tag: —¿Vienes? —preguntó.
  const word = /^[-–—]+$/.test(next.form) ? (tokens[end + 1]?.form ?? '') : next.form
  if (form.endsWith('..') || form === '…') return (CAPITAL.test(word) && word !== 'I') || /^[¿¡]/.test(word)
  if (!LOWER_CASE.test(word)) return true
  if (end > index + 1 || word !== next.form) return false
  const isLowerCaseText = LOWER_CASE.test(tokens[start].form)
  if (form !== '.') return lowerCaseStarts || isLowerCaseText
  const isWord = previous.length > 1 && VOWEL.test(previous.normalize('NFD'))
  if (isWord && (isLowerCaseText || (lowerCaseStarts && openers.has(word)))) return true
  // Before lower case, a short word and a full stop are likelier to be an abbreviation that is not listed.
  return previous.length > (lowerCaseStarts ? 3 : 5)
}

/** The C of "a. C." and "d. C." is no initial of the name that follows. */
function isEraBeforeCapital(tokens: readonly Token[], index: number, end: number): boolean {
  return tokens[index].form === 'C.' && /^[ad]\.$/.test(tokens[index - 1].form) && CAPITAL.test(tokens[end].form)
}

function abbreviationEnds(form: string, next: Token, { titles, openers }: TokeniserRules): boolean {
  if (titles.has(form.toLowerCase())) return false
  if (next.form === '¿' || next.form === '¡') return true
  return CAPITAL.test(next.form) && (form === 'etc.' || openers.has(next.form.toLowerCase()))
}

/** Where to cut an overlong sentence: at the last of the strongest breaks in its last three quarters. */
function bestForcedBreak(tokens: readonly Token[], start: number, limit: number): number {
  let [best, bestStrength] = [limit, 0]
  for (let end = start + LONGEST_SENTENCE / 4; end <= limit; end++) {
    const { form, after } = tokens[end - 1]
    const punctuation = /^[;:；]$/.test(form) ? 4 : /^[,，、،]$/.test(form) ? 2 : 0
    const line = LINE_BREAK.test(after) ? (CAPITAL.test(tokens[end].form) ? 5 : 1) : 0
    const strength = punctuation + line + (after ? 1 : 0)
    if (strength >= bestStrength) [best, bestStrength] = [end, strength]
  }
  return best
}
