import type { LabelledSpan, Span } from '../../corpus/values'
import { outermostFirst } from './brackets'
import type { TreePins } from './parser'

interface CellPins extends Span {
  /** From the top down. */
  readonly pinned: string[]
  readonly rejected: string[]
  isCleared?: boolean
}

/** Whether `wanted` is a subsequence of `labels`. */
export function hasSubsequence(labels: readonly string[], wanted: readonly string[]): boolean {
  return labels.reduce((found, label) => found + Number(label === wanted[found]), 0) === wanted.length
}

/** A sentence's pins, by span. */
export class SpanPins {
  readonly cells = new Map<number, CellPins>()
  private readonly crossing: Uint8Array

  constructor(
    { brackets, rejected, cleared = [] }: TreePins,
    private readonly length: number,
  ) {
    this.crossing = new Uint8Array((length + 1) ** 2)
    for (const bracket of brackets) this.cellFor(bracket).pinned.push(bracket.label)
    for (const { start, end } of this.cells.values())
      for (let inner = start + 1; inner < end; inner++) {
        for (let before = 0; before < start; before++) this.crossing[this.cellIndex(before, inner)] = 1
        for (let after = end + 1; after <= length; after++) this.crossing[this.cellIndex(inner, after)] = 1
      }
    for (const bracket of rejected) {
      const cell = this.cellFor(bracket)
      if (!cell.pinned.includes(bracket.label)) cell.rejected.push(bracket.label)
    }
    for (const bracket of cleared) this.cellFor(bracket).isCleared = true
  }

  cellIndex(start: number, end: number): number {
    return start * (this.length + 1) + end
  }

  at(start: number, end: number): CellPins | undefined {
    return this.cells.get(this.cellIndex(start, end))
  }

  readonly canSpan = (start: number, end: number): boolean => this.crossing[this.cellIndex(start, end)] === 0

  private cellFor({ start, end }: Span): CellPins {
    const cell = this.at(start, end) ?? { start, end, pinned: [], rejected: [] }
    this.cells.set(this.cellIndex(start, end), cell)
    return cell
  }
}

export const isWithin = (inner: Span, outer: Span): boolean => inner.start >= outer.start && inner.end <= outer.end

export function shifted<Bracket extends LabelledSpan>(brackets: readonly Bracket[], by: number): Bracket[] {
  return brackets.map((bracket) => ({ ...bracket, start: bracket.start + by, end: bracket.end + by }))
}

/** Splits a span into pieces of at most `longest` words that cross no pin, preferably just after punctuation. */
export function splitLongSpan(span: Span, words: readonly string[], pinned: readonly Span[], longest: number): Span[] {
  const { start, end } = span
  if (end - start <= longest) return [span]
  const isInsidePin = new Uint8Array(end + 1)
  for (const pin of pinned)
    if (isWithin(pin, span) && outermostFirst(pin, span) !== 0) isInsidePin.fill(1, pin.start + 1, pin.end)
  let [cut, least] = [start, Infinity]
  for (let at = start + 1; at < end; at++) {
    const bonus = /^[.;:!?]+$/.test(words[at - 1]) ? 0.4 : words[at - 1] === ',' ? 0.25 : 0
    const cost = Math.abs((at - start) / (end - start) - 0.5) - bonus
    if (!isInsidePin[at] && cost < least) [cut, least] = [at, cost]
  }
  const halves = [
    { start, end: cut },
    { start: cut, end },
  ]
  return halves.flatMap((half) => splitLongSpan(half, words, pinned, longest))
}

/** The rejected brackets whose span has no bracket now, except for the whole sentence, which needs a root. */
export function clearedAmong(
  rejected: readonly LabelledSpan[],
  current: readonly Span[],
  length: number,
): LabelledSpan[] {
  const spans = [...current, { start: 0, end: length }]
  return rejected.filter(({ start, end }) => !spans.some((span) => span.start === start && span.end === end))
}
