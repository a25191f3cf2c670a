// An error detector for each kind of layer: finds where a model and the rest of the corpus disagree with approved annotation.
import { withoutLayers } from '../corpus/approval'
import { type KindName, kindNameOf, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import { spansOf } from '../corpus/layers/spans'
import { fieldValues } from '../corpus/layers/word-field'
import { overlap } from '../corpus/revise'
import { type Sentence, tagsOf, wordsOf } from '../corpus/sentence'
import type { LabelledSpan, Span } from '../corpus/values'
import type { Stage } from '../pipeline/stages/stage'
import { bracketsOf } from '../tasks/constituency/brackets'
import { NO_PINS, type Parser } from '../tasks/constituency/parser'
import { arcDecisionsOf, detectArcErrors } from './arc-errors'
import { posterior, suspicionOf } from './evidence'
import type { Suspect } from './suspect'
import type { VariationIndex } from './variation-index'

type DetectedError = Omit<Suspect, 'sentence'>
type PredictedSpan = LabelledSpan & { readonly probability?: number }

/** What a layer is checked against: a model that has not learned the sentence, and the whole corpus. */
export interface Checker {
  readonly layer: LayerDefinition
  readonly stage?: Stage
  readonly parser?: Parser
  readonly contexts: VariationIndex
  /** For free text: each word's values in any context. */
  readonly attested?: VariationIndex
}

export interface ErrorDetector {
  decisionsOf(sentence: Sentence, id: LayerId): readonly LabelledSpan[]
  detect(sentence: Sentence, checker: Checker): DetectedError[]
}

/** For a span that the model merely left out, and for methods without probabilities. */
const UNKNOWN_PROBABILITY = 0.5

export const sameWords = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end
export const containsSpan = (a: Span, b: Span): boolean => a.start <= b.start && b.end <= a.end
export const spansCross = (a: Span, b: Span): boolean => overlap(a, b) && !containsSpan(a, b) && !containsSpan(b, a)

function detectFieldErrors(sentence: Sentence, { layer, stage, contexts, attested }: Checker): DetectedError[] {
  // With every word pinned, each is judged in the light of its neighbours' approved values.
  const byWord = stage?.suggest?.(sentence, { words: wordsOf(sentence) }).candidates
  return fieldValues(sentence, layer.id).flatMap((given, start): DetectedError | [] => {
    const [candidates, end] = [byWord?.[start] ?? [], start + 1]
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
    // A guess at free text is no ground for doubt, unless the word has that value somewhere.
    const isAttested = (value: string): boolean =>
      attested?.of(sentence, { start, end }).some(({ label }) => label === value) ?? true
    const [rival] = rivals
      .filter((tag) => tag !== given && isAttested(tag))
      .map(evidenceFor)
      .sort((a, b) => b.chance - a.chance)
    if (!rival) return []
    const example = uses.find(({ label }) => label === rival.tag)?.places[0]
    const elsewhere = { given: own.votes, suggested: rival.votes, example }
    const score = suspicionOf(rival.chance, own.chance)
    return {
      layer: layer.id,
      start,
      end,
      given,
      suggested: rival.tag,
      score,
      probability: rival.probability,
      elsewhere,
    }
  })
}

function detectSpanErrors(
  sentence: Sentence,
  { layer: { id: layer, nested }, contexts }: Checker,
  approved: readonly LabelledSpan[],
  proposed: readonly PredictedSpan[],
): DetectedError[] {
  const clash = nested || kindNameOf(layer) === 'constituency' ? spansCross : overlap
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

const ERROR_DETECTORS: Record<KindName, ErrorDetector | undefined> = {
  word: {
    decisionsOf: (sentence, id) => fieldValues(sentence, id).map((label, start) => ({ label, start, end: start + 1 })),
    detect: detectFieldErrors,
  },
  spans: {
    decisionsOf: (sentence, id) => spansOf(sentence, id) ?? [],
    detect(sentence, checker) {
      const { id } = checker.layer
      const suggestion = checker.stage?.suggest?.(withoutLayers(sentence, [id]), { words: wordsOf(sentence) })
      const spans = suggestion && spansOf(suggestion.sentence, id)
      const proposed = spans?.map((span, at) => ({ ...span, probability: suggestion?.probabilities?.[at] }))
      return proposed ? detectSpanErrors(sentence, checker, spansOf(sentence, id) ?? [], proposed) : []
    },
  },
  constituency: {
    decisionsOf: treeBracketsOf,
    detect(sentence, checker) {
      const [best] = checker.parser?.analyse(wordsOf(sentence), tagsOf(sentence), NO_PINS, 1) ?? []
      return best ? detectSpanErrors(sentence, checker, treeBracketsOf(sentence), best.brackets) : []
    },
  },
  dependency: { decisionsOf: arcDecisionsOf, detect: detectArcErrors },
  sentence: undefined,
}

/** Undefined for a layer that cannot be proofread. */
export function detectorOf(id: LayerId): ErrorDetector | undefined {
  return ERROR_DETECTORS[kindNameOf(id)]
}
