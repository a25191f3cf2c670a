// Splits a paragraph again, starting from the rules' result: tokens first, then sentences, then each token's words.
import type { Multiword, Sentence, Token } from '../../corpus/sentence'
import { wordOf } from '../../corpus/spelling'
import { scoreOf } from './classifier'
import { type Analysis, IN_MULTIWORD, WHOLE } from './lexicon'
import { Analyses, analysisOf, spell } from './multiwords'
import type { Paragraph, TextSpan } from './paragraph'
import { SentenceBoundaries } from './sentence-boundaries'
import { type Constraints, TokenBoundaries } from './token-boundaries'
import type { Parameters } from './training'

const WHITE_SPACE = /[\s\u0085\u200b]+/g

function bestAnalysis(analyses: Analyses, index: number, form: string, { lexicon, weights }: Parameters): Analysis {
  const counts = lexicon.tokens.get(form)
  if (counts?.size === 1) return counts.keys().next().value ?? WHOLE
  const candidates = counts ? analyses.ofKnown(index, counts) : analyses.ofUnknown(index)
  if (candidates.length === 1) return candidates[0].analysis
  const scores = candidates.map((candidate) => scoreOf(weights, candidate))
  return candidates[scores.indexOf(Math.max(...scores))].analysis
}

/** The token's words, and whether they make a multiword. */
function wordsFor(
  rules: Paragraph,
  span: TextSpan,
  analysis: Analysis,
  after: string,
  joiner: string,
): [readonly Token[], boolean] {
  const written = rules.text.slice(span.start, span.end)
  const forms = analysis === WHOLE ? [] : spell(analysis, written).filter(Boolean)
  if (forms.length < 2) return [[wordOf(written.replace(WHITE_SPACE, joiner), written, after)], false]
  const words = forms.map((form, index) => ({ form, after: index === forms.length - 1 ? after : '' }))
  return [words, analysis.includes(IN_MULTIWORD) || forms.join('') !== written]
}

function tokensOf(
  rules: Paragraph,
  { lexicon, joins, weights }: Parameters,
  choices: Constraints,
): readonly TextSpan[] {
  if (choices.spacesOnly) return rules.tokens
  const boundaries = new TokenBoundaries(rules, lexicon, joins, choices)
  return boundaries.tokens((at) => scoreOf(weights, boundaries.candidate(at)) > 0)
}

export function decode(rules: Paragraph, parameters: Parameters, choices: Constraints): Omit<Sentence, 'id'>[] {
  const { lexicon, affixes, weights } = parameters
  const spans = tokensOf(rules, parameters, choices)
  const ends = choices.sentencePerLine
    ? spans.flatMap(({ end }, index) => (rules.tokenEndingAt(end)?.endsSentence ? index + 1 : []))
    : new SentenceBoundaries(rules, spans, lexicon, choices).ends((candidate) => scoreOf(weights, candidate) > 0)
  const analyses = new Analyses(rules, spans, lexicon, affixes)
  const joiner = parameters.spacedForms > 0 ? ' ' : '_'
  return ends.map((end, place) => {
    const tokens: Token[] = []
    const multiwords: Multiword[] = []
    for (let index = place ? ends[place - 1] : 0; index < end; index++) {
      const span = spans[index]
      const analysis = choices.spacesOnly
        ? analysisOf(rules.tokens[index])
        : bestAnalysis(analyses, index, rules.folded.slice(span.start, span.end), parameters)
      const ruled = rules.tokenSpanning(span)
      // Where the rules agree, their spelling of the words is kept.
      if (ruled && analysisOf(ruled) === analysis) {
        if (ruled.isMultiword)
          multiwords.push({
            start: tokens.length,
            end: tokens.length + ruled.words.length,
            form: rules.text.slice(span.start, span.end),
          })
        for (const word of ruled.words) tokens.push(word)
        continue
      }
      const after = rules.text.slice(span.end, spans[index + 1]?.start)
      const [words, isMultiword] = wordsFor(rules, span, analysis, after, joiner)
      const start = tokens.length
      if (isMultiword)
        multiwords.push({ start, end: start + words.length, form: rules.text.slice(span.start, span.end) })
      tokens.push(...words)
    }
    const before = place === 0 && rules.text.slice(0, spans[0].start)
    return { tokens, ...(multiwords.length > 0 && { multiwords }), ...(before && { before }) }
  })
}
