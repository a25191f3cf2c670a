import { isApproved } from '../corpus/sentence'
import { isSettled } from '../corpus/values'
import type { Suggestion } from '../pipeline/learner'

/** How sure a model is of its suggestions for one sentence. */
export interface Certainty {
  /** The chance that any suggestion in the sentence is wrong. */
  readonly doubt: number
  /** For each word, the chance that its tag is wrong. */
  readonly doubts: readonly number[]
  /** For each chunk, the chance that it is wrong. */
  readonly chunkDoubts: readonly number[]
}

export function certaintyOf({ sentence, candidates, chunkProbabilities, doubt }: Suggestion): Certainty {
  const doubts = sentence.tokens.map(({ tag }, word) =>
    isSettled(tag) || isApproved(sentence, 'tags')
      ? 0
      : 1 - (candidates[word].find((candidate) => candidate.tag === tag?.value)?.probability ?? 0),
  )
  return { doubt, doubts, chunkDoubts: chunkProbabilities.map((chance) => 1 - (chance ?? 1)) }
}
