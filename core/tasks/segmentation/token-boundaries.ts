// Where written tokens end. Each possible boundary is classified on its own, from the text around it, the rules'
// decision and the known words that end, start or lie there, as in KyTea (Neubig, Nakata and Mori, 2011).
import { hashText } from '../../base/hash'
import type { SegmentationChoices } from '../../corpus/segmentation'
import {
  classAt,
  coarseShapeOf,
  DIGIT,
  isLetter,
  LOWER,
  MARK,
  shapeOf,
  SPACE,
  SYMBOL,
  UNSPACED,
  UPPER,
} from './characters'
import { boundaryCandidate, type Candidate, combine, combine3, featuresOf } from './classifier'
import type { Lexicon } from './lexicon'
import { LINE_BREAK, type Paragraph, type TextSpan } from './paragraph'

/** The most pieces in a word that is looked up. */
const LONGEST_LOOKUP = 5
/** The first and last piece of each n-gram. Piece 0 follows the position. */
// prettier-ignore
const NGRAMS = [[-2, -2], [-1, -1], [0, 0], [1, 1], [-2, -1], [-1, 0], [0, 1], [-3, -1], [-2, 0], [-1, 1], [0, 2], [-2, 1]]
const ADDRESS = /:\/\/.|^www\..|.@\w/

function continuesPiece(previous: number, next: number): boolean {
  if (next === MARK) return previous !== SPACE
  if (isLetter(previous)) return next === LOWER || (next === UPPER && previous === UPPER)
  return next === previous && (next === DIGIT || next === SPACE)
}

/** Whether the user has listed the token as an abbreviation, with or without its full stop. */
export function isListedAbbreviation(folded: string, { abbreviations }: SegmentationChoices): boolean {
  return (
    folded.endsWith('.') && !!abbreviations?.some((word) => [folded, folded.slice(0, -1)].includes(word.toLowerCase()))
  )
}

/**
 * A paragraph in pieces that are never cut: runs of letters, digits or white space, and other characters singly.
 * Position `at` lies before piece `at`.
 */
export class TokenBoundaries {
  /** The offset of each position, the end of the text included. */
  readonly offsets: number[] = []
  private readonly classes: number[] = []
  private readonly hashes: number[] = []
  private readonly knownLengths: Int8Array

  /** `joins` has the keys of the pairs of pieces that have been seen in one token with white space between them. */
  constructor(
    private readonly rules: Paragraph,
    private readonly lexicon: Lexicon,
    private readonly joins: ReadonlySet<number>,
    private readonly choices: SegmentationChoices,
  ) {
    const { text, folded, tokenIndices } = rules
    const { offsets, classes, hashes } = this
    for (let offset = 0, previous = -1; offset < text.length; offset++) {
      const next = tokenIndices[offset] < 0 ? SPACE : classAt(text, offset)
      if (tokenIndices[offset] !== tokenIndices[offset - 1] || !continuesPiece(previous, next)) {
        offsets.push(offset)
        classes.push(next)
        previous = next
      } else if (next !== MARK) previous = next
    }
    offsets.push(text.length)
    for (let at = 0; at < classes.length; at++)
      hashes.push(classes[at] === SPACE ? 0 : hashText(folded, offsets[at], offsets[at + 1]))
    this.knownLengths = new Int8Array(classes.length).fill(-1)
  }

  /** The tokens, with `isBoundary` deciding each position that is open to doubt, and the rules the others. */
  tokens(isBoundary: (at: number) => boolean): TextSpan[] {
    const { offsets, rules } = this
    const spans: TextSpan[] = []
    for (let at = 1, start = -1; at < offsets.length; at++) {
      if (rules.tokenIndices[offsets[at - 1]] < 0 || (start < 0 && this.isInnerSpace(at - 1))) continue
      if (start < 0) start = offsets[at - 1]
      if (!(this.isOpen(at) ? isBoundary(at) : rules.tokenEndingAt(offsets[at]))) continue
      spans.push({ start, end: offsets[at] })
      start = -1
    }
    return spans
  }

  /** The key in `joins` for the position, if white space follows it. */
  joinKey(at: number): number | undefined {
    const isGap = this.classes[at] === SPACE && at > 0 && at + 1 < this.classes.length
    return isGap ? combine(this.hashes[at - 1], this.hashes[at + 1]) : undefined
  }

  private isInnerSpace(at: number): boolean {
    const token = this.rules.tokenAt(this.offsets[at])
    return this.classes[at] === SPACE && token?.start !== this.offsets[at] && token?.end !== this.offsets[at + 1]
  }

  private isOpen(at: number): boolean {
    const { classes, offsets, rules, choices } = this
    const offset = offsets[at]
    const token = rules.tokenAt(offset - 1)
    if (!token || at === classes.length || classes[at - 1] === SPACE) return false
    const isInside = token.end > offset
    if (classes[at] === SPACE) {
      const key = this.joinKey(at)
      if (key === undefined) return false
      const isNumber = classes[at - 1] === DIGIT && classes[at + 1] === DIGIT
      if (!isInside && !isNumber && !this.joins.has(key)) return false
      // A word that the rules have joined across the end of a line stays joined, and no others are.
      if (
        LINE_BREAK.test(rules.text.slice(offset, offsets[at + 1])) &&
        (!isInside || /[-‐\u00ad]/.test(rules.text[offset - 1]))
      )
        return false
    }
    if (!isInside && token.endsSentence && choices.sentencePerLine) return false
    if (choices.letters?.includes(rules.text[offset - 1]) || choices.letters?.includes(rules.text[offset])) return false
    if (rules.text[offset - 1] === '\u200d') return false
    const form = rules.folded.slice(token.start, token.end)
    return !(isInside && ADDRESS.test(form.slice(0, 80))) && !isListedAbbreviation(form, choices)
  }

