// A span layer labels stretches of words. Spans are sorted by their start, the longer first, and never cross.
import { mapSpans } from '../reindex'
import { omit, unlessEmpty, withEntry } from '../revise'
import type { Chunk, Sentence, SpanLayer } from '../sentence'
import type { LabelledSpan, Origin, Span } from '../values'
import type { LayerKind } from './kind'
import type { LayerId } from './layer'

/** For each word, who has said that it is in no span of the layer. */
export type Outside = readonly (Exclude<Origin, 'model'> | undefined)[]

export const inSpanOrder = (a: Span, b: Span): number => a.start - b.start || b.end - a.end

/** Absent means not annotated yet; empty means annotated, with no span found. */
export function spansOf(sentence: Sentence, id: LayerId): readonly Chunk[] | undefined {
  return id === 'chunks' ? sentence.chunks : sentence.spanLayers?.[id]?.spans
}

export function outsideOf({ tokens, spanLayers }: Sentence, id: LayerId): Outside {
  if (id === 'chunks') return tokens.map(({ outsideChunks }) => outsideChunks)
  const outside = tokens.map((): Outside[number] => undefined)
  for (const { start, end, origin } of spanLayers?.[id]?.outside ?? []) outside.fill(origin, start, end)
  return outside
}

function runsOf(outside: Outside): SpanLayer['outside'] {
  const runs: { start: number; end: number; origin: Exclude<Origin, 'model'> }[] = []
  outside.forEach((origin, word) => {
    if (origin && origin === outside[word - 1]) runs[runs.length - 1].end++
    else if (origin) runs.push({ start: word, end: word + 1, origin })
  })
  return unlessEmpty(runs)
}

/** Stores the layer as given. With no spans, the layer is removed. */
export function storeSpans(
  sentence: Sentence,
  id: LayerId,
  spans: readonly Chunk[] | undefined,
  outside: Outside = outsideOf(sentence, id),
): Sentence {
  if (id !== 'chunks') {
    const runs = runsOf(outside)
    const spanLayers = withEntry(sentence.spanLayers, id, spans && { spans, ...(runs && { outside: runs }) })
    return spanLayers ? { ...sentence, spanLayers } : omit(sentence, 'spanLayers')
  }
  const tokens = sentence.tokens.map((token, word) => {
    if (token.outsideChunks === outside[word]) return token
    return outside[word] ? { ...token, outsideChunks: outside[word] } : omit(token, 'outsideChunks')
  })
  return spans ? { ...sentence, tokens, chunks: spans } : omit({ ...sentence, tokens }, 'chunks')
}

function wordsOutside(length: number, spans: readonly Span[], originAt: (word: number) => Outside[number]): Outside {
  const outside = Array.from({ length }, (_, word) => originAt(word))
  for (const { start, end } of spans) outside.fill(undefined, start, end)
  return outside
}

/** Replaces the whole layer. Unless it comes from a model, the words left out are pinned outside. */
export function withSpans(sentence: Sentence, id: LayerId, spans: readonly LabelledSpan[], origin: Origin): Sentence {
  return storeSpans(
    sentence,
    id,
    spans.map(({ label, start, end }) => ({ label, start, end, origin })),
    origin === 'model' ? [] : wordsOutside(sentence.tokens.length, spans, () => origin),
  )
}

export function withChunks(sentence: Sentence, spans: readonly LabelledSpan[], origin: Origin): Sentence {
  return withSpans(sentence, 'chunks', spans, origin)
}

function originsIn(sentence: Sentence, id: LayerId): Origin[] {
  const runs = runsOf(outsideOf(sentence, id)) ?? []
  return [...(spansOf(sentence, id) ?? []), ...runs].map(({ origin }) => origin)
}

function mapOrigins(sentence: Sentence, id: LayerId, map: (origin: Origin) => Origin): Sentence {
  const spans = spansOf(sentence, id)?.map((span) => ({ ...span, origin: map(span.origin) }))
  const outside = outsideOf(sentence, id).map((origin) => {
    const mapped = origin && map(origin)
    return mapped === 'model' ? undefined : mapped
  })
  return storeSpans(sentence, id, spans, outside)
}

/** Nested spans can come to cover the same words. The outer one stays. */
function withoutRepeats(spans: readonly Chunk[] | undefined): Chunk[] | undefined {
  return spans?.toSorted(inSpanOrder).filter((span, at, all) => !at || inSpanOrder(all[at - 1], span))
}

