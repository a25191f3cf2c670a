import type { LabelledSpan } from '../../corpus/values'
import type { Trained } from '../../ml/method'
import type { ChunkPins } from '../../ml/pins'
import type { Tagging, TagPins } from '../tagging/tagger'

export interface ScoredChunk extends LabelledSpan {
  /** Absent for methods without probabilities. */
  readonly probability?: number
}

/** Finds tags and chunks in one pass. */
export interface JointAnnotator {
  annotate(
    words: readonly string[],
    tagPins: TagPins,
    chunkPins?: ChunkPins,
  ): { tags: string[]; chunks: LabelledSpan[] }
  analyse(words: readonly string[], tagPins: TagPins, chunkPins?: ChunkPins): Tagging & { chunks: ScoredChunk[] }
}

export interface Chunker extends Trained {
  /** If present, replaces the tagger. */
  readonly joint?: JointAnnotator
  /** The best chunks under the pins, pinned ones included. This is the fast path: it computes no probabilities. */
  chunk(words: readonly string[], tags: readonly string[], pins?: ChunkPins): LabelledSpan[]
  analyse(words: readonly string[], tags: readonly string[], pins?: ChunkPins): ScoredChunk[]
}
