// Where sentences end, given the written tokens. Only punctuation, capitals and line ends suggest a boundary.
import { hashText } from '../../base/hash'
import type { SegmentationChoices } from '../../corpus/segmentation'
import { classAt, coarseShapeOf, shapeOf, SYMBOL, UPPER } from './characters'
import { boundaryCandidate, type Candidate, combine, combine3, featuresOf, logBucket } from './classifier'
import type { Lexicon } from './lexicon'
import { LINE_BREAK, type Paragraph, type TextSpan } from './paragraph'
import { isListedAbbreviation } from './token-boundaries'

/** A sentence of this many tokens ends at the rules' next boundary, so that none grows without limit. */
const LONG_SENTENCE = 100
/** Chinese and Japanese are written with or without a space between sentences, so a space there is no evidence. */
const FIRST_CJK = 0x3000
const [AFTER_WORD, AFTER_SYMBOL, ANYWHERE, AT_LINE_END] = [1, 2, 3, 4]
const LOOKAHEAD = 17

export class SentenceBoundaries {
  constructor(
    private readonly rules: Paragraph,
    private readonly tokens: readonly TextSpan[],
    private readonly lexicon: Lexicon,
    private readonly choices: SegmentationChoices,
  ) {}

  /** The number of tokens before each sentence's end. `isBoundary` decides whether one follows the token at `index`. */
  ends(isBoundary: (candidate: Candidate, index: number) => boolean): number[] {
    const { tokens, rules } = this
    const ends: number[] = []
    for (let index = 0, first = 0, depth = 0, ruleSentence = 0; index < tokens.length - 1; index++) {
      const { start, end } = tokens[index]
      const character = classAt(rules.text, start) === SYMBOL && rules.text[start]
      if (character && '([«“「（'.includes(character)) depth++
      else if (character && ')]»”」）'.includes(character)) depth = Math.max(0, depth - 1)
      const rule = !!rules.tokenEndingAt(end)?.endsSentence
      const nextRuleSentence = rules.tokenAt(tokens[index + 1].start)?.sentence ?? ruleSentence
      const length = index + 1 - first
      const isOverlong = length >= LONG_SENTENCE && nextRuleSentence > ruleSentence
      ruleSentence = nextRuleSentence
      if (
        !isOverlong &&
        !(this.isOpen(index, rule) ? isBoundary(this.candidate(index, rule, length, depth), index) : rule)
      )
        continue
      ends.push((first = index + 1))
      depth = 0
    }
    return [...ends, tokens.length]
  }

  private isOpen(index: number, rule: boolean): boolean {
    const { text, folded } = this.rules
    const [{ start, end }, next] = [this.tokens[index], this.tokens[index + 1].start]
    const isLikely =
      rule ||
      classAt(text, end - 1) === SYMBOL ||
      (next > end && (classAt(text, next) === UPPER || this.endsLine(index)))
    return isLikely && !isListedAbbreviation(folded.slice(start, end), this.choices)
  }

  private endsLine(index: number): boolean {
    const [from, to] = [this.tokens[index].end, this.tokens[index + 1].start]
    return (to > from + 1 || this.rules.text[from] !== ' ') && LINE_BREAK.test(this.rules.text.slice(from, to))
  }

  private candidate(index: number, rulesSplit: boolean, length: number, depth: number): Candidate {
    const { tokens, lexicon } = this
    const { text, folded } = this.rules
    const read = (step: number, value: (token: TextSpan) => number): number =>
      index + step >= 0 && index + step < tokens.length ? value(tokens[index + step]) : 0
    const word = (step: number): number => read(step, ({ start, end }) => hashText(folded, start, end))
    const shape = (step: number): number => read(step, ({ start, end }) => shapeOf(text, start, end))
    const coarse = (step: number): number =>
      read(step, ({ start, end }) => {
        const isSpaced = tokens[index + step + 1]?.start !== end && text.charCodeAt(end - 1) < FIRST_CJK
        return combine(coarseShapeOf(text, start), Number(isSpaced))
      })
    const casing = (step: number): number =>
      read(step, ({ start, end }) => {
        const form = folded.slice(start, end)
        const [lower, upper] = [lexicon.lowerCase.get(form) ?? 0, lexicon.capitalised.get(form) ?? 0]
        const usual = lower + upper === 0 ? 0 : lower > 10 * upper ? (lower > 5 ? 1 : 2) : lower > upper ? 3 : 4
        return combine(coarseShapeOf(text, start), usual)
      })
    const { start, end } = tokens[index]
    const rule = Number(rulesSplit)
    const [last, next] = [word(0), word(1)]
    const opening = coarseShapeOf(text, tokens[index + 1].start)
    const pair = combine(coarse(0), opening)
    const group = classAt(text, end - 1) === SYMBOL ? combine(AFTER_SYMBOL, text.charCodeAt(end - 1)) : AFTER_WORD
    const previous = word(-1)
    const [size, remaining] = [logBucket(length), logBucket(this.tokensToRuleEnd(index))]
    // prettier-ignore
    const features = featuresOf(group, [
      previous, combine(previous, last), combine3(previous, last, opening), combine(next, opening), combine(last, next),
      combine(next, word(2)), combine3(next, opening, casing(2)),
    ])
    // prettier-ignore
    const general = featuresOf(~group, [
      rule, combine(rule, pair), last, combine(last, opening), hashText(folded, Math.max(start, end - 2), end),
      combine(shape(0), opening), combine3(shape(-1), coarse(0), opening), combine(coarse(-1), pair),
      combine3(coarse(-2), coarse(-1), pair), combine3(coarse(0), coarse(1), coarse(2)),
      casing(1), combine(casing(0), casing(1)), combine(casing(1), casing(2)), combine(casing(-1), casing(1)),
      combine(size, pair), combine(Math.min(depth, 2), pair), combine(word(1 - length), pair),
      combine(remaining, pair), combine3(size, remaining, casing(1)), combine3(coarse(1), casing(2), coarse(0)),
    ])
    features.push(...featuresOf(ANYWHERE, [combine(next, opening)]))
    // Treebanks have no line ends, so a line end adds features and changes none.
    if (this.endsLine(index))
      features.push(...featuresOf(AT_LINE_END, [rule, combine(group, opening), casing(1), size]))
    return boundaryCandidate(features, general, rulesSplit)
  }

  /** How many tokens follow, up to the rules' next end of a sentence or a limit. */
  private tokensToRuleEnd(index: number): number {
    const { tokens, rules } = this
    let count = 1
    while (
      count < LOOKAHEAD &&
      index + count < tokens.length - 1 &&
      !rules.tokenEndingAt(tokens[index + count].end)?.endsSentence
    )
      count++
    return count
  }
}
