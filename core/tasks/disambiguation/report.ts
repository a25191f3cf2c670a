// Scores each rule against approved tags and counts the remaining ambiguities, as in Beltrán (section 3.7).
import { tally } from '../../base/maps'
import { isApproved, type Sentence, type Token, wordsOf } from '../../corpus/sentence'
import { isGold, isUnseen } from '../../corpus/unseen'
import type { Reading } from '../morphology/analyser'
import type { Cohort, RuleLocation } from './cohort'
import type { Disambiguator } from './disambiguator'

export interface WordOccurrence {
  readonly sentence: Sentence
  readonly word: number
}

export interface RuleRecord extends RuleLocation {
  /** Counted on all sentences. `right` and `wrong` count only approved words that still had their gold reading. */
  fired: number
  right: number
  wrong: number
  readonly mistakes: WordOccurrence[]
}

export interface AmbiguityCounts {
  count: number
  /** How often each approved tag occurs among the counted words. */
  readonly tags: Map<string, number>
  readonly example: WordOccurrence
}

export interface AmbiguousContext extends AmbiguityCounts {
  /** The tags that the neighbours have left. Empty at the edge of the sentence. */
  readonly before: string
  readonly after: string
}

export interface Ambiguity extends AmbiguityCounts {
  /** The competing short tags, as in `NC | VMI`. */
  readonly name: string
  readonly words: Map<string, number>
  readonly contexts: Map<string, AmbiguousContext>
}

const MOST_MISTAKES = 50
const MOST_RANKED = 4

export function byCount<Row extends AmbiguityCounts>(rows: Iterable<Row>): Row[] {
  return [...rows].sort((a, b) => b.count - a.count)
}

/** The most frequent keys with their counts, in descending order. */
export function mostFrequent(counts: ReadonlyMap<string, number>): [string, number][] {
  return [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_RANKED)
}

export class RuleReport {
  readonly ambiguities = new Map<string, Ambiguity>()
  readonly totals = { words: 0, ambiguousBefore: 0, ambiguousAfter: 0, approved: 0, rightBefore: 0, rightAfter: 0 }
  /** The sentences whose tags were accepted unseen. They are scored only with `includeUnseen`. */
  unseen = 0
  private readonly records: Map<RuleLocation, RuleRecord>

  constructor(
    private readonly disambiguator: Disambiguator,
    private readonly includeUnseen = false,
  ) {
    this.records = new Map(
      disambiguator.rules.map((rule) => [rule, { ...rule, fired: 0, right: 0, wrong: 0, mistakes: [] }]),
    )
  }

  get rules(): RuleRecord[] {
    return [...this.records.values()]
  }

  /** The rules never see the sentence's tags, which are only the answer key. */
  add(sentence: Sentence, readings: readonly (readonly Reading[])[]): void {
    const { cohorts } = this.disambiguator.run(wordsOf(sentence), readings)
    const classes = cohorts.map((cohort) => this.tagsOf(cohort.readings))
    const { totals } = this
    if (isUnseen(sentence, 'tags')) this.unseen++
    const isScored = (this.includeUnseen ? isApproved : isGold)(sentence, 'tags')
    cohorts.forEach((cohort, word) => {
      const gold = isScored ? sentence.tokens[word] : undefined
      totals.words++
      if (this.tagsOf(readings[word]).length > 1) totals.ambiguousBefore++
      if (classes[word].length > 1) this.addAmbiguity({ sentence, word }, classes, gold?.tag?.value)
      const isRight = gold && this.goldTestOf(gold, readings[word])
      this.addFirings(cohort, { sentence, word }, isRight)
      if (!isRight) return
      totals.approved++
      if (readings[word].some(isRight)) totals.rightBefore++
      if (cohort.readings.some(isRight)) totals.rightAfter++
    })
  }

  /** Tests for the gold reading: by full tag if the word has one that the readings offer, or else by short tag. */
  private goldTestOf({ tag, fullTag }: Token, offered: readonly Reading[]): (reading: Reading) => boolean {
    const hasFullTag = (reading: Reading): boolean => reading.tag === fullTag?.value
    const isUsable = fullTag?.origin !== 'model' && offered.some(hasFullTag)
    return isUsable ? hasFullTag : (reading) => this.disambiguator.shortForm(reading) === tag?.value
  }

  private addFirings({ firings }: Cohort, example: WordOccurrence, isRight?: (reading: Reading) => boolean): void {
    for (const { rule, removed, left } of firings) {
      const record = this.records.get(rule)
      if (!record) continue
      record.fired++
      if (!isRight) continue
      if (left.some(isRight)) record.right++
      else if (removed.some(isRight) && ++record.wrong <= MOST_MISTAKES) record.mistakes.push(example)
    }
  }

  private addAmbiguity(example: WordOccurrence, classes: readonly string[][], gold: string | undefined): void {
    const { sentence, word } = example
    const [before, name, after] = [-1, 0, 1].map((offset) => classes[word + offset]?.join(' | ') ?? '')
    const blank = (): AmbiguityCounts => ({ count: 0, tags: new Map(), example })
    const ambiguity = this.ambiguities.get(name) ?? { ...blank(), name, words: new Map(), contexts: new Map() }
    const context = ambiguity.contexts.get(`${before}\n${after}`) ?? { ...blank(), before, after }
    this.ambiguities.set(name, ambiguity)
    ambiguity.contexts.set(`${before}\n${after}`, context)
    this.totals.ambiguousAfter++
    tally(ambiguity.words, sentence.tokens[word].form.toLowerCase())
    for (const row of [ambiguity, context]) {
      row.count++
      if (gold) tally(row.tags, gold)
    }
  }

  private tagsOf(readings: readonly Reading[]): string[] {
    return [...new Set(readings.map((reading) => this.disambiguator.shortForm(reading)))].sort()
  }
}
