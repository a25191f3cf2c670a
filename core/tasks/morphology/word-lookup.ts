// Looks up a word's analyses out of context, in the project's resources, the lexicon, recognisers and the guesser.
import type { Setup } from '../../corpus/project'
import type { TagDefinition } from '../../corpus/tagset'
import { shortFormOf } from '../../corpus/tagsets'
import type { MorphologyResource } from './compiled-resource'
import { analogiesOf, guessLemma, suffixSimilarity } from './guesser'
import { type Entry, lemmaOf, type MorphologicalLexicon } from './lexicon'
import { morphologyResourcesOf } from './resources'
import { enclisesOf, type Enclisis, imperativesOf, isGerund, isInfinitive } from './spanish-clitics'
import { dateLemma, numberLemma } from './spanish-quantities'

export type ReadingSource = 'written' | 'corrected' | 'lexicon' | 'recogniser' | 'guesser'

export interface WordAnalysis {
  readonly tag: string
  /** `fullTag` and `lemma` are empty when unknown. */
  readonly fullTag: string
  readonly lemma: string
  readonly count: number
  readonly source: ReadingSource
  /** The words that the token is made of, where it has clitics. */
  readonly pieces?: readonly string[]
}

/** The classes in which a token of several words inflects its first word. */
const HEAD_FIRST = new Set<string | undefined>(['VERB', 'AUX', 'NOUN', 'ADJ'])
/** The EAGLES and PAROLE verb forms that take clitics: infinitives, gerunds and imperatives. */
const CLITIC_HOST = /^V[MAS][NGM]/
/** A full tag is guessed if it has at least this share of the likeliest one's votes. */
const MIN_FULL_TAG_SHARE = 0.1
const MIN_CLASS_SHARE = 0.1

function likeliest(votes: ReadonlyMap<string, number>, leastShare: number): string[] {
  const ranked = [...votes].sort((a, b) => b[1] - a[1])
  return ranked.filter(([, weight]) => weight >= leastShare * ranked[0][1]).map(([value]) => value)
}

const optionOf = (entry: Entry): WordAnalysis => ({
  tag: entry.tag,
  fullTag: entry.fullTag,
  lemma: lemmaOf(entry),
  count: entry.count,
  source: entry.corrected ? 'corrected' : 'lexicon',
})

/** The word as it is written, then in lower case, then as a name. */
function spellingsOf(word: string): string[] {
  const lower = word.toLowerCase()
  return [...new Set([word, lower, lower.charAt(0).toUpperCase() + lower.slice(1)])]
}

export class WordLookup {
  readonly definitions: ReadonlyMap<string, TagDefinition>
  readonly isSpanish: boolean
  private readonly written: readonly MorphologyResource[]

  constructor(
    private readonly setup: Setup,
    readonly lexicon: MorphologicalLexicon,
  ) {
    this.definitions = new Map(setup.tagset.tags.map((tag) => [tag.name, tag]))
    this.isSpanish = /^es\b/.test(setup.language)
    this.written = morphologyResourcesOf(setup)
  }

  /** Whether any lemma or full tag is known. */
  get hasLemmasOrFullTags(): boolean {
    return this.lexicon.hasLemmasOrFullTags || this.written.length > 0
  }

  /** What the resources and the lexicon say of exactly this spelling. */
  listed(form: string): WordAnalysis[] {
    const known = this.lexicon.entriesOf(form).map(optionOf)
    if (this.written.length === 0) return known
    const written = this.written
      .flatMap((source) => source.analyse(form))
      .map(({ lemma, tag: given, pieces }): WordAnalysis => {
        const tag = shortFormOf(this.setup.tagset, given)
        const fullTag = this.inLexiconCase(tag, given)
        const count = known.find((other) => other.fullTag === fullTag && other.lemma === lemma)?.count ?? 0
        return { tag, fullTag, lemma, count: count + 1, source: 'written', pieces }
      })
    // For the tags that they cover, the resources overrule the corpora, but not a correction.
    const isKept = ({ tag, source }: WordAnalysis): boolean =>
      source === 'corrected' || !written.some((w) => w.tag === tag)
    const maxResourceCount = Math.max(...written.map(({ count }) => count), 0)
    const kept = known
      .filter(isKept)
      .map((option) => (option.source === 'corrected' ? { ...option, count: option.count + maxResourceCount } : option))
    return [...kept, ...written]
  }

  /** The word's analyses under one short tag. A guess has no full tag, since any full tag of the class is possible. */
  analysesFor(word: string, tag: string): WordAnalysis[] {
    const listed = this.listedUnder(word, tag)
    if (listed.some(({ lemma }) => lemma)) return listed
    const recognised = this.recognise(word, tag)
    if (recognised.length > 0) return recognised
    const lemma = guessLemma(this.lexicon, tag, word)
    if (listed.length > 0) return listed.map((option) => ({ ...option, lemma }))
    return [{ tag, fullTag: '', lemma, count: 0, source: 'guesser' }]
  }

