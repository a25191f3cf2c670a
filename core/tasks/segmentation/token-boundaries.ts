// Where written tokens end. Each possible boundary is classified on its own, from the text around it, the rules'
// decision and the known words that end, start or lie there, as in KyTea (Neubig, Nakata and Mori, 2011).
import { EMPTY_HASH, extendHash, hashText } from '../../base/hash'
import type { SegmentationChoices } from '../../corpus/segmentation'
import { hasLayout } from '../../io/tokenising/runs'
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
/** Empty pieces at each end of a row of features, so that a window never leaves the row. */
const MARGIN = 5
const ADDRESS = /:\/\/.|^www\..|.@\w/

export interface Constraints extends SegmentationChoices {
  /** Whether the text has spaces between the words of a script that is usually written without them. */
  readonly isSpaced?: boolean
}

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
  /** These rows start at `MARGIN`, and are filled only near the positions that are scored. */
  private readonly shapes: number[]
  private readonly coarseShapes: number[]
  private readonly endings: number[]
  /** Bit n - 1 is set if the n pieces from this one are a known word. */
  private readonly knownLengths: number[]
  private described = 0

  /** `joins` has the keys of the pairs of pieces that have been seen in one token with white space between them. */
  constructor(
    private readonly rules: Paragraph,
    private readonly lexicon: Lexicon,
    private readonly joins: ReadonlySet<number>,
    private readonly choices: Constraints,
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
    const row = (): number[] => new Array<number>(classes.length + 2 * MARGIN).fill(0)
    this.shapes = row()
    this.coarseShapes = row()
    this.endings = row()
    this.knownLengths = row()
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
      if (!isInside && LINE_BREAK.test(rules.text.slice(offset, offsets[at + 1]))) return false
    }
    if (!isInside && token.endsSentence && choices.sentencePerLine) return false
    if (choices.letters?.includes(rules.text[offset - 1]) || choices.letters?.includes(rules.text[offset])) return false
    if (rules.text[offset - 1] === '\u200d') return false
    if (choices.isSpaced && classes[at - 1] >= UNSPACED && classes[at] >= UNSPACED) return false
    if (isInside && token.words[0].surface !== undefined && hasLayout(token.words[0].surface)) return false
    const mayBeAddress = isInside && classes[at] < UNSPACED
    if (mayBeAddress && ADDRESS.test(rules.folded.slice(token.start, Math.min(token.end, token.start + 80))))
      return false
    return !choices.abbreviations || !isListedAbbreviation(rules.folded.slice(token.start, token.end), choices)
  }

  /** Fills the rows around a position. Positions must come in order. */
  private describeAround(at: number): void {
    const { offsets, classes, lexicon } = this
    const { text, folded } = this.rules
    const limit = Math.min(at + 3, classes.length)
    for (let piece = Math.max(this.described, at - MARGIN); piece < limit; piece++) {
      if (classes[piece] === SPACE) continue
      const start = offsets[piece]
      const end = offsets[piece + 1]
      this.shapes[MARGIN + piece] = shapeOf(text, start, end)
      this.coarseShapes[MARGIN + piece] = coarseShapeOf(text, start)
      this.endings[MARGIN + piece] = hashText(folded, Math.max(start, end - 2), end)
      let bits = 0
      for (
        let length = 1, offset = start, hash = EMPTY_HASH;
        length <= LONGEST_LOOKUP && piece + length < offsets.length;
        length++
      ) {
        if (classes[piece + length - 1] === SPACE) break
        for (; offset < offsets[piece + length]; offset++) hash = extendHash(hash, folded.charCodeAt(offset))
        if (lexicon.countOf(hash)) bits |= 1 << (length - 1)
      }
      this.knownLengths[MARGIN + piece] = bits
    }
    this.described = limit
  }

  private word(piece: number): number {
    return piece >= 0 && piece < this.hashes.length ? this.hashes[piece] : 0
  }

  private classOf(piece: number): number {
    return piece >= 0 && piece < this.classes.length ? this.classes[piece] : SPACE
  }

  /** Positions share weights if they have the same kinds of character on each side. */
  private kindOf(piece: number): number {
    return isLetter(this.classes[piece]) ? LOWER : Math.min(this.coarseShapes[MARGIN + piece], UNSPACED)
  }

  candidate(at: number): Candidate {
    this.describeAround(at)
    const rule = Number(!!this.rules.tokenEndingAt(this.offsets[at]))
    const group = combine(this.kindOf(at - 1), this.kindOf(at))
    const general = featuresOf(group, this.generalValues(at, rule))
    const features: number[] = []
    for (let index = 0; index < NGRAMS.length; index++) {
      let hash = group + index
      let hasWord = false
      for (let piece = at + NGRAMS[index][0]; piece <= at + NGRAMS[index][1]; piece++) {
        hash = combine(hash, this.word(piece))
        hasWord ||= this.classOf(piece) !== SYMBOL && this.classOf(piece) !== SPACE
      }
      ;(hasWord ? features : general).push(hash >>> 4)
    }
    // A word beyond a symbol, as in l' or -se, says more than the word beside the position.
    for (let symbol = at - 1, beyond = at - 2; symbol <= at; symbol++, beyond += 3) {
      if (this.classOf(symbol) !== SYMBOL || !isLetter(this.classOf(beyond))) continue
      const affix = combine3(symbol - at, this.word(symbol), this.word(beyond))
      features.push(...featuresOf(affix, [rule, group, combine(rule, group), this.classOf(2 * at - 1 - symbol)]))
    }
    return boundaryCandidate(features, general, rule === 1)
  }

  /** Shapes, the rules' tokens, and the lengths of the longest known words that end here, start here and cross here. */
  private generalValues(at: number, rule: number): number[] {
    const { rules, lexicon, shapes, coarseShapes: coarse, endings, knownLengths } = this
    const offset = this.offsets[at]
    const row = MARGIN + at
    const previous = this.word(at - 1)
    const next = this.word(at)
    const left = combine(shapes[row - 2], shapes[row - 1])
    const right = combine(shapes[row], shapes[row + 1])
    const inner = combine(coarse[row - 1], coarse[row])
    const outer = combine3(coarse[row - 2], inner, coarse[row + 1])

    const start = Math.max(rules.tokenAt(offset - 1)?.start ?? offset, offset - 30)
    const end = Math.min(rules.tokenAt(offset)?.end ?? offset, offset + 30)
    const ruleLeft = hashText(rules.folded, start, offset)
    const ruleRight = hashText(rules.folded, offset, end)
    const ruleLengths = combine3(rule, Math.min(offset - start, 4), Math.min(end - offset, 4))
    const ruleKnown = rule
      ? Math.sign(lexicon.countOf(ruleLeft)) + 2 * Math.sign(lexicon.countOf(ruleRight))
      : Math.sign(lexicon.countOf(hashText(rules.folded, start, end)))

    const starting = 32 - Math.clz32(knownLengths[row])
    let ending = 0
    let crossing = 0
    for (let back = 1; back <= LONGEST_LOOKUP; back++) {
      const bits = knownLengths[row - back]
      if (bits & (1 << (back - 1))) ending = back
      if (bits >> back) crossing = Math.max(crossing, 32 - Math.clz32(bits))
    }
    // prettier-ignore
    return [
      rule, combine(rule, inner), combine(rule, outer), combine3(coarse[row - 3], outer, coarse[row + 2]),
      left, right, combine(left, right), endings[row - 1], endings[row - 2],
      combine(rule, previous), combine(rule, next), combine(previous, coarse[row]), combine(coarse[row - 1], next),
      combine(rule, ruleLeft), combine(rule, ruleRight), combine3(rule, ruleLeft, ruleRight),
      combine(ruleLengths, inner), combine(ruleLengths, previous), combine(ruleLengths, next),
      combine(ruleLengths, ruleKnown), ending, starting, combine(rule, crossing), combine3(ending, starting, crossing),
    ]
  }
}
