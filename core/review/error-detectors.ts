// An error detector for each layer: finds where a model and the rest of the corpus disagree with approved annotation.
import { overlap } from '../corpus/revise'
import { type Layer, type Sentence, tagsOf, wordsOf } from '../corpus/sentence'
import type { LabelledSpan, Span } from '../corpus/values'
import type { ComponentName, ComponentTypes } from '../pipeline/components'
import { bracketsOf } from '../tasks/constituency/brackets'
import { NO_PINS } from '../tasks/constituency/parser'
import type { Suspect } from './suspect'
import type { VariationIndex } from './variation-index'

type DetectedError = Omit<Suspect, 'sentence'>
type PredictedSpan = LabelledSpan & { readonly probability?: number }

export interface ErrorDetector<Name extends ComponentName> {
  readonly task: Name
  decisionsOf(sentence: Sentence): readonly LabelledSpan[]
  detect(model: ComponentTypes[Name], sentence: Sentence, contexts: VariationIndex): DetectedError[]
}

/** The model's opinion counts for as much as this many identical contexts. */
const MODEL_WEIGHT = 3
/** For a span that the model merely left out, and for methods without probabilities. */
const UNKNOWN_PROBABILITY = 0.5

export const sameWords = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end
export const containsSpan = (a: Span, b: Span): boolean => a.start <= b.start && b.end <= a.end
export const spansCross = (a: Span, b: Span): boolean => overlap(a, b) && !containsSpan(a, b) && !containsSpan(b, a)

/** A label's probability: the model's as a prior, updated by the label's count in identical contexts. */
const posterior = (probability: number, votes: number, allVotes: number): number =>
  (MODEL_WEIGHT * probability + votes) / (MODEL_WEIGHT + allVotes)

function detectTagErrors(tagger: ComponentTypes['tag'], sentence: Sentence, contexts: VariationIndex): DetectedError[] {
  const tags = tagsOf(sentence)
  // With every word pinned, each is judged in the light of its neighbours' approved tags.
  return tagger.analyse(wordsOf(sentence), tags).candidates.flatMap((candidates, start): DetectedError | [] => {
    const [given, end] = [tags[start], start + 1]
    const uses = contexts.of(sentence, { start, end })
    if (uses.length === 1 && candidates.every(({ tag }) => tag === given)) return []
    const allVotes = uses.reduce((sum, { count }) => sum + count, -1)
    const evidenceFor = (tag: string): { tag: string; probability: number; votes: number; chance: number } => {
      const probability = candidates.find((candidate) => candidate.tag === tag)?.probability ?? 0
      const votes = (uses.find(({ label }) => label === tag)?.count ?? 0) - Number(tag === given)
      return { tag, probability, votes, chance: posterior(probability, votes, allVotes) }
    }
    const own = evidenceFor(given)
    const rivals = [...candidates.map(({ tag }) => tag), ...uses.map(({ label }) => label)]
    const [rival] = rivals
      .filter((tag) => tag !== given)
      .map(evidenceFor)
      .sort((a, b) => b.chance - a.chance)
    const example = uses.find(({ label }) => label === rival.tag)?.places[0]
    const elsewhere = { given: own.votes, suggested: rival.votes, example }
    // The constant lowers the score where both tags are improbable, as for an unknown word.
    const score = rival.chance / (rival.chance + own.chance + 0.005)
    return { layer: 'tags', start, end, given, suggested: rival.tag, score, probability: rival.probability, elsewhere }
  })
}

function detectSpanErrors(
  layer: Layer,
  sentence: Sentence,
  approved: readonly LabelledSpan[],
  proposed: readonly PredictedSpan[],
  contexts: VariationIndex,
): DetectedError[] {
  const clash = layer === 'chunks' ? overlap : spansCross
  const lacking = (spans: readonly LabelledSpan[]) => (span: LabelledSpan) =>
    !spans.some((other) => sameWords(span, other) && span.label === other.label)
  const [disputed, added] = [approved.filter(lacking(proposed)), proposed.filter(lacking(approved))]
  const usesOf = (span: LabelledSpan): ReturnType<VariationIndex['of']>[number] | undefined =>
    contexts.of(sentence, span).find(({ label }) => label === span.label)
  const votesFor = (spans: readonly LabelledSpan[]): number =>
    spans.length ? Math.min(...spans.map((span) => (usesOf(span)?.count ?? 1) - 1)) : 0
  const errorAt = ({ start, end }: Span, rivals: readonly LabelledSpan[], proposal?: PredictedSpan): DetectedError => {
    const uses = proposal && usesOf(proposal)
    const elsewhere = { given: votesFor(rivals), suggested: uses?.count ?? 0, example: uses?.places[0] }
    const probability = proposal?.probability ?? UNKNOWN_PROBABILITY
    const score = posterior(probability, elsewhere.suggested, elsewhere.suggested + elsewhere.given)
    const given = rivals.find((rival) => sameWords(rival, { start, end }))?.label
    return { layer, start, end, given, suggested: proposal?.label, score, probability, elsewhere }
  }
  const rivalsOf = (span: Span, others: readonly LabelledSpan[]): LabelledSpan[] =>
    others.filter((other) => sameWords(span, other) || clash(span, other))
  return [
    ...added.map((span) => errorAt(span, rivalsOf(span, disputed), span)),
    ...disputed.filter((span) => rivalsOf(span, added).length === 0).map((span) => errorAt(span, [span])),
  ]
}

const treeBracketsOf = ({ tree }: Sentence): LabelledSpan[] => bracketsOf(tree?.forest ?? [])
const chunksOf = ({ chunks = [] }: Sentence): readonly LabelledSpan[] => chunks

export const ERROR_DETECTORS: {
  tags: ErrorDetector<'tag'>
  chunks: ErrorDetector<'chunk'>
  tree: ErrorDetector<'parse'>
} = {
  tags: {
    task: 'tag',
    decisionsOf: (sentence) => tagsOf(sentence).map((label, start) => ({ label, start, end: start + 1 })),
    detect: detectTagErrors,
  },
  chunks: {
    task: 'chunk',
    decisionsOf: chunksOf,
    detect: (chunker, sentence, contexts) => {
      const proposed = chunker.analyse(wordsOf(sentence), tagsOf(sentence))
      return detectSpanErrors('chunks', sentence, chunksOf(sentence), proposed, contexts)
    },
  },
  tree: {
    task: 'parse',
    decisionsOf: treeBracketsOf,
    detect: (parser, sentence, contexts) => {
      const [best] = parser.analyse(wordsOf(sentence), tagsOf(sentence), NO_PINS, 1)
      return best ? detectSpanErrors('tree', sentence, treeBracketsOf(sentence), best.brackets, contexts) : []
    },
  },
}
