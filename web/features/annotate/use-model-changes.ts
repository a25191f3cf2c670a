import { useState } from 'react'
import type { Sentence } from '../../../core/corpus/sentence'

export interface ModelChanges {
  /** For each word, how often the model has changed its tag or chunk. A new count restarts the mark's animation. */
  readonly tags: readonly number[]
  readonly chunks: readonly number[]
}

const NONE: ModelChanges = { tags: [], chunks: [] }

function chunkOf({ chunks }: Sentence, word: number): { name: string; byModel: boolean } {
  const chunk = chunks?.find(({ start, end }) => start <= word && word < end)
  return { name: chunk ? `${chunk.label} ${chunk.start} ${chunk.end}` : '', byModel: chunk?.origin === 'model' }
}

function countChanges(counts: ModelChanges, before: Sentence, after: Sentence): ModelChanges {
  if (before.id !== after.id || before.tokens.length !== after.tokens.length) return NONE
  return {
    tags: after.tokens.map(({ tag }, word) => {
      const old = before.tokens[word].tag
      return (counts.tags[word] ?? 0) + Number(!!old && tag?.origin === 'model' && tag.value !== old.value)
    }),
    chunks: after.tokens.map((_, word) => {
      const chunk = chunkOf(after, word)
      return (
        (counts.chunks[word] ?? 0) +
        Number(!!before.chunks && chunk.byModel && chunk.name !== chunkOf(before, word).name)
      )
    }),
  }
}

/** What the model has changed in the sentence while it has been open. */
export function useModelChanges(sentence: Sentence | undefined): ModelChanges {
  const [seen, setSeen] = useState({ sentence, changes: NONE })
  if (seen.sentence === sentence) return seen.changes
  const changes = seen.sentence && sentence ? countChanges(seen.changes, seen.sentence, sentence) : NONE
  setSeen({ sentence, changes })
  return changes
}
