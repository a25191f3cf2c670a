// The step between morphology and the tagger: readings, then rules, then the tags that the tagger may choose among.
import type { Setup } from '../../corpus/project'
import { isPinned, type Sentence, type Token, wordsOf } from '../../corpus/sentence'
import { shortFormOf } from '../../corpus/tagsets/positional'
import { tagPinsOf } from '../../ml/pins'
import type { Analyser, Reading } from '../morphology/analyser'
import type { Tagger, TagPins } from '../tagging/tagger'
import { type Cohort, type RuleLocation, symbolsIn, type SymbolsOf } from './cohort'
import { readConstraints } from './constraint-syntax'
import { applyConstraints, type ConstraintGrammar } from './constraints'
import { applyMps, type MpsRule, type MpsUnit } from './mps'
import { readMps } from './mps-syntax'
import { hasRules, type PipelineSettings, settingsOf } from './settings'

export interface Disambiguation {
  /** One for each word. */
  readonly cohorts: readonly Cohort[]
  /** The words that MPS rules joined. */
  readonly joined: readonly MpsUnit[]
}

export interface TaggerConstraints {
  /** The sentence's own pins, and for unpinned words the short tags that the rules left. */
  readonly pins: TagPins
  /** Replaces suggested lemmas and full tags that a rule removed. */
  enforce(tagged: Sentence): Sentence
}

/** Each word's readings before any rule or correction, the likeliest first. */
export function readingsOf(words: readonly string[], setup: Setup, tagger?: Tagger, analyser?: Analyser): Reading[][] {
  const found = (settingsOf(setup).readings === 'analyser' && analyser?.readings(words)) || words.map(() => [])
  if (!tagger || found.every((readings) => readings.length > 0)) return found
  const { candidates } = tagger.analyse(words)
  return found.map((readings, word) =>
    readings.length > 0 ? readings : candidates[word].map(({ tag }) => ({ lemma: words[word].toLowerCase(), tag })),
  )
}

export class Disambiguator {
  private readonly settings: PipelineSettings
  private readonly constraints: ConstraintGrammar
  private readonly mps: readonly MpsRule[]
  private readonly symbolsOf: SymbolsOf
  private readonly tags: ReadonlySet<string>

  constructor(private readonly setup: Setup) {
    const resources = hasRules(setup) ? setup.resources : undefined
    this.settings = settingsOf(setup)
    this.constraints = readConstraints(resources?.constraints?.text ?? '')
    this.mps = readMps(resources?.mps?.text ?? '').rules
    this.symbolsOf = symbolsIn(setup.tagset)
    this.tags = new Set(setup.tagset.tags.map(({ name }) => name))
  }

  /** Undefined if the setup does not constrain the tagger, so that the step is skipped. */
  static ifUsed(setup: Setup): Disambiguator | undefined {
    return hasRules(setup) || settingsOf(setup).choice !== 'free' ? new Disambiguator(setup) : undefined
  }

  get rules(): RuleLocation[] {
    const { before, sections, after } = this.constraints
    return [...before, ...sections.flat(), ...after, ...this.mps].map(({ place }) => place)
  }

  shortForm({ tag }: Reading): string {
    return shortFormOf(this.setup.tagset, tag)
  }

  /** Runs the constraints and then the MPS rules, as if nobody had corrected anything. */
  run(words: readonly string[], readings: readonly (readonly Reading[])[]): Disambiguation {
    const cohorts = words.map((form, word): Cohort => ({ form, readings: readings[word], firings: [] }))
    applyConstraints(this.constraints, cohorts, this.symbolsOf)
    const joined = applyMps(this.mps, cohorts, this.symbolsOf).filter(({ start, end }) => end - start > 1)
    return { cohorts, joined }
  }

  /** Narrows the readings to pinned values and then runs the rules, so that corrections serve as context. */
  runOn(sentence: Sentence, readings: readonly (readonly Reading[])[]): Disambiguation {
    const narrowed = sentence.tokens.map((token, word) => {
      const [tag, fullTag, lemma] = [token.tag, token.fullTag, token.lemma].map((decision) =>
        isPinned(sentence, 'tags', decision) ? decision?.value : undefined,
      )
      if (tag === undefined) return readings[word]
      const fits = (reading: Reading): boolean =>
        this.shortForm(reading) === tag &&
        reading.tag === (fullTag ?? reading.tag) &&
        reading.lemma === (lemma ?? reading.lemma)
      const kept = readings[word].filter(fits)
      return kept.length > 0 ? kept : [{ lemma: lemma ?? token.form.toLowerCase(), tag: fullTag ?? tag }]
    })
    return this.run(wordsOf(sentence), narrowed)
  }

  decide(sentence: Sentence, readings: readonly (readonly Reading[])[]): TaggerConstraints {
    const { choice } = this.settings
    const { cohorts } = this.runOn(sentence, readings)
    const pins = tagPinsOf(sentence).map((pin, word) => {
      if (pin !== undefined || (choice === 'free' && cohorts[word].firings.length === 0)) return pin
      const left = new Set(cohorts[word].readings.map((reading) => this.shortForm(reading)))
      const tags = [...left].filter((tag) => this.tags.has(tag))
      return tags.length === 0 ? undefined : choice === 'rules' ? tags.slice(0, 1) : tags
    })
    const enforce = (tagged: Sentence): Sentence => {
      const tokens = tagged.tokens.map((token, word) => this.withAllowedReading(cohorts[word], token))
      return tokens.every((token, word) => token === tagged.tokens[word]) ? tagged : { ...tagged, tokens }
    }
    return { pins, enforce }
  }

  /** If a rule removed the suggested lemma and full tag, substitutes the first remaining reading. */
  private withAllowedReading({ readings, firings }: Cohort, token: Token): Token {
    const { tag, fullTag, lemma } = token
    if (firings.length === 0 || [fullTag, lemma].some((value) => value && value.origin !== 'model')) return token
    const isSuggested = (reading: Reading): boolean =>
      reading.tag === (fullTag ?? tag)?.value && reading.lemma === (lemma?.value ?? reading.lemma)
    const left = readings.find((reading) => this.shortForm(reading) === tag?.value)
    if (!left || readings.some(isSuggested) || !firings.some(({ removed }) => removed.some(isSuggested))) return token
    return {
      ...token,
      ...(fullTag && { fullTag: { value: left.tag, origin: 'model' } }),
      ...(lemma && { lemma: { value: left.lemma, origin: 'model' } }),
    }
  }
}
