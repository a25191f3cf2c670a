// Feature templates of the CRF parser: the words and tags at a span's boundaries and split point (Hall, Durrett and
// Klein, 2014), and summaries of its inside. Changing a template or its number invalidates saved parsers.
import { hashText } from '../../../base/hash'
import type { Tagset } from '../../../corpus/tagset'
import { type Features, mix } from '../../../ml/crf/features'
import { SHORT_TAGS, tagToParse } from '../tags'

/** Coarse parts of speech for the summaries of a span. A `link` is an adposition or a subordinating conjunction. */
export const COARSE_TAGS = ['verb', 'noun', 'link', 'conjunction'] as const
export type CoarseTag = (typeof COARSE_TAGS)[number]

const KIND_OF_UPOS = new Map<string | undefined, CoarseTag>([
  ['VERB', 'verb'],
  ['AUX', 'verb'],
  ['NOUN', 'noun'],
  ['PROPN', 'noun'],
  ['ADP', 'link'],
  ['SCONJ', 'link'],
  ['CCONJ', 'conjunction'],
])

export function coarseTagsOf({ tags }: Tagset): [string, CoarseTag][] {
  return tags.flatMap(({ name, upos }): [string, CoarseTag][] => {
    const tag = tagToParse(name)
    const kind = KIND_OF_UPOS.get(upos ?? SHORT_TAGS.get(tag)?.upos)
    return kind ? [[tag, kind]] : []
  })
}

/** Room for looking past either end of the sentence. */
const PAD = 3

const lengthBucket = (words: number): number =>
  words < 6 ? words : words < 8 ? 6 : words < 11 ? 7 : words < 16 ? 8 : words < 25 ? 9 : 10
const hashPair = (first: number, second: number): number => mix(mix(1, first), second)

/** Around a boundary: `prev` is the word before it and `next` the word after. Each role adds its own hundred. */
const GAP = {
  prevTag: 0,
  nextTag: 1,
  prevTagWord: 2,
  nextTagWord: 3,
  tagsAround: 4,
  nextTwoTags: 5,
  prevTwoTags: 6,
  prevTwoTagsNextTag: 7,
  prevTagNextTwoTags: 8,
  prevWordNextTag: 9,
  prevTagNextWord: 10,
  wordsAround: 11,
  nextWordSecondTag: 12,
  nextThreeTags: 13,
  suffixesAround: 14,
  secondPrevWordTagsAround: 15,
  tagsAroundLandmark: 16,
} as const

/** For a span of one word. */
const WORD = {
  tag: 1,
  tagWord: 2,
  tagSuffix: 3,
  prevTagTag: 4,
  tagNextTag: 5,
  tagsAround: 6,
  prevWordTag: 7,
  tagNextWord: 8,
  prevTagWord: 9,
  wordNextTag: 10,
  prevTwoTagsTag: 11,
  tagNextTwoTags: 12,
  bias: 13,
} as const

/** For every span. `first` and `last` are inside it, `prev` and `next` outside. Tags, unless a name says `Word`. */
const CHEAP = {
  tagSequence: 20,
  firstNextLength: 21,
  prevFirstNext: 22,
  firstLastNext: 23,
  prevFirstLastNext: 24,
  firstCountsNext: 25,
  prevCountsFirst: 26,
  landmarksNext: 27,
  firstWordNextHasVerb: 28,
} as const

/** For spans that survive pruning. `verb` is the first verb of the span. */
const SPAN = {
  firstLast: 30,
  prevNext: 31,
  firstWordLast: 32,
  firstNextWord: 33,
  prevWordNext: 34,
  firstWordVerb: 35,
  prevFirstVerb: 36,
  firstLandmarks: 37,
  prevWordLandmarks: 38,
  verbWordNext: 39,
  firstWordNextWord: 40,
} as const

