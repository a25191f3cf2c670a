import type { Chunk } from '../../corpus/sentence'
import type { LabelledSpan, Origin } from '../../corpus/values'

export function isChunkLabel(label: string): boolean {
  return label === 'O' || /^[BIESLU]-./s.test(label)
}

/** Reads IOB1, IOB2, IOE1, IOE2, BIOES and BILOU alike: they never disagree on where a chunk opens or closes. */
export function chunksFromLabels(labels: readonly string[], origin: Origin): Chunk[] {
  const chunks: Chunk[] = []
  let open: { label: string; start: number; end: number; origin: Origin } | undefined
  labels.forEach((written, index) => {
    const [prefix, label] = [written[0], written.slice(2)]
    if (prefix === 'O') open = undefined
    else if (open?.label === label && 'IEL'.includes(prefix)) open.end++
    else chunks.push((open = { label, start: index, end: index + 1, origin }))
    if ('ESLU'.includes(prefix)) open = undefined
  })
  return chunks
}

export type ChunkScheme = 'iob1' | 'iob2' | 'ioe1' | 'ioe2' | 'bioes'

/** The schemes of Tjong Kim Sang and Veenstra (1999). IOB1 and IOE1 mark an edge only where like chunks touch. */
export function labelsFromChunks(
  chunks: readonly LabelledSpan[],
  length: number,
  scheme: ChunkScheme = 'iob2',
): string[] {
  const labels = new Array<string>(length).fill('O')
  const touch = (a?: LabelledSpan, b?: LabelledSpan): boolean => a?.end === b?.start && a?.label === b?.label
  chunks.forEach((chunk, at) => {
    const { label, start, end } = chunk
    const marksStart = scheme === 'iob2' || scheme === 'bioes' || (scheme === 'iob1' && touch(chunks[at - 1], chunk))
    const marksEnd = scheme === 'ioe2' || scheme === 'bioes' || (scheme === 'ioe1' && touch(chunk, chunks[at + 1]))
    labels.fill(`I-${label}`, start, end)
    if (marksStart) labels[start] = `B-${label}`
    if (marksEnd) labels[end - 1] = `${marksStart && end - start === 1 ? 'S' : 'E'}-${label}`
  })
  return labels
}
