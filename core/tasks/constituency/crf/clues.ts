// What the CRF sees of a sentence: the words and tags at the edges of a span and at the point where it splits (Hall,
// Durrett and Klein, 2014), and a sketch of what lies between. Changing a template makes saved parsers useless.
import { hashText } from '../../../base/hash'
import type { Tagset } from '../../../corpus/tagset'
import { type Features, mix } from '../../../ml/crf/features'
import { SHORT_TAGS, tagToParse } from '../tags'

/** The kinds of word that give a sentence its shape. */
export const KINDS = ['verb', 'noun', 'link', 'conjunction'] as const
export type Kind = (typeof KINDS)[number]

const KIND_OF_UPOS = new Map<string | undefined, Kind>([
  ['VERB', 'verb'],
  ['AUX', 'verb'],
  ['NOUN', 'noun'],
  ['PROPN', 'noun'],
  ['ADP', 'link'],
  ['SCONJ', 'link'],
  ['CCONJ', 'conjunction'],
])

export function kindsOf({ tags }: Tagset): [string, Kind][] {
  return tags.flatMap(({ name, upos }): [string, Kind][] => {
    const tag = tagToParse(name)
    const kind = KIND_OF_UPOS.get(upos ?? SHORT_TAGS.get(tag)?.upos)
    return kind ? [[tag, kind]] : []
  })
}

/** Room for looking past either end of the sentence. */
const PAD = 3

const sizeOf = (words: number): number =>
  words < 6 ? words : words < 8 ? 6 : words < 11 ? 7 : words < 16 ? 8 : words < 25 ? 9 : 10
const both = (first: number, second: number): number => mix(mix(1, first), second)

export class Clues {
  readonly length: number
  /** All these are by padded position. */
  private readonly words: Int32Array
  private readonly tags: Int32Array
  private readonly endings: Int32Array
  /** The first position from here on that has a verb; that has a verb, conjunction or mark; that ends a run of nouns. */
  private readonly nextVerb: Int32Array
  private readonly nextLandmark: Int32Array
  private readonly nextNoun: Int32Array
  /** How many come before here. */
  private readonly verbs: Int32Array
  private readonly marks: Int32Array
  private readonly conjunctions: Int32Array
  private readonly links: Int32Array

