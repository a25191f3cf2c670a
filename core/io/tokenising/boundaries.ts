// Rule-based sentence boundary detection over the written tokens of a paragraph.
import type { Token } from '../../corpus/sentence'
import type { TokeniserRules } from './conventions'

/** Text with no sentence punctuation is cut so that no sentence has more written tokens than this. */
export const LONGEST_SENTENCE = 200

const TERMINAL = /^[\p{Sentence_Terminal}…\u037e]+$/u
const UNSPACED_TERMINAL = /[。！？｡]/
const CLOSER = /^(?:[\p{Pe}\p{Pf}"'“‘«]|''|’’)$/u
const EMOTICON = /^[:;=]['-]?[()DP]+$/
const CONTINUES = /^[,;:)\]]$/
const LOWER_CASE = /^\p{Ll}/u
const CAPITAL = /^\p{Lu}/u
const BULLET = /^[•◦▪‣●]$/
const LINE_BREAK = /[\n\r\u0085\u2028]/

/** The end of the sentence that starts at `start`. */
export function sentenceEnd(tokens: readonly Token[], start: number, conventions: TokeniserRules): number {
  const limit = Math.min(tokens.length, start + LONGEST_SENTENCE)
  for (let index = start; index < limit; index++) {
    const { form, after } = tokens[index]
    if (after !== ' ' && LINE_BREAK.test(after) && BULLET.test(tokens[index + 1]?.form ?? '')) return index + 1
    const last = form.charCodeAt(form.length - 1)
    if (last >= 0x41 && last <= 0xff) continue
    const isTerminal = TERMINAL.test(form)
    if (!isTerminal && !form.endsWith('.')) continue
    const end = afterClosers(tokens, index + 1, limit)
    if (end === tokens.length) return end
    const ends = isTerminal
      ? punctuationEnds(tokens, start, index, end, conventions)
      : abbreviationEnds(form, tokens[end], conventions)
    if (ends) return end
  }
  return limit === tokens.length ? limit : bestForcedBreak(tokens, start, limit)
}

/** Quotes, brackets and emoticons stay with the sentence that they close. */
function afterClosers(tokens: readonly Token[], from: number, limit: number): number {
  let end = from
  for (; end < limit; end++) {
    const { form } = tokens[end]
    const touches = tokens[end - 1].after === ''
    const opens = /[“‘«]/.test(form) && tokens[end].after === ''
    const closes = touches ? (CLOSER.test(form) && !opens) || TERMINAL.test(form) : form === '»' && tokens[end].after
    if (!closes && !EMOTICON.test(form)) break
  }
  return end
}

function punctuationEnds(
  tokens: readonly Token[],
  start: number,
  index: number,
  end: number,
  { lowerCaseStarts }: TokeniserRules,
): boolean {
  const { form } = tokens[index]
  const next = tokens[end]
  const previous = index > start ? tokens[index - 1].form : ''
  if (UNSPACED_TERMINAL.test(form)) return true
  if (!previous || CONTINUES.test(next.form) || TERMINAL.test(next.form)) return false
  if (tokens[end - 1].after === '')
    return form === '.' && /^\p{Ll}{2}/u.test(previous) && /^\p{Lu}\p{Ll}/u.test(next.form)
  if (form === '.' && index === start + 1 && /^(?:\d\d?|[a-z]|[IVX]+)$/.test(previous)) return false
  if (form === '.' && /^[A-HJ-Z]$/.test(previous)) return false
  if (form === '.' && /^(?:nos?|p|art|fig|ch)$/i.test(previous) && /^\d/.test(next.form)) return false
  // A dash may introduce a speech tag: —¿Vienes? —preguntó.
  const word = /^[-–—]+$/.test(next.form) ? (tokens[end + 1]?.form ?? '') : next.form
  if (form.endsWith('..') || form === '…') return (CAPITAL.test(word) && word !== 'I') || /^[¿¡]/.test(word)
  if (!LOWER_CASE.test(word)) return true
  if (end > index + 1 || word !== next.form) return false
  // Before lower case, a short word and a full stop are likelier to be an abbreviation that is not listed.
  return form === '.' ? previous.length > (lowerCaseStarts ? 3 : 5) : lowerCaseStarts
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
