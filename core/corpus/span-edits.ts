// Edits of any span layer.
import { type Refusal, refuse } from '../base/errors'
import { LAYER_IS_APPROVED } from './field-edits'
import type { LayerDefinition } from './layers/layer'
import { inSpanOrder, type Outside, outsideOf, spansOf, storeSpans } from './layers/spans'
import { checkSpan, overlap } from './revise'
import { type Chunk, isApproved, type Sentence } from './sentence'
import type { Span } from './values'

const NO_SUCH_SPAN = refuse('There is no span here.', 'Aquí no hay ningún tramo.')

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end

function markOutside(sentence: Sentence, { id }: LayerDefinition, { start, end }: Span, mark?: 'person'): Outside {
  return [...outsideOf(sentence, id)].fill(mark, start, end)
}

/** Pins a span over the words, taking them from the spans that held them. In a nested layer, only from those it crosses. */
export function setSpan(sentence: Sentence, layer: LayerDefinition, span: Span, label: string): Sentence | Refusal {
  const refusal = checkSpan(sentence, span)
  if (refusal) return refusal
  if (!/^\S+$/.test(label)) {
    return refuse('A label cannot be empty or have spaces.', 'Una etiqueta no puede estar vacía ni llevar espacios.')
  }
  const { start, end } = span
  const approved = isApproved(sentence, layer.id)
  const others = (spansOf(sentence, layer.id) ?? []).flatMap((other) => {
    if (!overlap(other, span) || (layer.nested && contains(other, span) !== contains(span, other))) return [other]
    // Nobody chose the remainder of a span that is cut, so the remainder is unpinned.
    const origin = other.origin === 'file' || approved ? other.origin : 'model'
    const remains: Chunk[] = [
      { ...other, origin, end: start },
      { ...other, origin, start: end },
    ]
    return remains.filter((rest) => rest.start < rest.end)
  })
  const spans = [...others, { label, start, end, origin: 'person' } as const]
    .sort(inSpanOrder)
    .filter((one, at, all) => !at || inSpanOrder(all[at - 1], one))
  return storeSpans(sentence, layer.id, spans, markOutside(sentence, layer, span))
}

/** Removes a span and pins the words that no other span holds outside, so that the model does not bring it back. */
export function removeSpan(sentence: Sentence, layer: LayerDefinition, index: number): Sentence | Refusal {
  const all = spansOf(sentence, layer.id) ?? []
  const span = all[index]
  if (!span) return NO_SUCH_SPAN
  // A pinned outer span has exactly the inner spans that are listed.
  const spans = all
    .toSpliced(index, 1)
    .map((other): Chunk => (overlap(other, span) && other.origin === 'model' ? { ...other, origin: 'person' } : other))
  const outside = [...markOutside(sentence, layer, span, 'person')]
  for (const { start, end } of spans) outside.fill(undefined, start, end)
  return storeSpans(sentence, layer.id, spans, outside)
}

/** Moves an edge to the boundary before word `to`, and pins the span. The words that it lets go are the model's. */
export function moveSpanEdge(
  sentence: Sentence,
  layer: LayerDefinition,
  index: number,
  edge: 'start' | 'end',
  to: number,
): Sentence | Refusal {
  const all = spansOf(sentence, layer.id) ?? []
  if (!all[index]) return NO_SUCH_SPAN
  const { label, start, end } = all[index]
  const span = { start, end, [edge]: to }
  if (span.start >= span.end)
    return refuse('A span needs at least one word.', 'Un tramo necesita al menos una palabra.')
  if (checkSpan(sentence, span)) {
    return refuse('A span cannot reach beyond its sentence.', 'Un tramo no puede salirse de su oración.')
  }
  return setSpan(storeSpans(sentence, layer.id, all.toSpliced(index, 1)), layer, span, label)
}

/** Unpins the spans that touch these words, and the words that were pinned outside. */
export function releaseSpans(sentence: Sentence, layer: LayerDefinition, words: Span): Sentence | Refusal {
  const refusal = checkSpan(sentence, words) ?? (isApproved(sentence, layer.id) ? LAYER_IS_APPROVED : undefined)
  if (refusal) return refusal
  const spans = spansOf(sentence, layer.id)?.map((span): Chunk =>
    overlap(span, words) ? { ...span, origin: 'model' } : span,
  )
  return storeSpans(sentence, layer.id, spans, markOutside(sentence, layer, words))
}
