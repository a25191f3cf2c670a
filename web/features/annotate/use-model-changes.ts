import { useState } from 'react'
import type { Sentence } from '../../../core/corpus/sentence'
import type { Line } from '../../workspace/layer-editor'

/** For each line and word, how often the model has changed it. A new count restarts the mark's animation. */
export type ModelChanges = readonly (readonly number[] | undefined)[]

const NONE: ModelChanges = []

function decisionAt({ values, spans }: Line, word: number): { name: string; byModel: boolean } {
  const value = values?.[word]
  const span = spans?.findLast(({ start, end }) => start <= word && word < end)
  return {
    name: span ? `${span.label} ${span.start} ${span.end}` : `${value?.value ?? ''}${value?.head ?? ''}`,
    byModel: (span ?? value)?.origin === 'model',
  }
}

interface Drawn {
  readonly sentence: Sentence
  readonly lines: readonly Line[]
}

function countChanges(counts: ModelChanges, before: Drawn, after: Drawn): ModelChanges {
  const { id, tokens } = after.sentence
  if (before.sentence.id !== id || before.sentence.tokens.length !== tokens.length) return NONE
  return after.lines.map((line, at) => {
    const old = before.lines.at(at)
    if (old?.layer.id !== line.layer.id) return undefined
    return tokens.map((_, word) => {
      const [was, is] = [decisionAt(old, word), decisionAt(line, word)]
      // A first suggestion is no change.
      return (counts[at]?.[word] ?? 0) + Number(!!(was.name || old.spans?.length) && is.byModel && is.name !== was.name)
    })
  })
}

/** What the model has changed in the sentence while it has been open. */
export function useModelChanges(sentence: Sentence, lines: readonly Line[]): ModelChanges {
  const [seen, setSeen] = useState({ sentence, lines, changes: NONE })
  if (seen.sentence === sentence) return seen.changes
  const changes = countChanges(seen.changes, seen, { sentence, lines })
  setSeen({ sentence, lines, changes })
  return changes
}
