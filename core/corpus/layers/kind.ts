import type { Bilingual } from '../../base/errors'
import type { BoundaryMap } from '../reindex'
import type { Sentence } from '../sentence'
import type { Origin, Span } from '../values'
import type { LayerId } from './layer'

/** The words from `start` to `end` are replaced by `count` new words. */
export interface WordChange extends Span {
  readonly count: number
  /** The old word that a new word continues, each by its index in its own sentence. A deletion has none. */
  readonly heir?: { readonly from: number; readonly to: number }
  /** Whether the heir is still the same word, as when only punctuation is split off. */
  readonly isSameWord: boolean
  readonly boundaries: BoundaryMap
}

/**
 * All that Glosa does to a layer's values without knowing which layer it is. No method changes approvals: the callers in
 * approval.ts, token-edits.ts and sentence-edits.ts do.
 */
export interface LayerKind {
  /** The layers of this kind that have any value in the sentence. */
  layersIn(sentence: Sentence): LayerId[]
  /** Whether the layer has all the values that it needs to be learned from or scored. */
  isComplete(sentence: Sentence, id: LayerId): boolean
  /** Why the layer cannot be approved yet, if it cannot. */
  whyIncomplete(sentence: Sentence, id: LayerId): Bilingual | undefined
  /** Whether the values fit the sentence's words. It guards against damaged files. */
  isSound(sentence: Sentence, id: LayerId): boolean
  /** Changes whenever a value does. Origins are left out. */
  fingerprint(sentence: Sentence, id: LayerId): string
  /** Each label, as often as it is used. */
  labelsIn(sentence: Sentence, id: LayerId): string[]
  originsIn(sentence: Sentence, id: LayerId): Origin[]
  /** How many decisions a person made in the workbench. */
  countCorrections(sentence: Sentence, id: LayerId): number

  blank(sentence: Sentence, id: LayerId): Sentence
  /** Puts the values of layer `id` in `source` into layer `targetId` of `target`, which has the same words. */
  copy(source: Sentence, id: LayerId, target: Sentence, targetId?: LayerId): Sentence
  mapOrigins(sentence: Sentence, id: LayerId, map: (origin: Origin) => Origin): Sentence
  /** Fixes the layer as it stands, so that no model changes it. Suggestions take the origin given. */
  pin(sentence: Sentence, id: LayerId, origin: Exclude<Origin, 'model'>): Sentence
  /** Drops what only a model has said. A structure that a person has worked on stays whole. */
  withoutSuggestions(sentence: Sentence, id: LayerId): Sentence
  /** With an empty `to`, the values labelled `from` are removed. */
  relabel(sentence: Sentence, id: LayerId, from: string, to: string): Sentence

  /** Whether a change of words leaves something in the layer that a person must check again. */
  isOutdatedBy(sentence: Sentence, id: LayerId, change: WordChange): boolean
  /** Carries the layer from `before` into `after`, whose new words have no values yet. */
  followWords(before: Sentence, after: Sentence, id: LayerId, change: WordChange): Sentence
  /** Whether splitting the sentence before this word leaves something that a person must check again. */
  isCutAt(sentence: Sentence, id: LayerId, boundary: number): boolean
  /** Carries the layer from `whole` into `part`, which holds the words of `span`. */
  followSplit(whole: Sentence, part: Sentence, id: LayerId, span: Span): Sentence
  /** Whether the layer stays approved when two approved sentences are joined. */
  readonly survivesJoin: boolean
  /** Carries the layer from two sentences into `joined`, which holds the words of both. */
  followJoin(first: Sentence, second: Sentence, joined: Sentence, id: LayerId): Sentence
}
