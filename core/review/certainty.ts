import { arcOf } from '../corpus/layers/dependency'
import { type KindName, kindNameOf, type LayerId } from '../corpus/layers/layer'
import { spansOf } from '../corpus/layers/spans'
import { fieldOf } from '../corpus/layers/word-field'
import { isApproved, isPinned, type Sentence } from '../corpus/sentence'
import { isSettled } from '../corpus/values'
import type { LayerSuggestion, Suggestion } from '../pipeline/learner'
import { isSameArc } from '../tasks/dependency/parser'

export interface Doubts {
  /** The chance that any suggestion in the sentence is wrong. */
  readonly doubt: number
  /** For each word, the chance that it is annotated wrongly. */
  readonly doubts: readonly number[]
}

/** How sure a model is of its suggestions for one sentence, in all layers together and in each. */
export interface Certainty extends Doubts {
  /** Only the layers that are not approved, and in which the model has something to suggest. */
  readonly layers: Readonly<Partial<Record<LayerId, Doubts>>>
}

/** The chance that any of these independent errors occurs. */
export const anyOf = (chances: readonly number[]): number => chances.reduce((sum, one) => sum + one - sum * one, 0)

function fieldDoubts({ tokens }: Sentence, id: LayerId, { candidates = [] }: LayerSuggestion): number[] | undefined {
  if (candidates.every((values) => values.length === 0)) return undefined
  return tokens.map((token, word) => {
    const decision = fieldOf(token, id)
    if (isSettled(decision)) return 0
    return 1 - (candidates[word].find(({ tag }) => tag === (decision?.value ?? ''))?.probability ?? 0)
  })
}

/** The doubt that no suggested span accounts for is that a span is missing. All the words share that doubt. */
function spanDoubts(
  sentence: Sentence,
  id: LayerId,
  { probabilities = [], doubt = 0 }: LayerSuggestion,
): number[] | undefined {
  const spans = spansOf(sentence, id)?.map((span, at) => ({ ...span, doubt: 1 - (probabilities[at] ?? 1) }))
  if (!spans) return undefined
  const missing = Math.max(0, doubt - anyOf(spans.map((span) => span.doubt))) / sentence.tokens.length
  return sentence.tokens.map((_, word) =>
    anyOf([missing, ...spans.filter(({ start, end }) => start <= word && word < end).map((span) => span.doubt)]),
  )
}

function arcDoubts(sentence: Sentence, id: LayerId, { arcs = [] }: LayerSuggestion): number[] | undefined {
  if (arcs.every((candidates) => candidates.length === 0)) return undefined
  return sentence.tokens.map(arcOf).map((arc, word) => {
    if (isPinned(sentence, id, arc)) return 0
    return 1 - (arcs[word].find((candidate) => isSameArc(candidate, arc))?.probability ?? 0)
  })
}

const DOUBTS: Partial<Record<KindName, typeof fieldDoubts>> = {
  word: fieldDoubts,
  spans: spanDoubts,
  dependency: arcDoubts,
}

export function certaintyOf({ sentence, layers, doubt }: Suggestion): Certainty {
  const open = (Object.entries(layers) as [LayerId, LayerSuggestion][]).flatMap(([id, suggestion]) => {
    if (isApproved(sentence, id) || suggestion.doubt === undefined) return []
    const doubts = DOUBTS[kindNameOf(id)]?.(sentence, id, suggestion)
    return doubts ? [[id, { doubt: suggestion.doubt, doubts }] as const] : []
  })
  const doubts = sentence.tokens.map((_, word) => anyOf(open.map(([, layer]) => layer.doubts[word])))
  return { doubt, doubts, layers: Object.fromEntries(open) }
}