/** For a split: `right` is the first word of the right child, and `leftEnd` is the last word of the left child. */
const SPLIT = {
  firstRight: 50,
  firstWordRightWord: 51,
  firstWordRightVerb: 52,
  firstRightWordLeftLength: 53,
  firstLeftEndRight: 54,
  prevFirstRight: 55,
  leftEndRightLast: 56,
  rightLengthNext: 57,
  lengthsRight: 58,
  verbsLeftEndRight: 59,
  leftCountsFirstRight: 60,
  rightCountsLeftEndRight: 61,
  leftNounWordRightWord: 62,
  rightWordNounWordFirst: 63,
  nounsLeftEnd: 64,
  lengthsFirst: 65,
  prevWordFirstRightWord: 66,
} as const

export class SpanFeatures {
  readonly length: number
  /** Hashes, by padded position. */
  private readonly words: Int32Array
  private readonly tags: Int32Array
  private readonly suffixes: Int32Array
  /** The next position with a verb; with a landmark (verb, conjunction or punctuation); that ends a run of nouns. */
  private readonly nextVerb: Int32Array
  private readonly nextLandmark: Int32Array
  private readonly nextNoun: Int32Array
  /** Cumulative counts, by padded position. */
  private readonly verbs: Int32Array
  private readonly punctuation: Int32Array
  private readonly conjunctions: Int32Array
  private readonly links: Int32Array