  constructor(words: readonly string[], given: readonly string[], kinds: ReadonlyMap<string, Kind>) {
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
    this.endings = padded(
      lower.map((word, at) => both(hashText(word, Math.max(0, word.length - 2)), Number(word === words[at]))),
    )
    const is = (kind: Kind): Int32Array => padded(tags.map((tag) => Number(kinds.get(tag) === kind)))
    const [verb, noun, conjunction] = [is('verb'), is('noun'), is('conjunction')]
    const mark = padded(words.map((word) => Number(/^(?:[\p{P}`]+|-[LR][RCS]B-)$/u.test(word) && word !== '%')))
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
    this.marks = before(mark)
    this.conjunctions = before(conjunction)
    this.links = before(is('link'))
    this.nextVerb = next((at) => verb[at])
    this.nextLandmark = next((at) => verb[at] | mark[at] | conjunction[at])
    this.nextNoun = next((at) => noun[at] & ~noun[at + 1])
  }

  /** The gap before a word, in one of its roles: where a span starts, ends or splits. */
  addGap(features: Features, role: number, gap: number): void {
    const { words: w, tags: t, endings } = this
    const at = gap + PAD
    const base = 100 * (role + 1)
    features.pair(base, 0, t[at - 1])
    features.pair(base + 1, 0, t[at])
    features.pair(base + 2, t[at - 1], w[at - 1])
    features.pair(base + 3, t[at], w[at])
    features.pair(base + 4, t[at - 1], t[at])
    features.pair(base + 5, t[at], t[at + 1])
    features.pair(base + 6, t[at - 2], t[at - 1])
    features.triple(base + 7, t[at - 2], t[at - 1], t[at])
    features.triple(base + 8, t[at - 1], t[at], t[at + 1])
    features.pair(base + 9, w[at - 1], t[at])
    features.pair(base + 10, t[at - 1], w[at])
    features.pair(base + 11, w[at - 1], w[at])
    features.pair(base + 12, w[at], t[at + 1])
    features.triple(base + 13, t[at], t[at + 1], t[at + 2])
    features.pair(base + 14, endings[at - 1], endings[at])
    features.triple(base + 15, w[at - 2], t[at - 1], t[at])
    features.triple(base + 16, t[at - 1], t[at], t[this.nextLandmark[at + 1]])
    features.endWord()
  }

  addWord(features: Features, word: number): void {
    const { words: w, tags: t } = this
    const at = word + PAD
    features.pair(1, 0, t[at])
    features.pair(2, t[at], w[at])
    features.pair(3, t[at], this.endings[at])
    features.pair(4, t[at - 1], t[at])
    features.pair(5, t[at], t[at + 1])
    features.triple(6, t[at - 1], t[at], t[at + 1])
    features.pair(7, w[at - 1], t[at])
    features.pair(8, t[at], w[at + 1])
    features.pair(9, t[at - 1], w[at])
    features.pair(10, w[at], t[at + 1])
    features.triple(11, t[at - 2], t[at - 1], t[at])
    features.triple(12, t[at], t[at + 1], t[at + 2])
    features.add(mix(13, 0))
    features.endWord()
  }

  /** The few clues that are worth finding for every span of the sentence. */
  addRoughSpan(features: Features, start: number, end: number): void {
    this.addOutline(features, start + PAD, end + PAD)
    features.endWord()
  }

  addSpan(features: Features, start: number, end: number): void {
    const { words: w, tags: t } = this
    const [from, to] = [start + PAD, end + PAD]
    const [sketch, verb] = [this.sketch(from, to), this.firstVerb(from, to)]
    this.addOutline(features, from, to)
    features.pair(30, t[from], t[to - 1])
    features.pair(31, t[from - 1], t[to])
    features.pair(32, w[from], t[to - 1])
    features.pair(33, t[from], w[to])
    features.pair(34, w[from - 1], t[to])
    features.pair(35, w[from], t[verb])
    features.triple(36, t[from - 1], t[from], t[verb])
    features.pair(37, t[from], sketch)
    features.pair(38, w[from - 1], sketch)
    features.pair(39, w[verb], t[to])
    features.pair(40, w[from], w[to])
    features.endWord()
  }

  addSplit(features: Features, start: number, split: number, end: number): void {
    const { words: w, tags: t } = this
    const [from, at, to] = [start + PAD, split + PAD, end + PAD]
    const [left, right] = [sizeOf(at - from), sizeOf(to - at)]
    const [leftVerb, rightVerb] = [this.firstVerb(from, at), this.firstVerb(at, to)]
    const [leftNoun, rightNoun] = [this.firstNoun(from, at), this.firstNoun(at, to)]
    features.pair(50, t[from], t[at])
    features.pair(51, w[from], w[at])
    features.triple(52, w[from], t[at], t[rightVerb])
    features.triple(53, t[from], w[at], left)
    features.triple(54, t[from], t[at - 1], t[at])
    features.triple(55, t[from - 1], t[from], t[at])
    features.triple(56, t[at - 1], t[at], t[to - 1])
    features.triple(57, t[at], Math.min(right, 3), t[to])
    features.triple(58, both(left, right), t[at], 0)
    features.triple(59, t[leftVerb], t[rightVerb], both(t[at - 1], t[at]))
    features.triple(60, this.contents(from, at), t[from], t[at])
    features.triple(61, this.contents(at, to), t[at - 1], t[at])
    features.pair(62, w[leftNoun], w[at])
    features.triple(63, w[at], w[rightNoun], t[from])
    features.triple(64, t[leftNoun], t[rightNoun], t[at - 1])
    features.triple(65, Math.min(left, 3), t[from], Math.min(right, 2))
    features.triple(66, w[from - 1], t[from], w[at])
    features.endWord()
  }

  private addOutline(features: Features, from: number, to: number): void {
    const { words: w, tags: t } = this
    const [size, contents] = [sizeOf(to - from), this.contents(from, to)]
    let sequence = to - from > 5 ? 0 : 1
    for (let at = from; sequence !== 0 && at < to; at++) sequence = mix(sequence, t[at])
    features.pair(20, 0, sequence)
    features.triple(21, t[from], t[to], size)
    features.triple(22, t[from - 1], t[from], t[to])
    features.triple(23, t[from], t[to - 1], t[to])
    features.triple(24, both(t[from - 1], t[from]), t[to - 1], t[to])
    features.triple(25, t[from], contents, t[to])
    features.triple(26, t[from - 1], contents, t[from])
    features.pair(27, this.sketch(from, to), t[to])
    features.triple(28, w[from], t[to], Math.min(this.verbs[to] - this.verbs[from], 1))
  }

  /** Roughly how many verbs, marks, conjunctions and prepositions the span has. */
  private contents(from: number, to: number): number {
    const { verbs, marks, conjunctions, links } = this
    const some = Math.min(verbs[to] - verbs[from], 2) + 3 * Math.min(marks[to] - marks[from], 2)
    return some + 9 * Math.min(conjunctions[to] - conjunctions[from], 1) + 18 * Math.min(links[to] - links[from], 1)
  }

  /** The tags of the span's first few verbs, marks and conjunctions. */
  private sketch(from: number, to: number): number {
    const { nextLandmark, tags } = this
    let hash = Number(nextLandmark[from] === from) + 1
    for (let at = nextLandmark[from], seen = 0; at < to && seen < 4; at = nextLandmark[at + 1], seen++)
      hash = mix(hash, tags[at])
    return hash
  }

  /** These two give a position in the padding if there is none. */
  private firstVerb(from: number, to: number): number {
    return this.nextVerb[from] < to ? this.nextVerb[from] : 0
  }

  private firstNoun(from: number, to: number): number {
    return this.nextNoun[from] < to ? this.nextNoun[from] : 0
  }
}