const cuts = ({ start, end }: Span, boundary: number): boolean => start < boundary && boundary < end

export const spans: LayerKind = {
  layersIn: ({ chunks, spanLayers = {} }) => [
    ...(chunks ? (['chunks'] as const) : []),
    ...(Object.keys(spanLayers) as LayerId[]),
  ],
  isComplete: (sentence, id) => spansOf(sentence, id) !== undefined,
  whyIncomplete: (sentence, id) =>
    id === 'chunks' && !sentence.chunks
      ? { en: 'The sentence has no chunks yet.', es: 'La oración aún no tiene sintagmas.' }
      : undefined,
  isSound(sentence, id) {
    const all = spansOf(sentence, id) ?? []
    const open: Span[] = []
    return all.every((span, at) => {
      while (open.length > 0 && open[open.length - 1].end <= span.start) open.pop()
      const limit = open.at(-1)?.end ?? sentence.tokens.length
      const isInOrder = at === 0 || inSpanOrder(all[at - 1], span) < 0
      // Chunks are always flat.
      return isInOrder && span.start < span.end && span.end <= limit && (open.push(span) === 1 || id !== 'chunks')
    })
  },
  fingerprint: (sentence, id) =>
    JSON.stringify(spansOf(sentence, id)?.map(({ label, start, end }) => [label, start, end]) ?? null),
  labelsIn: (sentence, id) => spansOf(sentence, id)?.map(({ label }) => label) ?? [],
  originsIn,
  // A run of words pinned outside is one decision: a span removed.
  countCorrections: (sentence, id) => originsIn(sentence, id).filter((origin) => origin === 'person').length,

  blank: (sentence, id) => storeSpans(sentence, id, undefined, []),
  copy: (source, id, target, targetId = id) => storeSpans(target, targetId, spansOf(source, id), outsideOf(source, id)),
  mapOrigins,
  pin(sentence, id, pinned) {
    const keep = (origin: Origin | undefined): Exclude<Origin, 'model'> => (origin === 'imported' ? origin : pinned)
    const all = spansOf(sentence, id)?.map((span) => ({ ...span, origin: keep(span.origin) }))
    const had = outsideOf(sentence, id)
    return all
      ? storeSpans(
          sentence,
          id,
          all,
          wordsOutside(had.length, all, (word) => keep(had[word])),
        )
      : sentence
  },
  withoutSuggestions: (sentence, id) =>
    spansOf(sentence, id) && originsIn(sentence, id).every((origin) => origin === 'model')
      ? storeSpans(sentence, id, undefined, [])
      : sentence,
  relabel(sentence, id, from, to) {
    const renamed = spansOf(sentence, id)?.map((span) => (span.label === from ? { ...span, label: to } : span))
    return storeSpans(
      sentence,
      id,
      renamed?.filter(({ label }) => label),
    )
  },

  isOutdatedBy: (sentence, id, change) =>
    !!spansOf(sentence, id)?.some(({ start, end }) => cuts(change, start) || cuts(change, end)),
  followWords(before, after, id, { start, end, count, heir, boundaries }) {
    const had = outsideOf(before, id)
    const outside = had.toSpliced(start, end - start, ...Array<Outside[number]>(count).fill(heir && had[heir.from]))
    const all = spansOf(before, id)
    return storeSpans(after, id, withoutRepeats(all && mapSpans(all, boundaries)), outside)
  },
  isCutAt: (sentence, id, boundary) => !!spansOf(sentence, id)?.some((span) => cuts(span, boundary)),
  // A span that is cut stays in both parts, as a suggestion.
  followSplit(whole, part, id, { start, end }) {
    const all = spansOf(whole, id)?.map((span): Chunk =>
      cuts(span, start) || cuts(span, end) ? { ...span, origin: 'model' } : span,
    )
    const clip = (boundary: number): number => Math.min(Math.max(boundary, start), end) - start
    return storeSpans(part, id, withoutRepeats(all && mapSpans(all, clip)), outsideOf(whole, id).slice(start, end))
  },
  survivesJoin: true,
  followJoin(first, second, joined, id) {
    const shifted = mapSpans(spansOf(second, id) ?? [], (boundary) => boundary + first.tokens.length)
    const outside = [...outsideOf(first, id), ...outsideOf(second, id)]
    return storeSpans(joined, id, [...(spansOf(first, id) ?? []), ...shifted], outside)
  },
}