  constructor(words: readonly string[], given: readonly string[], kinds: ReadonlyMap<string, CoarseTag>) {
    const tags = given.map(tagToParse)
    this.length = words.length
    const size = words.length + 2 * PAD
    const padded = (values: readonly number[]): Int32Array => {
      const array = new Int32Array(size)
      array.set(values, PAD)
      return array
    }
    const lower = words.map((word) => word.toLowerCase())
    this.words = padded(lower.map((word) => hashText(word)))
    this.tags = padded(tags.map((tag) => hashText(tag)))
    this.suffixes = padded(
      lower.map((word, at) => hashPair(hashText(word, Math.max(0, word.length - 2)), Number(word === words[at]))),
    )
    const is = (kind: CoarseTag): Int32Array => padded(tags.map((tag) => Number(kinds.get(tag) === kind)))
    const [verb, noun, conjunction] = [is('verb'), is('noun'), is('conjunction')]
    const isPunctuation = padded(
      words.map((word) => Number(/^(?:[\p{P}`]+|-[LR][RCS]B-)$/u.test(word) && word !== '%')),
    )
    const before = (flags: Int32Array): Int32Array => {
      const counts = new Int32Array(size)
      for (let at = 1; at < size; at++) counts[at] = counts[at - 1] + flags[at - 1]
      return counts
    }
    const next = (test: (at: number) => number): Int32Array => {
      const places = new Int32Array(size).fill(size - 1)
      for (let at = size - 2; at >= 0; at--) places[at] = test(at) ? at : places[at + 1]
      return places
    }
    this.verbs = before(verb)
    this.punctuation = before(isPunctuation)
    this.conjunctions = before(conjunction)
    this.links = before(is('link'))
    this.nextVerb = next((at) => verb[at])
    this.nextLandmark = next((at) => verb[at] | isPunctuation[at] | conjunction[at])
    this.nextNoun = next((at) => noun[at] & ~noun[at + 1])
  }

  /** Features of the boundary before word `gap`. `role` is 0 for a span's start, 1 for its end and 2 for a split. */
  addGap(features: Features, role: number, gap: number): void {
    const { words: w, tags: t, suffixes } = this
    const at = gap + PAD
    const base = 100 * (role + 1)
    features.pair(base + GAP.prevTag, 0, t[at - 1])
    features.pair(base + GAP.nextTag, 0, t[at])
    features.pair(base + GAP.prevTagWord, t[at - 1], w[at - 1])
    features.pair(base + GAP.nextTagWord, t[at], w[at])
    features.pair(base + GAP.tagsAround, t[at - 1], t[at])
    features.pair(base + GAP.nextTwoTags, t[at], t[at + 1])
    features.pair(base + GAP.prevTwoTags, t[at - 2], t[at - 1])
    features.triple(base + GAP.prevTwoTagsNextTag, t[at - 2], t[at - 1], t[at])
    features.triple(base + GAP.prevTagNextTwoTags, t[at - 1], t[at], t[at + 1])
    features.pair(base + GAP.prevWordNextTag, w[at - 1], t[at])
    features.pair(base + GAP.prevTagNextWord, t[at - 1], w[at])
    features.pair(base + GAP.wordsAround, w[at - 1], w[at])
    features.pair(base + GAP.nextWordSecondTag, w[at], t[at + 1])
    features.triple(base + GAP.nextThreeTags, t[at], t[at + 1], t[at + 2])
    features.pair(base + GAP.suffixesAround, suffixes[at - 1], suffixes[at])
    features.triple(base + GAP.secondPrevWordTagsAround, w[at - 2], t[at - 1], t[at])
    features.triple(base + GAP.tagsAroundLandmark, t[at - 1], t[at], t[this.nextLandmark[at + 1]])
    features.endWord()
  }

  addWord(features: Features, word: number): void {
    const { words: w, tags: t } = this
    const at = word + PAD
    features.pair(WORD.tag, 0, t[at])
    features.pair(WORD.tagWord, t[at], w[at])
    features.pair(WORD.tagSuffix, t[at], this.suffixes[at])
    features.pair(WORD.prevTagTag, t[at - 1], t[at])
    features.pair(WORD.tagNextTag, t[at], t[at + 1])
    features.triple(WORD.tagsAround, t[at - 1], t[at], t[at + 1])
    features.pair(WORD.prevWordTag, w[at - 1], t[at])
    features.pair(WORD.tagNextWord, t[at], w[at + 1])
    features.pair(WORD.prevTagWord, t[at - 1], w[at])
    features.pair(WORD.wordNextTag, w[at], t[at + 1])
    features.triple(WORD.prevTwoTagsTag, t[at - 2], t[at - 1], t[at])
    features.triple(WORD.tagNextTwoTags, t[at], t[at + 1], t[at + 2])
    features.add(mix(WORD.bias, 0))
    features.endWord()
  }

  /** The cheap features that the pruner computes for every span. */
  addRoughSpan(features: Features, start: number, end: number): void {
    this.addCheapSpanFeatures(features, start + PAD, end + PAD)
    features.endWord()
  }

  addSpan(features: Features, start: number, end: number): void {
    const { words: w, tags: t } = this
    const [from, to] = [start + PAD, end + PAD]
    const [landmarks, verb] = [this.landmarks(from, to), this.firstVerb(from, to)]
    this.addCheapSpanFeatures(features, from, to)
    features.pair(SPAN.firstLast, t[from], t[to - 1])
    features.pair(SPAN.prevNext, t[from - 1], t[to])
    features.pair(SPAN.firstWordLast, w[from], t[to - 1])
    features.pair(SPAN.firstNextWord, t[from], w[to])
    features.pair(SPAN.prevWordNext, w[from - 1], t[to])
    features.pair(SPAN.firstWordVerb, w[from], t[verb])
    features.triple(SPAN.prevFirstVerb, t[from - 1], t[from], t[verb])
    features.pair(SPAN.firstLandmarks, t[from], landmarks)
    features.pair(SPAN.prevWordLandmarks, w[from - 1], landmarks)
    features.pair(SPAN.verbWordNext, w[verb], t[to])
    features.pair(SPAN.firstWordNextWord, w[from], w[to])
    features.endWord()
  }

  addSplit(features: Features, start: number, split: number, end: number): void {
    const { words: w, tags: t } = this
    const [from, at, to] = [start + PAD, split + PAD, end + PAD]
    const [left, right] = [lengthBucket(at - from), lengthBucket(to - at)]
    const [leftVerb, rightVerb] = [this.firstVerb(from, at), this.firstVerb(at, to)]
    const [leftNoun, rightNoun] = [this.firstNoun(from, at), this.firstNoun(at, to)]
    features.pair(SPLIT.firstRight, t[from], t[at])
    features.pair(SPLIT.firstWordRightWord, w[from], w[at])
    features.triple(SPLIT.firstWordRightVerb, w[from], t[at], t[rightVerb])
    features.triple(SPLIT.firstRightWordLeftLength, t[from], w[at], left)
    features.triple(SPLIT.firstLeftEndRight, t[from], t[at - 1], t[at])
    features.triple(SPLIT.prevFirstRight, t[from - 1], t[from], t[at])
    features.triple(SPLIT.leftEndRightLast, t[at - 1], t[at], t[to - 1])
    features.triple(SPLIT.rightLengthNext, t[at], Math.min(right, 3), t[to])
    features.triple(SPLIT.lengthsRight, hashPair(left, right), t[at], 0)
    features.triple(SPLIT.verbsLeftEndRight, t[leftVerb], t[rightVerb], hashPair(t[at - 1], t[at]))
    features.triple(SPLIT.leftCountsFirstRight, this.counts(from, at), t[from], t[at])
    features.triple(SPLIT.rightCountsLeftEndRight, this.counts(at, to), t[at - 1], t[at])
    features.pair(SPLIT.leftNounWordRightWord, w[leftNoun], w[at])
    features.triple(SPLIT.rightWordNounWordFirst, w[at], w[rightNoun], t[from])
    features.triple(SPLIT.nounsLeftEnd, t[leftNoun], t[rightNoun], t[at - 1])
    features.triple(SPLIT.lengthsFirst, Math.min(left, 3), t[from], Math.min(right, 2))
    features.triple(SPLIT.prevWordFirstRightWord, w[from - 1], t[from], w[at])
    features.endWord()
  }

  private addCheapSpanFeatures(features: Features, from: number, to: number): void {
    const { words: w, tags: t } = this
    const [size, counts] = [lengthBucket(to - from), this.counts(from, to)]
    let sequence = to - from > 5 ? 0 : 1
    for (let at = from; sequence !== 0 && at < to; at++) sequence = mix(sequence, t[at])
    features.pair(CHEAP.tagSequence, 0, sequence)
    features.triple(CHEAP.firstNextLength, t[from], t[to], size)
    features.triple(CHEAP.prevFirstNext, t[from - 1], t[from], t[to])
    features.triple(CHEAP.firstLastNext, t[from], t[to - 1], t[to])
    features.triple(CHEAP.prevFirstLastNext, hashPair(t[from - 1], t[from]), t[to - 1], t[to])
    features.triple(CHEAP.firstCountsNext, t[from], counts, t[to])
    features.triple(CHEAP.prevCountsFirst, t[from - 1], counts, t[from])
    features.pair(CHEAP.landmarksNext, this.landmarks(from, to), t[to])
    features.triple(CHEAP.firstWordNextHasVerb, w[from], t[to], Math.min(this.verbs[to] - this.verbs[from], 1))
  }

  /** Capped counts of the span's verbs, punctuation, conjunctions and links, packed into one number. */
  private counts(from: number, to: number): number {
    const { verbs, punctuation, conjunctions, links } = this
    const some = Math.min(verbs[to] - verbs[from], 2) + 3 * Math.min(punctuation[to] - punctuation[from], 2)
    return some + 9 * Math.min(conjunctions[to] - conjunctions[from], 1) + 18 * Math.min(links[to] - links[from], 1)
  }

  /** A hash of the tags of the span's first four landmarks. */
  private landmarks(from: number, to: number): number {
    const { nextLandmark, tags } = this
    let hash = Number(nextLandmark[from] === from) + 1
    for (let at = nextLandmark[from], seen = 0; at < to && seen < 4; at = nextLandmark[at + 1], seen++)
      hash = mix(hash, tags[at])
    return hash
  }

  /** Like `firstNoun`, returns a position in the padding if the span has none. */
  private firstVerb(from: number, to: number): number {
    return this.nextVerb[from] < to ? this.nextVerb[from] : 0
  }

  private firstNoun(from: number, to: number): number {
    return this.nextNoun[from] < to ? this.nextNoun[from] : 0
  }
}
