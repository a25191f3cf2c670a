// A stage runs one component on a sentence: it reads the pins, predicts, and writes the suggestions back.
import type { LayerDefinition } from '../../corpus/layers/layer'
import type { Setup } from '../../corpus/project'
import type { Sentence } from '../../corpus/sentence'
import type { ArcCandidate } from '../../tasks/dependency/parser'
import type { TaggerConstraints } from '../../tasks/disambiguation/disambiguator'
import type { Reading } from '../../tasks/morphology/analyser'
import type { Chunker, ScoredChunk } from '../../tasks/spans/chunker'
import type { TagCandidate } from '../../tasks/tagging/tagger'

/** How sure the model is of one layer. */
export interface LayerSuggestion {
  /** In a word field: for each word, its values from likeliest down. For a pinned word, as if that pin were lifted. */
  readonly candidates?: readonly (readonly TagCandidate[])[]
  /** In a span layer: parallel to its spans. A pinned span has none. */
  readonly probabilities?: readonly (number | undefined)[]
  /**
   * In a dependency layer: for each word, its likely arcs and the best relation for every other head, from likeliest
   * down. For a pinned word, as if that pin were lifted.
   */
  readonly arcs?: readonly (readonly ArcCandidate[])[]
  /** From 0 to 1: about the chance that a value of this layer that no person has settled is wrong. */
  readonly doubt?: number
}

/** What the stages share while they work on one sentence, besides the sentence. */
export interface Pass {
  readonly words: readonly string[]
  ruling?: TaggerConstraints
  /** The chunks that a joint model found along with the tags. */
  jointChunks?: ScoredChunk[]
}

/** Both methods return the very sentence if they change nothing. */
export interface Stage {
  /** The fast path, with no probabilities. */
  annotate(sentence: Sentence, pass: Pass): Sentence
  /** With probabilities for the component's layer. A stage without this method suggests by `annotate`. */
  suggest?(sentence: Sentence, pass: Pass): LayerSuggestion & { readonly sentence: Sentence }
}

export interface StageContext<Model> {
  readonly setup: Setup
  /** Absent for a component that gives no layer. */
  readonly layer?: LayerDefinition
  /** Undefined until the component has something to learn from. */
  trained(): Model | undefined
  /** A chunker that also tags, and so replaces the tagger. */
  joint(): Chunker['joint']
  readingsForRules(words: readonly string[]): Reading[][]
}
