// A span layer as one label for each word. Nested spans are listed from the outermost: `I-ORG,B-LOC`.
import { inSpanOrder } from '../../corpus/layers/spans'
import type { LabelledSpan, Span } from '../../corpus/values'
import { type ChunkScheme, chunksFromLabels, labelsFromChunks } from './chunk-labels'

const NEXT_LEVEL = /[,|](?=[BIESLU]-.)/s

export const isNestedLabel = (label: string): boolean => NEXT_LEVEL.test(label)

export function spansFromLabels(labels: readonly (string | undefined)[]): LabelledSpan[] {
  const levels = labels.map((label) => label?.split(NEXT_LEVEL) ?? [])
  const depth = Math.max(0, ...levels.map(({ length }) => length))
  const labelsAt = (level: number): string[] => levels.map((own) => own[level] ?? 'O')
  return Array.from({ length: depth }, (_, level) => chunksFromLabels(labelsAt(level), 'file'))
    .flat()
    .map(({ label, start, end }) => ({ label, start, end }))
    .sort(inSpanOrder)
}

export function labelsFromSpans(spans: readonly LabelledSpan[], length: number, scheme?: ChunkScheme): string[] {
  const levels: LabelledSpan[][] = []
  const open: Span[] = []
  for (const span of spans) {
    while (open.length > 0 && open[open.length - 1].end <= span.start) open.pop()
    ;(levels[open.push(span) - 1] ??= []).push(span)
  }
  // Only IOB2 keeps apart two inner spans that touch across the edge of an outer one.
  const written = levels.map((level) => labelsFromChunks(level, length, levels.length > 1 ? 'iob2' : scheme))
  return Array.from(
    { length },
    (_, word) => written.flatMap((labels) => (labels[word] === 'O' ? [] : labels[word])).join(',') || 'O',
  )
}
