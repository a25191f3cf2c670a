// String helpers for readers and writers. Unlike `\s` and `trim`, they keep the no-break space and U+2028 inside words.
import { LIMITS } from './limits'

/** A word takes three items at most, as in `[NP owls ]`, so a line with this many is past every limit. */
const MAX_ITEMS = 4 * LIMITS.sentenceWords

export function isBlank(line: string): boolean {
  return /^[ \t]*$/.test(line)
}

export function withoutTrailingSpace(line: string): string {
  let end = line.length
  while (line[end - 1] === ' ' || line[end - 1] === '\t') end--
  return line.slice(0, end)
}

export function withoutOuterSpace(field: string): string {
  return withoutTrailingSpace(field).replace(/^ +/, '')
}

/** Splits at spaces and tabs. Stops at `MAX_ITEMS`, so that an overlong line is refused quickly. */
export function splitAtSpaces(line: string): string[] {
  if (line.length > MAX_ITEMS) return line.split(/[ \t]+/, MAX_ITEMS).filter(Boolean)
  return line.match(/[^ \t]+/g) ?? []
}

/** Whether the value has a space or a control character. On short words, a loop is faster than a regular expression. */
function hasSpace(value: string): boolean {
  for (let at = 0; at < value.length; at++) if (value.charCodeAt(at) <= 0x20) return true
  return false
}

/** For a format that separates with spaces. */
export function withUnderscores(value: string): string {
  return hasSpace(value) ? value.replace(/[ \t\r\n]+/g, '_') : value
}

/** For a format that separates with tabs and line ends. */
export function onOneLine(value: string): string {
  return hasSpace(value) && /[\t\r\n]/.test(value) ? value.replace(/[ \t\r\n]+/g, ' ') : value
}

export function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.length && items.filter(test).length / items.length
}
