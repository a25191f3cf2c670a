// The lexical model of Pla (2000), 5.1.1: a smoothed P(tag | word), which the decoder inverts by Bayes' rule.
import * as v from 'valibot'
import { getOrInsert, ranked, sumOf, tally, toDistribution } from '../../../base/maps'
import type { Setup } from '../../../corpus/project'
import { type Dictionary, readDictionary, TAG_DICTIONARY } from './dictionary'
import { Endings } from './endings'

/** What an unknown word is judged by: its ending and capitals, rare words in general, or its ambiguity class alone. */
export const UNKNOWN_WORD_MODELS = ['endings', 'rare', 'class'] as const
export type UnknownWordModel = (typeof UNKNOWN_WORD_MODELS)[number]

type Distribution = ReadonlyMap<string, number>

/** Words seen up to this often train the unknown-word model, and may have tags that they were not seen with. */
const RARE_WORD_COUNT = 10
/** The guess counts as this many occurrences of a known word, and as more where it is among the word's listed tags. */
const GUESS_WEIGHT = 0.5
const LISTED_GUESS_WEIGHT = 5
/** This much of that guess is spread evenly, so that a listed tag is never as good as impossible. */
const UNIFORM_SHARE = 0.5
/** Tags this much less likely than a word's best are not tried, and nor are more than `MOST_TAGS`. */
const NEGLIGIBLE = 1e-3
const MOST_TAGS = 20
const MOST_CACHED_WORDS = 100_000

const Saved = v.object({
  tags: v.array(v.string()),
  closed: v.array(v.string()),
  words: v.array(v.tuple([v.string(), v.array(v.tuple([v.string(), v.pipe(v.number(), v.finite(), v.gtValue(0))]))])),
  dictionary: v.array(v.tuple([v.string(), v.pipe(v.array(v.string()), v.minLength(1))])),
})

function mix(first: Distribution, second: Distribution, shareOfSecond: number): Distribution {
  const mixed = new Map<string, number>()
  for (const [tag, probability] of first) mixed.set(tag, (1 - shareOfSecond) * probability)
  for (const [tag, probability] of second) tally(mixed, tag, shareOfSecond * probability)
  return mixed
}

const classOf = (tags: Iterable<string>): string => [...new Set(tags)].sort().join('\t')

export class LexicalModel {
  private readonly words = new Map<string, Map<string, number>>()
  /** How often each known tag was seen, which may be never. */
  private readonly tags = new Map<string, number>()
  private closed = new Set<string>()
  private dictionary: Dictionary = new Map()
  // These follow from the counts, and are worked out when first needed.
  private endings?: Endings
  private classes?: Map<string, Map<string, number>>
  private readonly cache = new Map<string, Distribution>()

  constructor(public unknown: UnknownWordModel) {}

  /** Adopts the setup's tags, and its dictionary if it has one. */
  setResources({ tagset, resources }: Setup): void {
    const text = resources?.[TAG_DICTIONARY]?.text
    if (text !== undefined) this.dictionary = readDictionary(text).dictionary
    for (const { name } of tagset.tags) tally(this.tags, name, 0)
    for (const tags of this.dictionary.values()) for (const tag of tags) tally(this.tags, tag, 0)
    this.closed = new Set(tagset.tags.flatMap(({ name, closed }) => (closed ? [name] : [])))
    this.clearCaches()
  }

  add(word: string, tag: string, count = 1): void {
    const counts = getOrInsert(this.words, word, () => new Map<string, number>())
    this.countEndings(word, counts, -1)
    tally(counts, tag, count)
    this.countEndings(word, counts, 1)
    tally(this.tags, tag, count)
    this.clearCaches()
  }

  /** The word's likely tags, likeliest first, adding up to 1. With `allowed`, exactly those. */
  tagsFor(word: string, isFirst: boolean, allowed?: readonly string[]): Distribution {
    if (allowed?.length)
      return allowed.length > 1 ? this.restricted(word, isFirst, allowed) : new Map([[allowed[0], 1]])
    if (this.cache.size > MOST_CACHED_WORDS) this.cache.clear()
    return getOrInsert(this.cache, (isFirst ? '^' : ' ') + word, () => this.unrestricted(word, isFirst))
  }

  save(): v.InferOutput<typeof Saved> {
    return {
      tags: [...this.tags.keys()],
      closed: [...this.closed],
      words: [...this.words].map(([word, counts]) => [word, [...counts]]),
      dictionary: [...this.dictionary].map(([word, tags]) => [word, [...tags]]),
    }
  }

