// Whether values look like tags, lemmas, ids or running text, for files that do not say what they hold.
import { shareOf } from '../lines'

/** `NNS`, `PRP$`, `ncms000`, `Fp`, `.` or `-LRB-`. */
export const looksLikeTag = (value: string): boolean =>
  /^(?:[A-Z][A-Z$\d+:_|-]*|[a-zA-Z]+\d\w*|F[a-z]{1,2}|[^\p{L}\p{N}]{1,2}|-[LR]RB-)$/u.test(value)

/** A lemma is usually its word or shares the word's first two letters, and a tag does not. */
export function resemblesLemma(word: string, value: string): boolean {
  const start = (text: string): string => text.slice(0, 2).toLowerCase()
  return start(word) === start(value) && /[\p{Ll}\p{Lo}]/u.test(value)
}

export const isFullStop = (word: string): boolean => /^[.?!…。？！؟।]+$/.test(word)
export const isClosingMark = (word: string): boolean => /^(?:[)\]»”’]|''|-RRB-)$/.test(word)

const distinctShare = (values: readonly string[]): number => new Set(values).size / values.length

/** Ids, offsets, times and probabilities. Whole numbers that repeat may be tags. */
export function areMeasures(values: readonly string[]): boolean {
  if (values.length < 2 || !values.every((value) => /^-?\d+(?:[-.,:_e]+\d+)*$/.test(value))) return false
  return values.some((value) => /^0[.,]\d/.test(value)) || (values.length > 2 && distinctShare(values) > 0.8)
}

/** Whether lines with tabs are turns of speech or numbered lines of text, and not a word each. */
export function isTabbedText(lines: readonly string[]): boolean {
  const rows = lines
    .slice(0, 500)
    .map((line) => line.split('\t', 8).map((cell) => cell.trim()))
    .filter((cells) => cells.length > 1)
  if (rows.length < Math.min(lines.length, 500) / 2) return false
  if (shareOf(rows, ([speaker]) => /^[*%]?\p{L}[\p{L}\p{N} .]*[:：]$/u.test(speaker)) > 0.6) return true
  const firsts = rows.map(([first]) => first)
  const hasSpeakers = distinctShare(firsts) < 0.7 || areMeasures(firsts)
  const isSentence = (cell = ''): boolean => /\p{L} .*[.?!…]["”»]?$|\p{Lo}{2}[。？！]$/u.test(cell)
  const isPhrase = (cell = ''): boolean => /[\p{Ll}\p{Lo}],? [\p{Ll}\p{Lo}]/u.test(cell)
  return [0, 1, 2, 3, 4].some((at) => {
    const cells = rows.map((row) => row[at] ?? '')
    // A translation that is repeated on each word's row is not running text.
    if (distinctShare(cells) < 0.6) return false
    const share = shareOf(cells, (cell) => isSentence(cell) || (hasSpeakers && at > 0 && isPhrase(cell)))
    const isLong = (cell: string): boolean => /^(?![A-Z]{2})\p{L}{2,}(?: [\p{Ll}\p{Lo}]+){2}/u.test(cell)
    if (at === 1 && shareOf(cells, isPhrase) > 0.6 && shareOf(cells, isLong) > 0.3) return true
    return share >= 0.5 || (at === 1 && hasSpeakers && shareOf(cells, (cell) => /^\p{Lu}.+[.?!]$/u.test(cell)) > 0.8)
  })
}

export const SPLIT_AT_STOPS = [
  'the file does not mark its sentences, so they were split at full stops',
  'el archivo no marca sus oraciones, así que se han separado por los puntos',
] as const
