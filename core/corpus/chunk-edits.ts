import { type Refusal, refuse } from '../base/errors'
import { checkSpan, omit, overlap } from './revise'
import { type Chunk, isApproved, type Sentence, type Token } from './sentence'
import type { Span } from './values'

const NO_SUCH_CHUNK = refuse('There is no chunk here.', 'Aquí no hay ningún sintagma.')

/** Pins a chunk over the words, taking them from the chunks that held them. */
export function setChunk(sentence: Sentence, span: Span, label: string): Sentence | Refusal {
  const refusal = checkSpan(sentence, span)
  if (refusal) return refusal
  if (!/^\S+$/.test(label)) {
    return refuse('A label cannot be empty or have spaces.', 'Una etiqueta no puede estar vacía ni llevar espacios.')
  }
  const { start, end } = span
  const approved = isApproved(sentence, 'chunks')
  const others = (sentence.chunks ?? []).flatMap((chunk) => {
    if (!overlap(chunk, span)) return [chunk]
    // Nobody chose the remainder of a chunk that is cut, so the remainder is unpinned.
    const origin = chunk.origin === 'file' || approved ? chunk.origin : 'model'
    const remains: Chunk[] = [
      { ...chunk, origin, end: start },
      { ...chunk, origin, start: end },
    ]
    return remains.filter((rest) => rest.start < rest.end)
  })
  const chunks = [...others, { label, start, end, origin: 'person' } as const].sort((a, b) => a.start - b.start)
  return { ...sentence, tokens: markOutside(sentence, span, false), chunks }
}

/** Removes a chunk and pins its words outside, so that the model does not bring it back. */
export function removeChunk(sentence: Sentence, chunkIndex: number): Sentence | Refusal {
  const chunk = sentence.chunks?.[chunkIndex]
  if (!chunk) return NO_SUCH_CHUNK
  return { ...sentence, tokens: markOutside(sentence, chunk, true), chunks: sentence.chunks?.toSpliced(chunkIndex, 1) }
}

/** Moves an edge to the boundary before word `to`, and pins the chunk. The words that it lets go are the model's. */
export function moveChunkEdge(
  sentence: Sentence,
  chunkIndex: number,
  edge: 'start' | 'end',
  to: number,
): Sentence | Refusal {
  const chunk = sentence.chunks?.[chunkIndex]
  if (!chunk) return NO_SUCH_CHUNK
  const span = { start: chunk.start, end: chunk.end, [edge]: to }
  if (span.start >= span.end) {
    return refuse('A chunk needs at least one word.', 'Un sintagma necesita al menos una palabra.')
  }
  if (checkSpan(sentence, span)) {
    return refuse('A chunk cannot reach beyond its sentence.', 'Un sintagma no puede salirse de su oración.')
  }
  return setChunk({ ...sentence, chunks: sentence.chunks?.toSpliced(chunkIndex, 1) }, span, chunk.label)
}

/** Hands the chunks that touch these words back to the model, and the words that were pinned outside. */
export function releaseChunks(sentence: Sentence, span: Span): Sentence | Refusal {
  const refusal = checkSpan(sentence, span)
  if (refusal) return refusal
  if (isApproved(sentence, 'chunks')) {
    return refuse(
      'The chunks are approved. Withdraw the approval first.',
      'Los sintagmas están aprobados. Retira antes la aprobación.',
    )
  }
  const chunks = sentence.chunks?.map((chunk): Chunk => (overlap(chunk, span) ? { ...chunk, origin: 'model' } : chunk))
  return { ...sentence, tokens: markOutside(sentence, span, false), ...(chunks && { chunks }) }
}

function markOutside({ tokens }: Sentence, { start, end }: Span, outside: boolean): Token[] {
  return tokens.map((token, index) => {
    if (index < start || index >= end) return token
    return outside ? { ...token, outsideChunks: 'person' } : omit(token, 'outsideChunks')
  })
}
