// Cuts the text between spaces into tokens, across what only the layout put there: direction marks and line-end hyphens.
import type { Token } from '../../corpus/sentence'
import { type TokeniserRules, wordSet } from './conventions'

const DIRECTION_MARK = String.raw`[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]`
const IS_DIRECTION_MARK = new RegExp(DIRECTION_MARK)
const LINE_END = String.raw`[ \t]*(?:\r\n|[\n\r])[ \t]*`
const LAYOUT = new RegExp(String.raw`(${DIRECTION_MARK}+|[-‐\u00ad]${LINE_END})`)
const BROKEN_WORD = new RegExp(
  String.raw`(?<=[\p{L}\p{M}])(?:\u00ad${LINE_END}(?=\p{L})|(?<=[\p{L}\p{M}]{2})[-‐]${LINE_END}(?=(\p{Ll}+)))`,
  'uy',
)
/** After one of these, the hyphen was left hanging on purpose: "pre- and post-war". */
const CONJUNCTIONS = wordSet('and or und oder bzw och eller og y ou')
const FIRST_OF_COMPOUND = wordSet(
  'well self half ill non twenty thirty forty fifty sixty seventy eighty ninety peut celui celle ceux celles porte demi après arrière',
)
const LAST_OF_COMPOUND = wordSet('elle elles ils nous vous même mêmes')
const SUFFIXES = wordSet('ness ish less sense ed ing ment')

/** Unicode's white space, with the zero-width space and the byte-order mark, which would be invisible words. */
function isSpace(code: number): boolean {
  if (code <= 0xa0) return code === 0x20 || (code >= 0x09 && code <= 0x0d) || code === 0x85 || code === 0xa0
  return code >= 0x1680 && /[\s\u200b]/.test(String.fromCharCode(code))
}

function isDirectionMark(code: number): boolean {
  return (code === 0x61c || (code >= 0x200e && code <= 0x2069)) && IS_DIRECTION_MARK.test(String.fromCharCode(code))
}

/** The end of the spacing that starts at `from`. A direction mark beside a space counts as spacing. */
export function spacingEnd(text: string, from: number): number {
  let end = from
  while (end < text.length && (isSpace(text.charCodeAt(end)) || isDirectionMark(text.charCodeAt(end)))) end++
  return end
}

/** The end of the text that starts at `from` and has no spacing, but for the line ends of broken words if `mends`. */
export function runEnd(text: string, from: number, mends: boolean): number {
  let end = from
  for (;;) {
    while (end < text.length && !isSpace(text.charCodeAt(end))) end++
    const last = text.charCodeAt(end - 1)
    if (!mends || (last !== 0x2d && last !== 0xad && last !== 0x2010)) break
    BROKEN_WORD.lastIndex = end - 1
    const broken = BROKEN_WORD.exec(text)
    if (!broken || CONJUNCTIONS.has(broken[1])) break
    end = BROKEN_WORD.lastIndex
  }
  while (isDirectionMark(text.charCodeAt(end - 1))) end--
  return end
}

/** Whether a hyphen at a line end is part of the spelling, as the word's other hyphens or the rest of `text` show. */
function isSpelt(before: string, after: string, text: string): boolean {
  const left = /[\p{L}\p{M}-]*$/u.exec(before.slice(-40))?.[0] ?? ''
  const right = /^[\p{L}\p{M}]*(?:-\p{L})?/u.exec(after)?.[0] ?? ''
  const isCompound = LAST_OF_COMPOUND.has(right) || (FIRST_OF_COMPOUND.has(left.toLowerCase()) && !SUFFIXES.has(right))
  return isCompound || (left + right).includes('-') || text.includes(`${left}-${right}`)
}

export const hasLayout = (text: string): boolean => LAYOUT.test(text)

/** Cuts a run as it would read without its layout, which is kept in the tokens' spacing and surface. */
export function cutAcrossLayout(run: string, cut: TokeniserRules['cut'], context: string): Token[] {
  const parts = run.split(LAYOUT)
  const removed = new Map<number, string>()
  let plain = parts[0]
  for (let index = 1; index < parts.length; index += 2) {
    const keeps = /^[-‐]/.test(parts[index]) && isSpelt(parts[index - 1], parts[index + 1], context)
    if (keeps) plain += parts[index][0]
    removed.set(plain.length, (removed.get(plain.length) ?? '') + parts[index].slice(keeps ? 1 : 0))
    plain += parts[index + 1]
  }
  let offset = 0
  return cut(plain).map((form) => {
    let written = ''
    for (let at = 0; at < form.length; at++) written += form[at] + (removed.get(++offset) ?? '')
    let end = written.length
    while (end > form.length && spacingEnd(written, end - 1) === written.length) end--
    const [surface, after] = [written.slice(0, end), written.slice(end)]
    return surface === form ? { form, after } : { form, surface, after }
  })
}
