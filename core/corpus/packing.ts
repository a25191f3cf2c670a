// A million words are over 200 MB of JSON, and merely making their objects takes seconds. So sentences are stored and
// sent packed, and an unpacked one makes its words only when they are first read. It is still an ordinary value: the
// bulky fields are enumerable getters of its own, which spreading, JSON and cloning all see.
import { type PackedValues, packValues, Unpacker } from './packed-values'
import type { Sentence } from './sentence'

export interface PackedSentences {
  /** JSON: the sentences' metadata, which is all but their bulky fields. The name is a stored key. */
  readonly heads: string
  /** For each sentence, a bit for each bulky field that it has. */
  readonly present: Uint8Array
  readonly bodies: PackedValues
}

/** Stored blocks depend on this order. */
const BULKY = ['tokens', 'comments', 'chunks', 'tree', 'spanLayers'] as const
const WORDS_A_BLOCK = 30_000
/** A block with fewer sentences is better joined to its neighbours than used again. */
const FEWEST_REUSED = 100
/** A corpus with more sentences is too large for a worker to hold unpacked beside the page's own copy. */
const MOST_HELD = 20_000
const BODY = Symbol('body')

type Metadata = Omit<Sentence, (typeof BULKY)[number]>

/** Where a sentence's bulky fields are. Not enumerable, so `{...sentence}` drops it: a sentence that still has it is unedited. */
interface Body {
  readonly unpacker: Unpacker
  readonly index: number
  readonly present: number
  fields: unknown[] | undefined
  /** Shared by a group of bodies, of which only the one read last keeps its unpacked fields. */
  readonly turn?: { latest?: Body }
}

const bodyOf = (sentence: Sentence | undefined): Body | undefined => (sentence as { [BODY]?: Body })?.[BODY]

function fieldsOf(body: Body): unknown[] {
  const { turn, unpacker, index } = body
  if (turn?.latest) turn.latest.fields = undefined
  if (turn) turn.latest = body
  return unpacker.valueAt(index) as unknown[]
}

const GETTERS = BULKY.map((_, field): PropertyDescriptor => ({
  enumerable: true,
  get(this: { [BODY]: Body }) {
    const body = this[BODY]
    return (body.fields ??= fieldsOf(body))[field]
  },
}))

function attach(head: Metadata, body: Body): Sentence {
  Object.defineProperty(head, BODY, { value: body })
  for (let field = 0; field < BULKY.length; field++) {
    if (body.present & (1 << field)) Object.defineProperty(head, BULKY[field], GETTERS[field])
  }
  return head as Sentence
}

function metadataOf(sentence: Sentence): Metadata {
  const keys = Object.keys(sentence).filter((key) => !(BULKY as readonly string[]).includes(key))
  return Object.fromEntries(keys.map((key) => [key, sentence[key as keyof Metadata]])) as Metadata
}

/** The same as `{ ...sentence, ...changes }`, but packed words stay packed. It is for changing a whole corpus. */
export function withMetadata(sentence: Sentence, changes: Partial<Metadata>): Sentence {
  const body = bodyOf(sentence)
  return body ? attach(Object.assign(metadataOf(sentence), changes), body) : { ...sentence, ...changes }
}

/**
 * The same sentences, for a job that reads them in a few passes. In a large corpus, each forgets its unpacked words
 * when the next is read, so they are equal at every reading but not the same objects.
 */
export function unpackedOneAtATime(sentences: readonly Sentence[], mostHeld = MOST_HELD): readonly Sentence[] {
  if (sentences.length <= mostHeld) return sentences
  const turn = {}
  return sentences.map((sentence) => {
    const body = bodyOf(sentence)
    return body ? attach(metadataOf(sentence), { ...body, turn }) : sentence
  })
}

export function packSentences(sentences: readonly Sentence[]): PackedSentences {
  const bodies = sentences.map((sentence) => BULKY.map((key) => sentence[key]))
  return {
    heads: JSON.stringify(sentences.map(metadataOf)),
    present: Uint8Array.from(bodies, (body) => body.reduce((bits, value, field) => bits | (+!!value << field), 0)),
    bodies: packValues(bodies),
  }
}

/** The packed bodies of the sentences from `start` on, if they are all those of one block, in its order. */
function untouchedAt(sentences: readonly Sentence[], start: number): PackedValues | undefined {
  const unpacker = bodyOf(sentences[start])?.unpacker
  if (!unpacker || unpacker.packed.starts.length < FEWEST_REUSED) return
  const isInPlace = (_: number, index: number): boolean => {
    const body = bodyOf(sentences[start + index])
    return body?.unpacker === unpacker && body.index === index
  }
  return unpacker.packed.starts.every(isInPlace) ? unpacker.packed : undefined
}

/** Packs a corpus a block at a time. A block that was unpacked and left alone costs next to nothing. */
export function* packInBlocks(sentences: readonly Sentence[], wordsABlock = WORDS_A_BLOCK): Generator<PackedSentences> {
  for (let start = 0, end = 0; start < sentences.length; start = end) {
    const bodies = untouchedAt(sentences, start)
    if (bodies) {
      const run = sentences.slice(start, (end += bodies.starts.length))
      const present = Uint8Array.from(run, (sentence) => bodyOf(sentence)?.present ?? 0)
      yield { heads: JSON.stringify(run.map(metadataOf)), present, bodies }
      continue
    }
    let words = 0
    do words += sentences[end++].tokens.length
    while (words < wordsABlock && end < sentences.length && !untouchedAt(sentences, end))
    yield packSentences(sentences.slice(start, end))
  }
}

export function unpackSentences({ heads, present, bodies }: PackedSentences): Sentence[] {
  const unpacker = new Unpacker(bodies)
  return (JSON.parse(heads) as Metadata[]).map((head, index) =>
    attach(head, { unpacker, index, present: present[index], fields: undefined }),
  )
}
