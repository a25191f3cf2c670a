// The part of a word's scores that depends on one word alone, itself or a neighbour, is worked out once for each
// different word. It often settles the tag, and then the far costlier features of the whole context are not read.
import type { Crf } from '../../../ml/crf/crf'
import { Features } from '../../../ml/crf/features'
import { addAsNeighbour, BEYOND, UNDECIDED } from './context'
import { addHeadStarts, type WordType } from './word-type'

/** A word's own row of scores, then those that it gives to the words 2 and 1 before it, and 1 and 2 after it. */
const ROWS = 5
const MOST_SCORES = 2 ** 24
const MOST_WORDS = 100_000
/** The lead that settles a tag, at a cost of 0.02 points on EWT's development part. Capitals mislead, and need more. */
const LEADS = { plain: 4.5, capitalised: 6.5 }

export interface Described {
  readonly type: WordType
  /** The tag that the word was last given in the project. */
  readonly decided: number
  /** Set for a word whose context is not worth reading. */
  readonly onlyTag: number
}

export interface ScoredWord extends Described {
  /** Where its rows start. */
  readonly at: number
}

export class WordScores {
  private readonly words = new Map<string, ScoredWord>()
  private readonly features = new Features()
  /** The first rows are those of what lies beyond the sentence. */
  private rows = new Float32Array(0)
  private used = 0
  private sums = new Float64Array(0)

  constructor(
    private readonly crf: Crf,
    private readonly describe: (word: string) => Described,
  ) {}

  /** It must be called whenever the model changes. */
  clear(): void {
    this.words.clear()
    this.used = 0
  }

  /** They last until the next call. */
  of(words: readonly string[]): ScoredWord[] {
    if (this.used > MOST_SCORES || this.words.size > MOST_WORDS) this.clear()
    if (!this.used) this.keep(BEYOND)
    return words.map((word) => this.words.get(word) ?? this.add(word))
  }

  /** A row of scores for each word that is not `held`. It lasts until the next call. */
  sum(words: readonly ScoredWord[], held?: readonly number[]): Float64Array {
    const { size } = this.crf
    const { length } = words
    if (this.sums.length < length * size) this.sums = new Float64Array(2 * length * size)
    const { rows, sums } = this
    for (let word = 0; word < length; word++) {
      if (held?.[word]) continue
      const own = words[word].at
      const farAfter = (word + 2 < length ? words[word + 2].at : 0) + size
      const after = (word + 1 < length ? words[word + 1].at : 0) + 2 * size
      const before = (word > 0 ? words[word - 1].at : 0) + 3 * size
      const farBefore = (word > 1 ? words[word - 2].at : 0) + 4 * size
      for (let label = 0, to = word * size; label < size; label++) {
        const around = rows[before + label] + rows[after + label] + rows[farBefore + label] + rows[farAfter + label]
        sums[to + label] = rows[own + label] + around
      }
    }
    return sums
  }

  /** The tag that the last `sum` and the neighbours' usual tags leave in no doubt, if there is one. */
  settled(words: readonly ScoredWord[], word: number): number {
    const { sums } = this
    const { size, transitions } = this.crf
    const moves = transitions.scores
    const before = word > 0 ? words[word - 1].type.usual : UNDECIDED
    const after = word + 1 < words.length ? words[word + 1].type.usual : UNDECIDED
    const from = transitions.indexOf(before, 0)
    const to = transitions.indexOf(0, after)
    const stride = size + 1
    let best = 0
    let top = -Infinity
    let second = -Infinity
    for (let label = 0; label < size; label++) {
      let score = sums[word * size + label]
      if (before >= 0) score += moves[from + label]
      if (after >= 0) score += moves[to + label * stride]
      if (score <= second) continue
      second = score < top ? score : top
      if (score <= top) continue
      top = score
      best = label
    }
    const { type, decided } = words[word]
    const isClear = top - second > (type.isCapitalised ? LEADS.capitalised : LEADS.plain)
    return isClear && (decided === UNDECIDED || decided === best) ? best : UNDECIDED
  }

  private add(word: string): ScoredWord {
    const { type, decided, onlyTag } = this.describe(word)
    const scored = { type, decided, onlyTag, at: this.keep(type) }
    this.words.set(word, scored)
    return scored
  }

  private keep(type: WordType): number {
    const { features, used } = this
    const count = ROWS * this.crf.size
    features.clear()
    features.addAll(type.keys)
    features.endWord()
    addAsNeighbour(features, type)
    const scores = this.crf.score(features)
    addHeadStarts(scores, 0, type)
    if (used + count > this.rows.length) {
      const rows = new Float32Array(2 * (used + count))
      rows.set(this.rows)
      this.rows = rows
    }
    const { rows } = this
    for (let index = 0; index < count; index++) rows[used + index] = scores[index]
    this.used += count
    return used
  }
}
