// Predicts the full tag and lemma from the short tag (Pla 2000, appendix B.2). Context decides between candidates.
import type { Setup } from '../../corpus/project'
import { isApproved, type Sentence, tagsOf, type Token, wordsOf } from '../../corpus/sentence'
import type { Decision } from '../../corpus/values'
import { fullTagChoices, isRare, lemmaChoices } from './candidates'
import { FeatureContext } from './features'
import type { Morphology } from './morphology'
import type { ValueCandidate } from './ranker'
import { type WordAnalysis, WordLookup } from './word-lookup'

/** The candidate full tags and lemmas for one word with one short tag. */
interface Candidates {
  readonly tag: string
  readonly options: readonly WordAnalysis[]
  readonly fullTags: readonly ValueCandidate[]
  readonly lemmas: readonly ValueCandidate[]
  readonly isRare: boolean
  /** A linked list of the cached candidates for the same word under other tags. */
  readonly next: Candidates | undefined
}

const MOST_CACHED = 200_000
/** The pseudo-count, in passages, of the full tag guessed from the suffix. A small project has no other evidence. */
const GUESS_PSEUDO_COUNT = 0.3
const countOf = ({ count }: Pick<WordAnalysis, 'count'>): number => count
const lemmasOf = (options: readonly WordAnalysis[]): ValueCandidate[] =>
  lemmaChoices(options, ({ lemma }) => lemma, countOf)

function suggested(old: Decision | undefined, value: string): Decision | undefined {
  return old?.value === value ? old : value ? { value, origin: 'model' } : undefined
}

function withValues(token: Token, fullTag: Decision | undefined, lemma: Decision | undefined): Token {
  if (fullTag === token.fullTag && lemma === token.lemma) return token
  // Adding a property to a spread copy is several times slower.
  const result: { -readonly [Key in keyof Token]: Token[Key] } = Object.assign({}, token)
  if (fullTag) result.fullTag = fullTag
  else if (token.fullTag) delete result.fullTag
  if (lemma) result.lemma = lemma
  else if (token.lemma) delete result.lemma
  return result
}

export class LemmaPredictor {
  private readonly cache = new Map<string, Candidates>()
  private knowledge?: WordLookup
  private version = 0

  constructor(
    private readonly setup: Setup,
    private readonly morphology: Morphology,
  ) {}

  /**
   * The sentence with the model's full tags and lemmas, and the same object if nothing changes. What a person or a
   * file gave stays. So does an approved sentence, but for the gaps that a later change of tag left in it.
   */
  suggest(sentence: Sentence): Sentence {
    if (!isApproved(sentence, 'tags')) return this.fill(sentence, (value) => !value || value.origin === 'model')
    const wasSuggested = sentence.tokens.some(({ lemma, fullTag }) => (lemma ?? fullTag)?.origin === 'model')
    return wasSuggested ? this.complete(sentence) : sentence
  }

  /** Fills in the full tags and lemmas that are missing, approved or not. */
  complete(sentence: Sentence): Sentence {
    return this.fill(sentence, (value) => !value)
  }

  private fill(sentence: Sentence, isOpen: (value: Decision | undefined) => boolean): Sentence {
    const knowledge = (this.knowledge ??= new WordLookup(this.setup, this.morphology.lexicon))
    if (!knowledge.hasLemmasOrFullTags) return sentence
    if (this.version !== this.morphology.version || this.cache.size > MOST_CACHED) this.cache.clear()
    this.version = this.morphology.version
    const context = new FeatureContext(wordsOf(sentence), tagsOf(sentence))
    const tokens = sentence.tokens.slice()
    let hasChanged = false
    for (let at = tokens.length - 1; at >= 0; at--) {
      const token = tokens[at]
      if (!token.tag) continue
      const candidates = this.candidatesFor(knowledge, token.form, token.tag.value)
      let { fullTag, lemma } = token
      if (isOpen(fullTag)) {
        const choices = fullTagsFor(candidates, isOpen(lemma) ? undefined : lemma?.value)
        fullTag = suggested(fullTag, this.choose(choices, candidates, context, at))
      }
      if (isOpen(lemma))
        lemma = suggested(lemma, this.choose(lemmasFor(candidates, fullTag?.value), candidates, context, at))
      context.fullTags[at] = fullTag?.value ?? ''
      context.lemmas[at] = lemma?.value ?? ''
      tokens[at] = withValues(token, fullTag, lemma)
      hasChanged ||= tokens[at] !== token
    }
    return hasChanged ? { ...sentence, tokens } : sentence
  }

  private choose(
    choices: readonly ValueCandidate[],
    candidates: Candidates,
    context: FeatureContext,
    at: number,
  ): string {
    if (choices.length < 2) return choices.length ? choices[0].value : ''
    return choices[this.morphology.ranker.choose(choices, context.featuresAt(at, candidates.isRare))].value
  }

  private candidatesFor(knowledge: WordLookup, word: string, tag: string): Candidates {
    const first = this.cache.get(word)
    for (let known = first; known; known = known.next) if (known.tag === tag) return known
    const { lexicon } = this.morphology
    const options = knowledge.analysesFor(word, tag)
    const rare = isRare(
      word,
      options.reduce((sum, { count }) => sum + count, 0),
    )
    const isWritten = options.some(({ source, fullTag }) => fullTag && source === 'written')
    const evidence = options.some(({ fullTag }) => fullTag)
      ? options
      : knowledge
          .guessFullTags(word.split('_')[0].toLowerCase(), tag)
          .slice(0, 1)
          .map((fullTag) => ({ fullTag, count: GUESS_PSEUDO_COUNT }))
    const fullTags = fullTagChoices(lexicon.classes.get(tag), evidence, countOf, rare && !isWritten)
    const candidates = { tag, options, fullTags, lemmas: lemmasOf(options), isRare: rare, next: first }
    this.cache.set(word, candidates)
    return candidates
  }
}

/** The full tags that go with a lemma that a person chose. */
function fullTagsFor({ options, fullTags, lemmas }: Candidates, lemma: string | undefined): readonly ValueCandidate[] {
  if (lemma === undefined || lemmas.length < 2) return fullTags
  const fitting = fullTags.filter(({ value }) => options.some((one) => one.lemma === lemma && one.fullTag === value))
  return fitting.length > 0 ? fitting : fullTags
}

function lemmasFor({ options, lemmas }: Candidates, fullTag: string | undefined): readonly ValueCandidate[] {
  if (lemmas.length < 2) return lemmas
  const fitting = lemmasOf(options.filter((option) => option.fullTag === fullTag))
  return fitting.length > 0 ? fitting : lemmas
}
