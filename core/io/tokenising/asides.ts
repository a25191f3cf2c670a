// What may surround a sentence's final mark: footnote marks, brackets, reporting clauses and the markers of lists.
import type { Token } from '../../corpus/sentence'
import { wordSet } from './conventions'

export const LINE_BREAK = /[\n\r\u0085\u2028]/
export const CAPITAL = /^\p{Lu}/u

const formAt = (tokens: readonly Token[], index: number): string => tokens[index]?.form ?? ''

/** The number of tokens in the footnote mark that starts at `at`, after a final mark, or 0. */
export function footnoteLength(tokens: readonly Token[], at: number): number {
  const { form, after } = tokens[at]
  const gap = tokens[at - 1].after
  const isLast = (end: number): boolean => end === tokens.length || /^[\p{Lu}\p{Lo}[]/u.test(tokens[end].form)
  if (form === '[' && !LINE_BREAK.test(gap)) {
    const length = tokens.slice(at, at + 8).findIndex((token) => token.form === ']') + 1
    return length && (gap === '' || (/^\d/.test(formAt(tokens, at + 1)) && isLast(at + length))) ? length : 0
  }
  if (gap !== '') return 0
  if (/^[¹²³⁰-⁹*†‡]+$/.test(form)) return after || at + 1 === tokens.length ? 1 : 0
  if (form === '(')
    return /^\d\d?$/.test(formAt(tokens, at + 1)) && formAt(tokens, at + 2) === ')' && isLast(at + 3) ? 3 : 0
  const followsWord = /\p{Ll}{3}$|^[)"”»]$/u.test(formAt(tokens, at - 2)) && /^[.?!"”»]$/.test(tokens[at - 1].form)
  return followsWord && /^\d{1,3}(?:,\d{1,3})*$/.test(form) && isLast(at + 1) && (after || at + 1 === tokens.length)
    ? 1
    : 0
}

const BRACKETS = new Map(
  ['()', '[]', '（）', '《》', '〈〉', '【】', '“”', '「」', '『』'].map(([open, close]) => [open, close]),
)
const LONGEST_ASIDE = 25

/** Where the title or aside closes that holds the mark at `index`, or -1. */
export function asideEnd(tokens: readonly Token[], start: number, index: number): number {
  const closed = new Set<string>()
  for (let open = index - 1; open >= Math.max(start, index - LONGEST_ASIDE); open--) {
    const { form } = tokens[open]
    const close = BRACKETS.get(form)
    if (!close || closed.has(close)) {
      closed.add(form)
      continue
    }
    const length = tokens.slice(index, index + LONGEST_ASIDE).findIndex((token) => token.form === close)
    if (length < 0) return -1
    // In Japanese, a particle makes what is quoted a part of the sentence.
    if (/[《〈]/.test(form) || /^[をはがのにも]$/.test(formAt(tokens, index + length + 1))) return index + length
    if (open === start) return -1
    // A quotation is an aside only in a script with no spaces, and where nothing introduces it as speech.
    if (/[“「『]/.test(form) && (tokens[open - 1].after || /[：:，,、说說道问問]$/.test(tokens[open - 1].form)))
      return -1
    return index + length
  }
  return -1
}

const SPEECH_VERBS =
  wordSet(`said says asked asks replied replies answered cried cries shouted shouts yelled called whispered
  muttered murmured exclaimed demanded wondered added snapped screamed repeated inquired enquired insisted begged gasped
  continued protested roared sighed thought told urged warned`)
const STARTS_OBJECT = wordSet('nothing that no a an it he she they we i if whether :')

/** Whether the words from `at` only say who spoke the quotation before them. */
export function isReportingClause(tokens: readonly Token[], at: number): boolean {
  if (/^(?:と|って|라고|하고)$/.test(tokens[at].form)) return true
  for (let index = at; index < Math.min(tokens.length, at + 6); index++) {
    const { form } = tokens[index]
    const next = formAt(tokens, index + 1)
    if (/[问問说說道喊叫答]$/.test(form) && next === '。') return true
    if (index > at && SPEECH_VERBS.has(form)) return !STARTS_OBJECT.has(next.toLowerCase())
    if (!/^[\p{Lu}\p{Lo}]|ly$/u.test(form)) return false
  }
  return false
}

/** The number, letter or sign that marks an item of a list at `at`, if there is one. */
function markerAt(tokens: readonly Token[], at: number): string | undefined {
  const { form, after } = tokens[at]
  if (/^[-*–]$/.test(form)) return after ? form : undefined
  if (/^(?:\d\d?|[a-z])\.$/.test(form)) return form.slice(0, -1)
  if (form === '(')
    return /^(?:\d\d?|[a-z])\)$/.test(formAt(tokens, at + 1) + formAt(tokens, at + 2)) ? tokens[at + 1].form : undefined
  return /^(?:\d\d?|[a-z])$/.test(form) && !after && /^[.)、]$/.test(formAt(tokens, at + 1)) ? form : undefined
}

const LONGEST_ITEM = 80

/** Whether the line that starts at `at` is an item of a list, and no part of the sentence that starts at `start`. */
export function startsItem(tokens: readonly Token[], start: number, at: number): boolean {
  if (/^[•◦▪‣●]$/.test(tokens[at].form)) return true
  const marker = markerAt(tokens, at)
  if (!marker) return false
  if (/^[:：]$/.test(tokens[at - 1].form) || markerAt(tokens, start)) return true
  // Wrapped prose may start a line with a number too, so a neighbouring item must confirm the list.
  const following = /\d/.test(marker) ? String(Number(marker) + 1) : marker === 'a' ? 'b' : marker
  for (let index = at + 1; index < Math.min(tokens.length, at + LONGEST_ITEM); index++) {
    if (LINE_BREAK.test(tokens[index - 1].after) && markerAt(tokens, index) === following) return true
  }
  return false
}
