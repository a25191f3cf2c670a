import { isApproved } from '../../../core/corpus/sentence'
import type { Shown } from '../../models/suggestions'

// A suggestion less likely than this is marked. Chunks are wrong more often, and each mark costs the reader time.
const SURE_TAG = 0.9
const SURE_CHUNK = 0.7

function tagProbability({ sentence, candidates }: Shown, word: number): number | undefined {
  const tag = sentence?.tokens[word].tag?.value
  return candidates?.[word] && (candidates[word].find((candidate) => candidate.tag === tag)?.probability ?? 0)
}

export function isTagDoubtful(shown: Shown, word: number): boolean {
  const { sentence, waiting } = shown
  if (!sentence || isApproved(sentence, 'tags')) return false
  const { tag } = sentence.tokens[word]
  return tag ? tag.origin !== 'person' && (tagProbability(shown, word) ?? 1) < SURE_TAG : !waiting
}

export function isChunkDoubtful({ sentence, chunkProbabilities }: Shown, chunk: number): boolean {
  if (!sentence || isApproved(sentence, 'chunks') || sentence.chunks?.[chunk].origin === 'person') return false
  return (chunkProbabilities?.[chunk] ?? 1) < SURE_CHUNK
}

/** The words with a doubtful tag, and those that open a doubtful chunk. */
export function doubtfulWords(shown: Shown): number[] {
  const { tokens = [], chunks = [] } = shown.sentence ?? {}
  const openers = new Set(chunks.filter((_, index) => isChunkDoubtful(shown, index)).map(({ start }) => start))
  return [...tokens.keys()].filter((word) => openers.has(word) || isTagDoubtful(shown, word))
}