  static load(json: unknown, unknown: UnknownWordModel): LexicalModel {
    const { tags, closed, words, dictionary } = v.parse(Saved, json)
    const lexicon = new LexicalModel(unknown)
    for (const tag of tags) lexicon.tags.set(tag, 0)
    for (const [word, counts] of words) for (const [tag, count] of counts) lexicon.add(word, tag, count)
    lexicon.closed = new Set(closed)
    lexicon.dictionary = new Map(dictionary)
    return lexicon
  }

  private clearCaches(): void {
    this.classes = undefined
    if (this.cache.size) this.cache.clear()
  }

  private unrestricted(word: string, isFirst: boolean): Distribution {
    const counts = this.words.get(word)
    const listed = this.dictionary.get(word) ?? (isFirst ? this.dictionary.get(word.toLowerCase()) : undefined)
    // What a person has approved is possible, whatever the dictionary says.
    if (listed) return this.tagsFor(word, isFirst, [...new Set([...listed, ...(counts?.keys() ?? [])])])
    if (counts && sumOf(counts.values()) > RARE_WORD_COUNT) return toDistribution(ranked(counts))
    const all = ranked(this.withCounts(word, this.guess(word, isFirst)))
    return toDistribution(all.slice(0, MOST_TAGS).filter(([, probability]) => probability >= NEGLIGIBLE * all[0][1]))
  }

  private restricted(word: string, isFirst: boolean, allowed: readonly string[]): Distribution {
    const only = (all: Distribution): Distribution => toDistribution(allowed.map((tag) => [tag, all.get(tag) || 1e-9]))
    let guess = only(this.guess(word, isFirst))
    const classCounts = this.ambiguityClasses().get(classOf(allowed))
    if (classCounts) {
      const members = sumOf(classCounts.values())
      guess = mix(
        guess,
        toDistribution(classCounts),
        ((this.unknown === 'endings' ? 0.5 : 1) * members) / (members + 1),
      )
    }
    guess = mix(guess, toDistribution(allowed.map((tag) => [tag, 1])), UNIFORM_SHARE)
    return new Map(ranked(only(this.withCounts(word, guess, LISTED_GUESS_WEIGHT))))
  }

  private withCounts(word: string, guess: Distribution, weight = GUESS_WEIGHT): Distribution {
    const counts = this.words.get(word)
    if (!counts) return guess
    const total = sumOf(counts.values())
    return mix(guess, toDistribution(counts), total / (total + weight))
  }

  /** A distribution over all tags from the word's form alone, ignoring the word's own counts. */
  private guess(word: string, isFirst: boolean): Distribution {
    const prior = toDistribution(
      [...this.tags].map(([tag, count]) => [tag, (count + 1) * (this.closed.has(tag) ? 0.01 : 1)]),
    )
    if (this.unknown === 'class') return prior
    if (!this.endings) {
      this.endings = new Endings()
      for (const [known, counts] of this.words) this.countEndings(known, counts, 1)
    }
    const guess = this.endings.guess(word, prior, this.unknown === 'endings')
    const lower = word.toLowerCase()
    if (this.unknown === 'rare' || lower === word) return guess
    // A capital says little at the start of a sentence.
    const shareOfLower = this.words.has(lower) ? (isFirst ? 0.8 : 0.1) : isFirst ? 0.2 : 0
    return shareOfLower ? mix(guess, this.withCounts(lower, this.guess(lower, false)), shareOfLower) : guess
  }

  private countEndings(word: string, counts: Distribution, sign: 1 | -1): void {
    if (this.endings && counts.size && sumOf(counts.values()) <= RARE_WORD_COUNT) this.endings.count(word, counts, sign)
  }

  /** For each set of possible tags, how its words divide among them. */
  private ambiguityClasses(): Map<string, Map<string, number>> {
    if (this.classes) return this.classes
    const classes = new Map<string, Map<string, number>>()
    for (const [word, counts] of this.words) {
      const listed = this.dictionary.get(word) ?? []
      if (counts.size < 2 && listed.length < 2) continue
      const members = getOrInsert(classes, classOf([...listed, ...counts.keys()]), () => new Map<string, number>())
      for (const [tag, share] of toDistribution(counts)) tally(members, tag, share)
    }
    return (this.classes = classes)
  }
}
