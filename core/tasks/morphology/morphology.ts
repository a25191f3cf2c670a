// The morphology component: a lexicon, and a log-linear model that chooses full tags and lemmas in context.
import { Random } from '../../base/random'
import { type Sentence, tagsOf, wordsOf } from '../../corpus/sentence'
import type { Method, ModelData, Progress, Trained } from '../../ml/method'
import { fullTagChoices, isRare, lemmaChoices } from './candidates'
import { FeatureContext } from './features'
import { type Entry, lemmaOf, MorphologicalLexicon } from './lexicon'
import { CandidateRanker, type RankerFeatures, type ValueCandidate } from './ranker'

/** A passage is a run of this many training sentences. The lexicon counts passages, not tokens. */
const PASSAGE_SENTENCES = 40
const LEARNING_RATES = [0.2, 0.1, 0.03]
const ONLINE_RATE = 0.02

interface Example {
  readonly entry: Entry
  readonly choices: readonly ValueCandidate[]
  readonly clues: RankerFeatures
  readonly gold: number
}

export class Morphology implements Trained {
  /** Increases with each update, to invalidate caches. */
  version = 0
  private unpacked?: { readonly lexicon: MorphologicalLexicon; readonly chooser: CandidateRanker }

  constructor(
    private readonly unpack = () => ({ lexicon: new MorphologicalLexicon(), chooser: new CandidateRanker() }),
  ) {}

  get lexicon(): MorphologicalLexicon {
    return (this.unpacked ??= this.unpack()).lexicon
  }

  get ranker(): CandidateRanker {
    return (this.unpacked ??= this.unpack()).chooser
  }

  learn(sentence: Sentence): void {
    this.train([sentence], [ONLINE_RATE])
  }

  /** Adds the sentences to the lexicon, and then passes over them once at each rate. */
  train(sentences: readonly Sentence[], rates: readonly number[], progress?: Progress): void {
    this.version++
    const entries = sentences.map((sentence) => this.enter(sentence))
    const conventions = conventionsIn(sentences, entries)
    const passages: Set<Entry | undefined>[] = []
    for (let start = 0; start < sentences.length; start += PASSAGE_SENTENCES) {
      const passage = new Set<Entry | undefined>()
      for (const some of entries.slice(start, start + PASSAGE_SENTENCES)) for (const entry of some) passage.add(entry)
      for (const entry of passage) if (entry) entry.count++
      passages.push(passage)
    }
    if (!this.lexicon.hasLemmasOrFullTags) return
    // Each passage's own counts are left out of its examples, so that the counts do not reveal the gold values.
    const examples = sentences.flatMap((sentence, index) =>
      this.examplesIn(sentence, entries[index], passages[Math.floor(index / PASSAGE_SENTENCES)]),
    )
    const random = new Random(sentences.length)
    rates.forEach((rate, pass) => {
      for (const { choices, clues, gold } of random.shuffled(examples)) this.ranker.learn(choices, clues, gold, rate)
      progress?.((pass + 1) / rates.length)
    })
    sentences.forEach((sentence, index) => {
      if (sentence.approved?.tags !== 'read') return
      const corrected = entries[index].map((entry, at) => (isCorrected(sentence, at) ? entry : undefined))
      for (const { entry, choices, clues, gold } of this.examplesIn(sentence, corrected)) {
        const isNewValue = conventions.has(entry) && choices[gold].count === entry.count
        if (isNewValue)
          this.ranker.enforceMargin(choices, { lexical: clues.lexical.slice(0, 1), contextual: [] }, gold, 'everywhere')
        this.ranker.enforceMargin(choices, clues, gold, isNewValue ? 'everywhere' : 'here')
      }
    })
  }

  save(): ModelData {
    const { json, arrays } = this.lexicon.save()
    return { json, arrays: { ...arrays, ...this.ranker.save() } }
  }

  private enter(sentence: Sentence): (Entry | undefined)[] {
    return sentence.tokens.map(({ form, tag, fullTag, lemma }, at) => {
      const entry = tag && this.lexicon.enter(form, tag.value, fullTag?.value ?? '', lemma?.value ?? '')
      if (entry && isCorrected(sentence, at)) entry.corrected = true
      return entry
    })
  }

