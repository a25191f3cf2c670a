import { arcOf, mapArcs } from '../../corpus/layers/dependency'
import { isPinned, type Sentence } from '../../corpus/sentence'
import type { Trained } from '../../ml/method'

export interface Arc {
  /** 0 is the root, and words count from 1. */
  readonly head: number
  readonly relation: string
}

/** One way to attach a word. */
export interface ArcCandidate extends Arc {
  readonly probability: number
}

/** For each word: its pinned arc, whose relation may be new to the model, or nothing. */
export type ArcPins = readonly (Arc | undefined)[]

export interface DependencyAnalysis {
  readonly arcs: Arc[]
  /**
   * For each word, its likely arcs and the best relation for every other head, from likeliest down, given the pins. A
   * pinned word gets the distribution that it would have if only its own pin were removed.
   */
  readonly candidates: ArcCandidate[][]
}

/** Reads the words and their fields, and never the sentence's own arcs. */
export interface DependencyParser extends Trained {
  /** A tree with one root. Where no tree has all the pinned heads, it has as many as it can. Faster than `analyse`. */
  parse(sentence: Sentence, pins?: ArcPins): Arc[]
  analyse(sentence: Sentence, pins?: ArcPins): DependencyAnalysis
}

export function arcPinsOf(sentence: Sentence): ArcPins {
  return sentence.tokens.map(arcOf).map((arc) => (isPinned(sentence, 'dependencies', arc) ? arc : undefined))
}

export function isSameArc(first: Arc | undefined, second: Arc | undefined): boolean {
  return first?.head === second?.head && first?.relation === second?.relation
}

/** The sentence with the model's arcs on its unpinned words. Returns the same object if nothing changes. */
export function withSuggestedArcs(sentence: Sentence, arcs: readonly Arc[]): Sentence {
  return mapArcs(sentence, (arc, word) =>
    isPinned(sentence, 'dependencies', arc) || isSameArc(arc, arcs[word]) ? arc : { ...arcs[word], origin: 'model' },
  )
}
