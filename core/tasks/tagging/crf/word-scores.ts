// Caches, for each word type, the scores that depend on that word alone, both for itself and for its neighbours.
// These scores often decide the tag, and then the far costlier features of the whole context are skipped.
import type { Crf } from '../../../ml/crf/crf'
import { Features } from '../../../ml/crf/features'
import { addAsNeighbour, NO_TAG, PADDING } from './context'
import { addTagPriors, type WordType } from './word-type'

/** A word's own row of scores, then those that it gives to the words 2 and 1 before it, and 1 and 2 after it. */
const ROWS = 5
const MOST_SCORES = 2 ** 24
const MOST_WORDS = 100_000
/** The margin that decides a tag early, at a cost of 0.02 points on EWT's development part. Capitalised words need more. */
const DECISIVE_MARGINS = { plain: 4.5, capitalised: 6.5 }

export interface WordInfo {
  readonly type: WordType
  /** The tag that the word was last given in the project. */
  readonly lastTag: number
  /** The tag of an unambiguous word, whose context is skipped. Otherwise `NO_TAG`. */
  readonly onlyTag: number
}

export interface ScoredWord extends WordInfo {
  /** Where its rows start. */
  readonly at: number
}

export class WordScores {
  private readonly words = new Map<string, ScoredWord>()
  private readonly features = new Features()
  /** The first rows belong to `PADDING`. */
  private rows = new Float32Array(0)
  private used = 0
  private sums = new Float64Array(0)

  constructor(
    private readonly crf: Crf,
    private readonly describe: (word: string) => WordInfo,
  ) {}

  /** Must be called whenever the model changes. */
  clear(): void {
    this.words.clear()
    this.used = 0
  }

  /** The results are valid until the next call. */
  of(words: readonly string[]): ScoredWord[] {
    if (this.used > MOST_SCORES || this.words.size > MOST_WORDS) this.clear()
    if (!this.used) this.storeRows(PADDING)
    return words.map((word) => this.words.get(word) ?? this.add(word))
  }

  /** A row of scores for each word that is not fixed, valid until the next call. */
  sum(words: readonly ScoredWord[], isFixed?: readonly number[]): Float64Array {
    const { size } = this.crf
    const { length } = words
    if (this.sums.length < length * size) this.sums = new Float64Array(2 * length * size)
    const { rows, sums } = this
    for (let word = 0; word < length; word++) {
      if (isFixed?.[word]) continue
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

  /** The tag that wins by a wide margin, given the last `sum` and the neighbours' commonest tags. Otherwise `NO_TAG`. */
  confidentTag(words: readonly ScoredWord[], word: number): number {
    const { sums } = this
    const { size, transitions } = this.crf
    const transitionScores = transitions.scores
    const before = word > 0 ? words[word - 1].type.commonestTag : NO_TAG
    const after = word + 1 < words.length ? words[word + 1].type.commonestTag : NO_TAG
    const from = transitions.indexOf(before, 0)
    const to = transitions.indexOf(0, after)
    const stride = size + 1
    let best = 0
    let top = -Infinity
    let second = -Infinity
    for (let label = 0; label < size; label++) {
      let score = sums[word * size + label]
      if (before >= 0) score += transitionScores[from + label]
      if (after >= 0) score += transitionScores[to + label * stride]
      if (score <= second) continue
      second = score < top ? score : top
      if (score <= top) continue
      top = score
      best = label
    }
    const { type, lastTag } = words[word]
    const isClear = top - second > (type.isCapitalised ? DECISIVE_MARGINS.capitalised : DECISIVE_MARGINS.plain)
    return isClear && (lastTag === NO_TAG || lastTag === best) ? best : NO_TAG
  }

  private add(word: string): ScoredWord {
    const { type, lastTag, onlyTag } = this.describe(word)
    const scored = { type, lastTag, onlyTag, at: this.storeRows(type) }
    this.words.set(word, scored)
    return scored
  }

  private storeRows(type: WordType): number {
    const { features, used } = this
    const count = ROWS * this.crf.size
    features.clear()
    features.addAll(type.keys)
    features.endWord()
    addAsNeighbour(features, type)
    const scores = this.crf.score(features)
    addTagPriors(scores, 0, type)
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