  private examplesIn(
    sentence: Sentence,
    entries: readonly (Entry | undefined)[],
    leftOut?: ReadonlySet<Entry | undefined>,
  ): Example[] {
    const context = new FeatureContext(wordsOf(sentence), tagsOf(sentence))
    const countOf = (entry: Entry): number => entry.count - Number(leftOut?.has(entry) ?? false)
    const examples: Example[] = []
    for (let at = entries.length - 1; at >= 0; at--) {
      const { fullTag, lemma } = sentence.tokens[at]
      context.fullTags[at] = fullTag?.value ?? ''
      context.lemmas[at] = lemma?.value ?? ''
      const entry = entries[at]
      if (!entry || (!fullTag && !lemma)) continue
      const all = entry.homographs
      if (all.length === 1 && (!fullTag || !isRare(entry.form, countOf(entry)))) continue
      const rivals = all.length === 1 ? all : all.filter(({ tag }) => tag === entry.tag)
      const rare = isRare(
        entry.form,
        rivals.reduce((sum, other) => sum + countOf(other), 0),
      )
      if (rivals.length === 1 && (!fullTag || !rare)) continue
      const add = (choices: readonly ValueCandidate[], wanted: string | undefined): void => {
        const gold = choices.findIndex(({ value }) => value === wanted)
        if (choices.length > 1 && gold >= 0)
          examples.push({ entry, choices, gold, clues: context.featuresAt(at, rare) })
      }
      const seen = rare ? rivals.filter(countOf) : rivals
      add(fullTagChoices(this.lexicon.classes.get(entry.tag), seen, countOf, rare), fullTag?.value)
      const alike = rivals.filter((other) => !fullTag || other.fullTag === entry.fullTag)
      if (alike.length > 1) add(lemmaChoices(alike, lemmaOf, countOf), lemma?.value)
    }
    return examples
  }
}

/** Whether a person typed the value in the workbench. Imported gold also has origin `person`, but does not count. */
function isCorrected({ tokens, approved }: Sentence, at: number): boolean {
  const { lemma, fullTag } = tokens[at]
  return approved?.tags === 'read' && (lemma?.origin === 'person' || fullTag?.origin === 'person')
}

/**
 * The entries that a correction brought into the lexicon, and that no later sentence contradicts. They are project
 * conventions, which hold in every context. The entries must not have been counted yet.
 */
function conventionsIn(sentences: readonly Sentence[], entries: readonly (Entry | undefined)[][]): Set<Entry> {
  const [seen, conventions] = [new Set<Entry>(), new Set<Entry>()]
  entries.forEach((some, index) =>
    some.forEach((entry, at) => {
      if (!entry?.homographs.some(({ corrected }) => corrected)) return
      for (const rival of entry.homographs) if (rival !== entry && rival.tag === entry.tag) conventions.delete(rival)
      if (entry.count === 0 && !seen.has(entry) && isCorrected(sentences[index], at)) conventions.add(entry)
      seen.add(entry)
    }),
  )
  return conventions
}

/** Whether the sentence has any lemma or full tag. */
export function hasMorphology({ tokens }: Sentence): boolean {
  return tokens.some(({ lemma, fullTag }) => lemma ?? fullTag)
}

export const LEXICON_METHOD: Method<Morphology> = {
  task: 'tag',
  name: 'lexicon',
  title: { en: 'Lexicon and guesser', es: 'Léxico y adivinador' },
  description: {
    en: 'Recovers each word’s lemma and full tag from its short tag. Context chooses among what is left.',
    es: 'Recupera el lema y la etiqueta completa a partir de la etiqueta corta. El contexto elige entre lo que queda.',
  },
  options: [],
  train({ sentences, starter, progress }) {
    const morphology = starter ?? new Morphology()
    morphology.train(sentences, LEARNING_RATES, progress)
    return morphology
  },
  load(data) {
    const unpackLexicon = MorphologicalLexicon.check(data)
    const unpackChooser = CandidateRanker.check(data)
    return new Morphology(() => ({ lexicon: unpackLexicon(), chooser: unpackChooser() }))
  },
}