  /** Bit n - 1 is set if the n pieces from this one are a known word. */
  private knownFrom(at: number): number {
    const { offsets, knownLengths } = this
    if (at < 0 || at >= knownLengths.length) return 0
    if (knownLengths[at] >= 0) return knownLengths[at]
    let bits = 0
    for (let length = 1; length <= LONGEST_LOOKUP && at + length < offsets.length; length++)
      if (this.lexicon.words.has(this.rules.folded.slice(offsets[at], offsets[at + length]))) bits |= 1 << (length - 1)
    return (knownLengths[at] = bits)
  }

  /** The lengths of the longest known words that end at the position, start there and cross it. */
  private knownAround(at: number): [number, number, number] {
    let [ending, crossing] = [0, 0]
    for (let back = 1; back <= LONGEST_LOOKUP; back++) {
      const bits = this.knownFrom(at - back)
      if (bits & (1 << (back - 1))) ending = back
      if (bits >> back) crossing = Math.max(crossing, 32 - Math.clz32(bits))
    }
    return [ending, 32 - Math.clz32(this.knownFrom(at)), crossing]
  }

  candidate(at: number): Candidate {
    const { offsets, classes, hashes, rules } = this
    const { text, folded } = rules
    const offset = offsets[at]
    const has = (piece: number): boolean => piece >= 0 && piece < classes.length
    const word = (step: number): number => (has(at + step) ? hashes[at + step] : 0)
    const shape = (step: number): number =>
      has(at + step) ? shapeOf(text, offsets[at + step], offsets[at + step + 1]) : SPACE
    const coarse = (step: number): number => (has(at + step) ? coarseShapeOf(text, offsets[at + step]) : SPACE)
    const ending = (step: number): number =>
      word(step) && hashText(folded, Math.max(offsets[at + step], offsets[at + step + 1] - 2), offsets[at + step + 1])
    const [l1, r1] = [word(-1), word(0)]
    const [left, right] = [combine(shape(-2), shape(-1)), combine(shape(0), shape(1))]
    const inner = combine(coarse(-1), coarse(0))
    const outer = combine3(coarse(-2), inner, coarse(1))
    const [before, after] = [rules.tokenAt(offset - 1), rules.tokenAt(offset)]
    const rule = Number(before?.end === offset)
    const [start, end] = [Math.max(before?.start ?? offset, offset - 30), Math.min(after?.end ?? offset, offset + 30)]
    const [ruleLeft, ruleRight] = [hashText(folded, start, offset), hashText(folded, offset, end)]
    const ruleLengths = combine3(rule, Math.min(offset - start, 4), Math.min(end - offset, 4))
    const [ends, starts, crosses] = this.knownAround(at)
    const isKnown = (from: number, to: number): number => Number(this.lexicon.words.has(folded.slice(from, to)))
    const ruleKnown = rule ? isKnown(start, offset) + 2 * isKnown(offset, end) : 4 + isKnown(start, end)
    const sideOf = (step: number): number => (isLetter(classes[at + step]) ? LOWER : Math.min(coarse(step), UNSPACED))
    const group = combine(sideOf(-1), sideOf(0))
    // prettier-ignore
    const general = featuresOf(group, [
      rule, combine(rule, inner), combine(rule, outer), combine3(coarse(-3), outer, coarse(2)), left, right, combine(left, right),
      combine(rule, l1), combine(rule, r1), combine(l1, coarse(0)), combine(coarse(-1), r1), ending(-1), ending(-2),
      combine(ruleLengths, inner), combine(rule, ruleLeft), combine(rule, ruleRight), combine3(rule, ruleLeft, ruleRight),
      combine(ruleLengths, l1), combine(ruleLengths, r1), combine(ruleLengths, ruleKnown),
      ends, starts, combine(rule, crosses), combine3(ends, starts, crosses),
    ])
    const features: number[] = []
    for (const [first, last] of NGRAMS) {
      let [hash, hasWord] = [combine3(~group, first, last), false]
      for (let step = first; step <= last; step++) {
        hash = combine(hash, word(step))
        hasWord ||= classes[at + step] !== SYMBOL && word(step) !== 0
      }
      ;(hasWord ? features : general).push(hash >>> 4)
    }
    // A word beyond a symbol, as in l' or -se, says more than the word beside the position.
    for (const [symbol, beyond] of [
      [-1, -2],
      [0, 1],
    ]) {
      if (classes[at + symbol] !== SYMBOL || !isLetter(classes[at + beyond])) continue
      features.push(
        ...featuresOf(combine3(symbol, word(symbol), word(beyond)), [rule, group, inner, combine(rule, group)]),
      )
    }
    return boundaryCandidate(features, general, rule === 1)
  }
}
