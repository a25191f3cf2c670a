import { useState } from 'react'
import { arcOf } from '../../../../core/corpus/layers/dependency'
import type { Sentence } from '../../../../core/corpus/sentence'

const NONE: ReadonlySet<number> = new Set()

function movedBetween(before: Sentence, after: Sentence, earlier: ReadonlySet<number>): ReadonlySet<number> {
  if (before.id !== after.id || before.tokens.length !== after.tokens.length) return NONE
  const changes = after.tokens.map((token, word) => [arcOf(before.tokens[word]), arcOf(token)])
  const isNewCorrection = changes.some(
    ([was, is]) => is?.origin === 'person' && (was?.origin !== 'person' || was.head !== is.head),
  )
  return new Set(
    changes.flatMap(([was, is], word) => {
      const hasMoved = was && is && (was.head !== is.head || was.relation !== is.relation)
      return is?.origin === 'model' && (hasMoved || (!isNewCorrection && earlier.has(word))) ? word : []
    }),
  )
}

/** The words whose suggested arcs have changed since the user's last correction. */
export function useMovedWords(sentence: Sentence): ReadonlySet<number> {
  const [seen, setSeen] = useState({ sentence, moved: NONE })
  if (seen.sentence === sentence) return seen.moved
  const moved = movedBetween(seen.sentence, sentence, seen.moved)
  setSeen({ sentence, moved })
  return moved
}
