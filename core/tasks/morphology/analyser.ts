// Morphological analysis: lists all the readings of a word, as MACO does in Pla (2000).
import type { Setup } from '../../corpus/project'
import { shortFormOf } from '../../corpus/tagsets'
import { Morphology } from './morphology'
import { pruneRareReadings } from './rare-readings'
import { recogniseClasses } from './recognisers'
import { CONTRACTIONS } from './spanish-clitics'
import { type ReadingSource, type WordAnalysis, WordLookup } from './word-lookup'

/** One possible analysis of a word. */
export interface Reading {
  readonly lemma: string
  /** The full tag. */
  readonly tag: string
  readonly source?: ReadingSource
  /** The words that a contraction or a verb with clitics is made of. */
  readonly pieces?: readonly string[]
}

/** Lists the possible readings of each word. Rules or a tagger choose among them. */
export interface Analyser {
  /** The readings of each word of a sentence, the likeliest first. */
  readings(words: readonly string[]): Reading[][]
}

/** A word seen in fewer passages than this may have unseen tags, so guesses are added to its readings. */
const MIN_PASSAGES_TO_SKIP_GUESSING = 3
const MOST_CACHED = 200_000

class LexiconAnalyser implements Analyser {
  private readonly cache = new Map<string, Reading[]>()
  private readonly knowledge: WordLookup
  private version = 0

  constructor(
    private readonly setup: Setup,
    private readonly morphology: Morphology,
  ) {
    this.knowledge = new WordLookup(setup, morphology.lexicon)
  }

  readings(words: readonly string[]): Reading[][] {
    if (this.version !== this.morphology.version || this.cache.size > MOST_CACHED) this.cache.clear()
    this.version = this.morphology.version
    return words.map((word) => {
      let readings = this.cache.get(word)
      if (!readings) this.cache.set(word, (readings = this.analyse(word)))
      return readings
    })
  }

  private analyse(word: string): Reading[] {
    const { knowledge } = this
    const lower = word.toLowerCase()
    const listed = [...new Set([word, lower])].flatMap((form) => knowledge.listed(form))
    const options = pruneRareReadings(word, listed, knowledge).sort((a, b) => b.count - a.count)
    const isInResource = listed.some(({ source }) => source === 'written')
    const isWellKnown =
      isInResource || listed.reduce((sum, { count }) => sum + count, 0) >= MIN_PASSAGES_TO_SKIP_GUESSING
    if (!isWellKnown) options.push(...knowledge.withClitics(word))
    const { tags, excludesGuesses: isOnly } = recogniseClasses(word, knowledge)
    const add = (tag: string, source: ReadingSource): void => {
      if (options.some((option) => option.tag === tag)) return
      options.push(...knowledge.analysesFor(word, tag).map((option): WordAnalysis => ({ ...option, source })))
    }
    if (!isWellKnown) for (const tag of tags) add(tag, 'recogniser')
    const hasClitics = options.some(({ pieces }) => pieces)
    if (!isWellKnown && !isOnly && !hasClitics) for (const tag of knowledge.guessTags(lower)) add(tag, 'guesser')

    const readings = new Map<string, Reading>()
    const contracted = knowledge.isSpanish ? CONTRACTIONS.get(lower) : undefined
    for (const { tag, fullTag, lemma, source, pieces = contracted } of options) {
      const fullTags = fullTag ? [fullTag] : this.fullTagsOf(word, tag, options)
      for (const full of fullTags) {
        const reading = { lemma: lemma || knowledge.analysesFor(word, tag)[0].lemma || word, tag: full, source }
        const key = `${reading.lemma}\n${full}`
        if (!readings.has(key)) readings.set(key, pieces ? { ...reading, pieces } : reading)
      }
    }
    return [...readings.values()]
  }

  /** Guesses full tags for a reading that has only a short tag. */
  private fullTagsOf(word: string, tag: string, others: readonly WordAnalysis[]): string[] {
    if (others.some((other) => other.tag === tag && other.fullTag)) return []
    const guessed = this.knowledge
      .guessFullTags(word, tag)
      .filter((full) => shortFormOf(this.setup.tagset, full) === tag)
    return guessed.length > 0 ? guessed : [tag]
  }
}

/** An analyser over the model's lexicon and the project's resources. Online updates to the model take effect at once. */
export function analyserFor(
  setup: Setup,
  model?: { readonly parts: { readonly morphology?: { readonly trained: Morphology } } },
): Analyser {
  return new LexiconAnalyser(setup, model?.parts.morphology?.trained ?? new Morphology())
}