  /** The open classes whose suffixes best match the word, the likeliest first. With an empty lexicon, all of them. */
  guessTags(word: string): string[] {
    const isOpen = (tag: string): boolean => !this.definitions.get(tag)?.closed
    if (this.lexicon.classes.size === 0) return [...this.definitions.keys()].filter(isOpen)
    const votes = new Map<string, number>()
    for (const [tag, wordClass] of this.lexicon.classes) {
      if (isOpen(tag)) votes.set(tag, suffixSimilarity(wordClass, word))
    }
    return likeliest(votes, MIN_CLASS_SHARE)
  }

  inflectsFirstWord(tag: string): boolean {
    return HEAD_FIRST.has(this.definitions.get(tag)?.upos) && tag !== 'W'
  }

  /** The full tags of the known words of the class that end most like `word`, the likeliest first. */
  guessFullTags(word: string, tag: string): readonly string[] {
    const wordClass = this.lexicon.classes.get(tag)
    if (!wordClass || wordClass.fullTags.length < 2) return wordClass?.fullTags ?? []
    const votes = new Map<string, number>()
    for (const { entry, weight } of analogiesOf(wordClass, word)) {
      if (entry.fullTag) votes.set(entry.fullTag, (votes.get(entry.fullTag) ?? 0) + weight)
    }
    return likeliest(votes, MIN_FULL_TAG_SHARE)
  }

  /** The readings of a verb with clitics. With `tag`, the verb need not be known. */
  withClitics(word: string, tag?: string): WordAnalysis[] {
    if (!this.isSpanish) return []
    const enclises = enclisesOf(word.toLowerCase())
    const known = enclises.flatMap(({ verb, clitics }) =>
      this.listed(verb)
        .filter((option) => (tag ? option.tag === tag : this.takesClitics(option, verb)) && option.lemma)
        .map((option): WordAnalysis => ({ ...option, source: 'recogniser', pieces: [verb, ...clitics] })),
    )
    if (known.length === 0) known.push(...enclises.flatMap((enclisis) => this.asImperative(word, enclisis, tag)))
    if (known.length > 0 || !tag) return known
    const { verb, clitics } =
      enclises.find(({ verb }) => isInfinitive(verb) || isGerund(verb)) ??
      (/^V.M/.test(tag) ? enclises[0] : undefined) ??
      {}
    if (!verb || !clitics) return []
    const lemma = isInfinitive(verb) ? verb : guessLemma(this.lexicon, tag, verb)
    return [{ tag, fullTag: '', lemma, count: 0, source: 'recogniser', pieces: [verb, ...clitics] }]
  }

  private asImperative(word: string, enclisis: Enclisis, wanted?: string): WordAnalysis[] {
    const pieces = [enclisis.verb, ...enclisis.clitics]
    return imperativesOf(word.toLowerCase(), enclisis, this.listed(enclisis.verb)).flatMap(({ lemma, tag: full }) => {
      const tag = shortFormOf(this.setup.tagset, full)
      if (!this.definitions.has(tag) || tag !== (wanted ?? tag)) return []
      return { tag, fullTag: this.inLexiconCase(tag, full), lemma, count: 0, source: 'recogniser', pieces }
    })
  }

  private takesClitics({ tag }: WordAnalysis, verb: string): boolean {
    return CLITIC_HOST.test(tag) || ((tag === 'VERB' || tag === 'AUX') && (isInfinitive(verb) || isGerund(verb)))
  }

  private listedUnder(word: string, tag: string): WordAnalysis[] {
    for (const form of spellingsOf(word)) {
      const options = this.listed(form).filter((option) => option.tag === tag && (option.lemma || option.fullTag))
      if (options.length > 0) return options
    }
    return []
  }

  private recognise(word: string, tag: string): WordAnalysis[] {
    const underscore = word.indexOf('_')
    if (this.isSpanish && /^[WZ]/.test(tag) && this.lexicon.classes.get(tag)?.rules.size) {
      const lemma = (tag === 'W' ? dateLemma : numberLemma)(word.toLowerCase())
      if (lemma) return [{ tag, fullTag: '', lemma, count: 0, source: 'recogniser' }]
    } else if (underscore > 0 && this.inflectsFirstWord(tag)) {
      const rest = word.slice(underscore).toLowerCase()
      const heads = this.analysesFor(word.slice(0, underscore), tag).filter(({ lemma }) => lemma)
      return heads.map((head) => ({ ...head, lemma: head.lemma + rest, source: 'recogniser' }))
    } else if (CLITIC_HOST.test(tag) || tag === 'VERB' || tag === 'AUX') return this.withClitics(word, tag)
    return []
  }

  /** Matches the lexicon's case, since FreeLing writes `NCMS000` and AnCora `ncms000`. Empty for a flat tag. */
  private inLexiconCase(tag: string, given: string): string {
    const [usual] = this.lexicon.classes.get(tag)?.fullTags ?? []
    if (!usual) return given === tag ? '' : given
    return usual === usual.toLowerCase() ? given.toLowerCase() : given
  }
}
