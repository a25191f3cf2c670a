import { unpackSentences } from '../../../../core/corpus/packing'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { TaskControls } from '../../../lib/workers/job'
import type { UnknownLabel } from './label-counts'
import type { ReadResult } from './prepare.job'

/** Maps unknown labels to labels of the tagset. An unmapped label is added to the tagset. */
export type LabelMapping = Readonly<Record<UnknownLabel['kind'], ReadonlyMap<string, string>>>

export const NO_MAPPING: LabelMapping = { tags: new Map(), chunks: new Map() }

export interface Imported {
  readonly sentences: readonly Sentence[]
  /** A few sentences in which every tag and chunk label occurs. The rest can then stay packed. */
  readonly labelSamples: readonly Sentence[]
}

function mapped(sentence: Sentence, mapping: LabelMapping): Sentence {
  const tokens = sentence.tokens.map((token) => {
    const value = token.tag && mapping.tags.get(token.tag.value)
    return token.tag && value ? { ...token, tag: { ...token.tag, value } } : token
  })
  const chunks = sentence.chunks?.map((chunk) => ({ ...chunk, label: mapping.chunks.get(chunk.label) ?? chunk.label }))
  return { ...sentence, tokens, ...(chunks && { chunks }) }
}

/** Unpacks the sentences and maps their labels, a pack at a time, so that the page stays responsive. */
export async function unpackImport(
  { packs, labelSamples }: Pick<ReadResult, 'packs' | 'labelSamples'>,
  mapping: LabelMapping,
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
  return { sentences, labelSamples: labelSamples.map((index) => sentences[index]) }
}
