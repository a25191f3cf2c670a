// Reads a sentence's pins (the annotations that a model must keep), and writes a model's suggestions back.
import type { LayerId } from '../corpus/layers/layer'
import { spansOf, storeSpans } from '../corpus/layers/spans'
import { type Chunk, isPinned, type Sentence, type Token } from '../corpus/sentence'
import type { Decision, LabelledSpan } from '../corpus/values'

export function tagPinsOf(sentence: Sentence): (string | undefined)[] {
  return sentence.tokens.map(({ tag }) => (isPinned(sentence, 'tags', tag) ? tag?.value : undefined))
}

export function chunkPinsOf(sentence: Sentence): ChunkPins {
  const outside: number[] = []
  sentence.tokens.forEach((token, index) => token.outsideChunks && outside.push(index))
  return { chunks: sentence.chunks?.filter((chunk) => isPinned(sentence, 'chunks', chunk)) ?? [], outside }
}

function hasNoAnnotation(token: Token): boolean {
  for (const key in token) if (key !== 'form' && key !== 'after') return false
  return true
}

/** The sentence with the model's tags on its unpinned words. Returns the same object if nothing changes. */
export function withSuggestedTags(sentence: Sentence, tags: readonly string[]): Sentence {
  const given = sentence.tokens
  const tokens = given.map((token, index) => {
    const value = tags[index]
    if (!value || value === token.tag?.value || isPinned(sentence, 'tags', token.tag)) return token
    const tag: Decision = { value, origin: 'model' }
    // Spreading and then adding a field is many times slower than a literal, and took a tenth of the time for raw text.
    return hasNoAnnotation(token) ? { form: token.form, after: token.after, tag } : { ...token, tag }
  })
  return tokens.every((token, index) => token === given[index]) ? sentence : Object.assign({}, sentence, { tokens })
}

/** The sentence with the model's chunks. `spans` includes the pinned chunks, which keep their origin. */
export function withSuggestedChunks(sentence: Sentence, spans: readonly LabelledSpan[]): Sentence {
  const old = new Map(sentence.chunks?.map((chunk) => [chunk.start, chunk]))
  const chunks = spans.map(({ label, start, end }): Chunk => {
    const same = old.get(start)
    return same?.end === end && same.label === label ? same : { label, start, end, origin: 'model' }
  })
  const isSame = chunks.length === sentence.chunks?.length && chunks.every((chunk) => chunk === old.get(chunk.start))
  return isSame ? sentence : { ...sentence, chunks }
}

/** As `withSuggestedChunks`, for any span layer. `spans` is in span order. */
export function withSuggestedSpans(sentence: Sentence, id: LayerId, spans: readonly LabelledSpan[]): Sentence {
  const old = spansOf(sentence, id)
  const all = spans.map(
    ({ label, start, end }): Chunk =>
      old?.find((same) => same.start === start && same.end === end && same.label === label) ?? {
        label,
        start,
        end,
        origin: 'model',
      },
  )
  return all.length === old?.length && all.every((span, at) => span === old[at])
    ? sentence
    : storeSpans(sentence, id, all)
}

export interface ChunkPins {
  /** Chunks that must come out exactly so. A label may be new to the model. */
  readonly chunks: readonly LabelledSpan[]
  /** Words that must stay outside every chunk. */
  readonly outside: readonly number[]
}
