// Toolbox lines up its lines with spaces. It counts bytes, other programs count characters, and people count nothing.
import { splitAtSpaces } from '../../lines'
import { NO_VALUE } from './markers'

/** For each item of the line above, the items that stand under it. */
export type Cells = string[][]

const encoder = new TextEncoder()
export const byteLength = (text: string): number => encoder.encode(text).length

/** Accents were composed on reading, so the file may have been lined up with them apart. */
const WIDTHS: readonly ((text: string) => number)[] = [
  byteLength,
  (text) => [...text].length,
  (text) => [...text.replace(/\p{M}/gu, '')].length,
  (text) => byteLength(text.normalize('NFD')),
  (text) => [...text.normalize('NFD')].length,
]

function placed(line: string, width: (text: string) => number): { item: string; start: number; end: number }[] {
  let end = 0
  return Array.from(line.matchAll(/([ \t]*)([^ \t]*)/g), ([, gap, item]) => {
    const start = end + gap.length
    end = start + width(item)
    return { item, start, end }
  }).filter(({ item }) => item)
}

function cellsByWidth(above: string, below: string, width: (text: string) => number): Cells | undefined {
  const starts = placed(above, width).map(({ start }) => start)
  const cells = starts.map((): string[] => [])
  let at = 0
  for (const { item, start, end } of placed(below, width)) {
    while (starts[at + 1] <= start) at++
    if (!cells[at] || end >= starts[at + 1] || (cells[at].length === 0 && start !== starts[at])) return
    cells[at].push(item)
  }
  return cells
}

const filled = (cells: Cells): number => cells.filter((cell) => cell.length > 0).length

/** The cells, if by some way of counting each starts in its column and ends before the next. */
export function cellsByColumn(above: string, below: string): Cells | undefined {
  let best: Cells | undefined
  for (const width of WIDTHS) {
    const cells = cellsByWidth(above, below, width) ?? cellsByWidth(above.trimStart(), below.trimStart(), width)
    if (cells && filled(cells) === cells.length) return cells
    if (cells && (!best || filled(cells) > filled(best))) best = cells
  }
  return best
}

const joinsLeft = (item = ''): boolean => /^[-=~]/.test(item)
const joinsRight = (item = ''): boolean => /[-=~]$/.test(item)
const isPunctuation = (word: string): boolean => /^\p{P}+$/u.test(word)

/** Groups morphemes into words by the hyphens of their affixes. */
export function cellsByHyphens(items: readonly string[]): Cells {
  const cells: Cells = []
  items.forEach((item, at) => {
    if (at > 0 && (joinsLeft(item) || joinsRight(items[at - 1]))) cells[cells.length - 1].push(item)
    else cells.push([item])
  })
  return cells
}

/** The items under each word: by columns, or else by hyphens. Punctuation may have none. */
export function cellsUnderWords(text: string, below: string): Cells | undefined {
  const [words, items] = [splitAtSpaces(text), splitAtSpaces(below)]
  const byColumn = cellsByColumn(text, below)
  const isWholeWord = (cell: string[], at: number): boolean =>
    isPunctuation(words[at]) || (cell.length > 0 && !joinsLeft(cell[0]) && !joinsRight(cell.at(-1)))
  if (byColumn?.every(isWholeWord)) return byColumn
  const groups = cellsByHyphens(items)
  if (groups.length === words.length) return groups
  if (byColumn && filled(byColumn) === words.length) return byColumn
  if (groups.length === words.filter((word) => !isPunctuation(word)).length)
    return words.map((word) => (isPunctuation(word) ? [] : (groups.shift() ?? [])))
  return items.length === words.length && !byColumn ? items.map((item) => [item]) : byColumn
}

/** Joins a word's values with the boundaries that its morphemes have: `grind -PST` is `grind-PST`. */
export function joinMorphemes(values: readonly string[], morphemes = values): string {
  const kept = [...values.keys()].filter((at) => values.length === 1 || !/^[-=~]$/.test(morphemes[at]))
  const parts = kept.map((at, place) => {
    const value = place < kept.length - 1 ? values[at].replace(/[-=~]$/, '') : values[at]
    if (place === 0) return value || NO_VALUE
    const boundary = /^[-=~]/.exec(morphemes[at]) ?? /[-=~]$/.exec(morphemes[at - 1])
    return (boundary?.[0] ?? '-') + (value.replace(/^[-=~]/, '') || NO_VALUE)
  })
  return parts.every((part) => part.replace(/^[-=~]/, '') === NO_VALUE) ? '' : parts.join('')
}
