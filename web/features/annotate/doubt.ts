import { isApproved } from '../../../core/corpus/sentence'
import { isSettled } from '../../../core/corpus/values'
import type { ShownSentence } from '../../models/suggestions'

// Suggestions below these probabilities are marked. The chunk threshold is lower, or too many chunks would be marked.
const TAG_THRESHOLD = 0.9
const CHUNK_THRESHOLD = 0.7

function tagProbability({ sentence, candidates }: ShownSentence, word: number): number | undefined {
  const tag = sentence?.tokens[word].tag?.value
  return candidates?.[word] && (candidates[word].find((candidate) => candidate.tag === tag)?.probability ?? 0)
}

export function isTagDoubtful(shown: ShownSentence, word: number): boolean {
  const { sentence, waiting } = shown
  if (!sentence || isApproved(sentence, 'tags')) return false
  const { tag } = sentence.tokens[word]
  return tag ? !isSettled(tag) && (tagProbability(shown, word) ?? 1) < TAG_THRESHOLD : !waiting
}

export function isChunkDoubtful({ sentence, chunkProbabilities }: ShownSentence, chunk: number): boolean {
  if (!sentence || isApproved(sentence, 'chunks') || isSettled(sentence.chunks?.[chunk])) return false
  return (chunkProbabilities?.[chunk] ?? 1) < CHUNK_THRESHOLD
}

/** The words with a doubtful tag, and those that open a doubtful chunk. */
export function doubtfulWords(shown: ShownSentence): number[] {
  const { tokens = [], chunks = [] } = shown.sentence ?? {}
  const chunkStarts = new Set(chunks.filter((_, index) => isChunkDoubtful(shown, index)).map(({ start }) => start))
  return [...tokens.keys()].filter((word) => chunkStarts.has(word) || isTagDoubtful(shown, word))
}
