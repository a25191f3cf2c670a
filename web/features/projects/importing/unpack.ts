import { unpackSentences } from '../../../../core/corpus/packing'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { TaskControls } from '../../../lib/workers/job'
import type { Stray } from './label-counts'
import type { Reading } from './prepare.job'

/** The labels of the tagset that stray ones are to become. A stray that is not here is added to the tagset. */
export type Mapping = Readonly<Record<Stray['kind'], ReadonlyMap<string, string>>>

export const NO_MAPPING: Mapping = { tags: new Map(), chunks: new Map() }

export interface Imported {
  readonly sentences: readonly Sentence[]
  /** A few of them, in which every tag and chunk label occurs. The rest can then stay packed. */
  readonly witnesses: readonly Sentence[]
}

function mapped(sentence: Sentence, mapping: Mapping): Sentence {
  const tokens = sentence.tokens.map((token) => {
    const value = token.tag && mapping.tags.get(token.tag.value)
    return token.tag && value ? { ...token, tag: { ...token.tag, value } } : token
  })
  const chunks = sentence.chunks?.map((chunk) => ({ ...chunk, label: mapping.chunks.get(chunk.label) ?? chunk.label }))
  return { ...sentence, tokens, ...(chunks && { chunks }) }
}

/** The sentences of a reading, a pack at a time, so that the page stays alive and can cancel. */
export async function unpackReading(
  { packs, witnesses }: Pick<Reading, 'packs' | 'witnesses'>,
  mapping: Mapping,
  { progress, signal }: TaskControls,
): Promise<Imported> {
  const maps = mapping.tags.size + mapping.chunks.size > 0
  const sentences: Sentence[] = []
  for (const [index, pack] of packs.entries()) {
    for (const sentence of unpackSentences(pack)) sentences.push(maps ? mapped(sentence, mapping) : sentence)
    if (!maps) continue
    progress((index + 1) / packs.length)
    await new Promise((resolve) => setTimeout(resolve))
    signal.throwIfAborted()
  }
  return { sentences, witnesses: witnesses.map((index) => sentences[index]) }
}
