// Turns passages of rightly split text into a lexicon, affixes and examples for the three kinds of decision.
import { hashText } from '../../base/hash'
import type { SegmentationChoices, SplitText } from '../../corpus/segmentation'
import type { HashedWeights } from '../../ml/hashed-weights'
import type { Progress } from '../../ml/method'
import { classAt, UPPER } from './characters'
import { boundaryExample, type Example } from './classifier'
import { IN_MULTIWORD, type Lexicon, type Occurrence, SEPARATE, WHOLE } from './lexicon'
import { type Affixes, Analyses, type AnalysisCandidate, analysisOf } from './multiwords'
import { foldCase, Paragraph, type PlacedToken, type TextSpan } from './paragraph'
import type { Passage } from './passages'
import { SentenceBoundaries } from './sentence-boundaries'
import { TokenBoundaries } from './token-boundaries'

export interface Parameters {
  readonly weights: HashedWeights
  readonly lexicon: Lexicon
  readonly affixes: Affixes
  readonly joins: Set<number>
  /** Of the words that hold white space: how many more were spelled with a space than with `_`. */
  spacedForms: number
}

/** Examples see a lexicon without their own fold, so that they meet unknown words as new text does. */
const FOLDS = 10
/** Tokens that are words no more often than this in the other folds teach the analysis of unknown tokens. */
const RARE = 2

/** A gold token, or several with boundaries that cannot be decided one by one, as between two letters. */
interface GoldToken extends TextSpan, Occurrence {
  readonly weight: number
}

interface Prepared extends Passage {
  readonly rules: Paragraph
  readonly tokens: readonly GoldToken[]
}

function goldToken({ gold, weights }: Passage, parts: readonly PlacedToken[], previous?: PlacedToken): GoldToken {
  const [{ start, sentence }, { end }] = [parts[0], parts[parts.length - 1]]
  const separator = parts.some(({ isMultiword }) => isMultiword) ? IN_MULTIWORD : SEPARATE
  const pieces = parts.map((part) => analysisOf(part) || gold.folded.slice(part.start, part.end))
  const analysis = parts.length === 1 ? analysisOf(parts[0]) : pieces.join(separator)
  const isCapitalised = previous?.endsSentence === false ? classAt(gold.text, start) === UPPER : undefined
  return { start, end, form: foldCase(gold.text.slice(start, end)), analysis, isCapitalised, weight: weights[sentence] }
}

function prepare(passage: Passage, split: SplitText, parameters: Parameters, choices: SegmentationChoices): Prepared {
  const { gold, weights } = passage
  const rules = new Paragraph(split(gold.text))
  const boundaries = new TokenBoundaries(rules, parameters.lexicon, parameters.joins, choices)
  boundaries.offsets.forEach((offset, at) => {
    const [key, token] = [boundaries.joinKey(at), gold.tokenAt(offset)]
    if (key === undefined || !token || !weights[token.sentence]) return
    parameters.joins.add(key)
    parameters.spacedForms += token.words[0].form.includes(' ') ? 1 : -1
  })
  const reachable = new Set(boundaries.tokens(() => true).map(({ end }) => end))
  const tokens: GoldToken[] = []
  for (let first = 0, next = 1; next <= gold.tokens.length; next++) {
    const { end, endsSentence } = gold.tokens[next - 1]
    if (!endsSentence && !reachable.has(end) && gold.tokens[next].start === end) continue
    tokens.push(goldToken(passage, gold.tokens.slice(first, next), gold.tokens[first - 1]))
    first = next
  }
  return { ...passage, rules, tokens }
}

function analysisExamples({ analysis, weight }: GoldToken, candidates: readonly AnalysisCandidate[]): Example[] {
  const gold = candidates.findIndex((candidate) => candidate.analysis === analysis)
  return weight > 0 && gold >= 0 && candidates.length > 1 ? [{ candidates, gold, weight }] : []
}

function heldOutExamples(
  passage: Prepared,
  { lexicon, joins, affixes }: Parameters,
  choices: SegmentationChoices,
): Example[] {
  const { gold, rules, tokens, weights } = passage
  const examples: Example[] = []
  const boundaries = new TokenBoundaries(rules, lexicon, joins, choices)
  boundaries.tokens((at) => {
    const offset = boundaries.offsets[at]
    const token = gold.tokenAt(offset - 1)
    const weight = token && weights[token.sentence]
    if (weight) examples.push(boundaryExample(boundaries.candidate(at), token.end === offset, weight))
    return true
  })
  new SentenceBoundaries(rules, tokens, lexicon, choices).ends((candidate, index) => {
    const isEnd = !!gold.tokenEndingAt(tokens[index].end)?.endsSentence
    const weight = Math.max(tokens[index].weight, tokens[index + 1].weight)
    if (weight) examples.push(boundaryExample(candidate, isEnd, weight))
    return isEnd
  })
  const analyses = new Analyses(rules, tokens, lexicon, affixes)
  const seen = new Set<string>()
  tokens.forEach((token, index) => {
    if (seen.has(token.form) || !token.weight || lexicon.countOf(hashText(token.form)) > RARE) return
    seen.add(token.form)
    examples.push(...analysisExamples(token, analyses.ofUnknown(index)))
  })
  return examples
}

function ambiguityExamples({ rules, tokens }: Prepared, { lexicon, affixes }: Parameters): Example[] {
  const analyses = new Analyses(rules, tokens, lexicon, affixes)
  return tokens.flatMap((token, index) => {
    const counts = lexicon.tokens.get(token.form)
    return counts && counts.size > 1 ? analysisExamples(token, analyses.ofKnown(index, counts)) : []
  })
}

/** Adds the passages to all the parameters but the weights, and gives the examples that the weights must fit. */
export function collectExamples(
  passages: readonly Passage[],
  split: SplitText,
  parameters: Parameters,
  choices: SegmentationChoices,
  progress: Progress,
): Example[] {
  const count = (some: readonly Prepared[], sign: number): void => {
    for (const { tokens } of some)
      for (const token of tokens) if (token.weight) parameters.lexicon.add(token, sign * token.weight)
  }
  const prepared = passages.map((passage, index) => {
    progress(index / passages.length / 2)
    return prepare(passage, split, parameters, choices)
  })
  count(prepared, 1)
  for (const { form, analysis, weight } of prepared.flatMap(({ tokens }) => tokens))
    if (weight && analysis !== WHOLE) parameters.affixes.learn(form, analysis)
  const examples = [prepared.flatMap((passage) => ambiguityExamples(passage, parameters))]
  const size = Math.ceil(prepared.length / FOLDS)
  for (let start = 0; start < prepared.length; start += size) {
    progress((1 + start / prepared.length) / 2)
    const fold = prepared.slice(start, start + size)
    count(fold, -1)
    examples.push(fold.flatMap((passage) => heldOutExamples(passage, parameters, choices)))
    count(fold, 1)
  }
  return examples.flat()
}
