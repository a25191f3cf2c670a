// A part-of-speech tagger on a linear-chain CRF (Lafferty, McCallum and Pereira, 2001), which also learns online.
import * as v from 'valibot'
import type { Random } from '../../../base/random'
import type { Sentence } from '../../../corpus/sentence'
import { BEAMS, Crf, type Hyperparameters } from '../../../ml/crf/crf'
import { Features } from '../../../ml/crf/features'
import { Labels } from '../../../ml/crf/labels'
import { CRF_OPTIONS, trainInEpochs, type TrainingStep, updateOnline } from '../../../ml/crf/schedule'
import type { Method, ModelData, Training } from '../../../ml/method'
import { SIGN_TAGS, type SignTags, signTagsOf, tagOfSign, withSignFirst, withSignPins } from '../sign-tags'
import type { TagCandidate, Tagger, Tagging, TagPins } from '../tagger'
import { WordClassFeatures } from './classes'
import { addContext, addFineContext, addNeighbours, casingOf, NO_TAG } from './context'
import { TagCounts } from './tag-counts'
import { type ScoredWord, type WordInfo, WordScores } from './word-scores'
import {
  addTagPriors,
  ANY_WORD,
  type FormFeatures,
  formFeaturesOf,
  onlyTagOf,
  totalCountOf,
  type WordType,
  wordTypeOf,
} from './word-type'

const allowAnyTransition = (): boolean => true
const MIN_PROBABILITY = 0.0005
/** In training, each tenth of the corpus sees the lexicon of the other nine. */
const FOLDS = 10
const MARGIN = 2
/** The finer context features help only after this many training words. */
const MIN_WORDS_FOR_FINE_FEATURES = 50_000
/** Until it has read this many words, the tagger tags unseen punctuation, symbols and numbers by their characters. */
const MAX_WORDS_FOR_SIGN_TAGS = 1000

interface Example {
  readonly types: readonly WordType[]
  /** The tag that each word had last been given before this sentence. */
  readonly lastTag?: readonly number[]
  readonly gold: readonly number[]
}

interface EncodedSentence {
  readonly spellings: readonly FormFeatures[]
  readonly gold: readonly number[]
}

function lexiconOf(sentences: readonly EncodedSentence[]): TagCounts {
  const lexicon = new TagCounts()
  for (const { spellings, gold } of sentences) {
    spellings.forEach(({ exact, folded, wordClass }, word) => {
      lexicon.add(exact, gold[word])
      lexicon.add(folded, gold[word])
      lexicon.add(ANY_WORD, gold[word])
      if (wordClass) lexicon.add(wordClass.key, gold[word])
    })
  }
  return lexicon
}

/**
 * The features include tag counts and the tag that each word was last given in the project. Both would reveal the gold
 * tags of the sentences that they came from, so a training sentence's own contribution is left out.
 */
class CrfTagger implements Tagger {
  private readonly features = new Features()
  private readonly spellings = new Map<string, FormFeatures>()
  private readonly cache: WordScores
  private readonly lastTags = new Map<number, number>()

  constructor(
    private readonly signTags: SignTags,
    private readonly labels = new Labels(),
    private readonly crf = new Crf(allowAnyTransition),
    private readonly lexicon = new TagCounts(),
    private classes = new WordClassFeatures(),
  ) {
    this.cache = new WordScores(crf, (word) => this.describeWord(word))
  }

  tag(words: readonly string[], given?: TagPins): string[] {
    const pins = withSignPins(given, this.tagsOfSigns(words, given))
    if (!this.crf.size) return this.tagNames([], words, pins)
    const entries = this.cache.of(words)
    if (pins?.some(Boolean)) {
      const scores = this.score(entries)
      pins.forEach((pin, word) => this.restrict(scores, word, pin))
      return this.tagNames(this.crf.decode(scores, words.length, BEAMS.careful).bestPath(), words, pins)
    }
    const tags = entries.map(({ onlyTag }) => onlyTag)
    const isFixed = tags.map((tag) => Number(tag !== NO_TAG))
    const scores = this.cache.sum(entries, isFixed)
    for (let word = 0; word < words.length; word++) {
      if (isFixed[word]) continue
      tags[word] = this.cache.confidentTag(entries, word)
      isFixed[word] = Number(tags[word] !== NO_TAG)
    }
    const lattice = this.crf.decode(this.score(entries, scores, isFixed), words.length, BEAMS.fast, tags, isFixed)
    return lattice.bestPath().map((label) => this.labels.names[label])
  }

  analyse(words: readonly string[], pins?: TagPins): Tagging {
    const signs = this.tagsOfSigns(words, pins)
    const { tags, candidates } = this.analyseUnder(words, withSignPins(pins, signs))
    return { tags, candidates: signs ? candidates.map((list, word) => withSignFirst(list, signs[word])) : candidates }
  }

  private analyseUnder(words: readonly string[], pins?: TagPins): Tagging {
    const { size } = this.crf
    if (!size) return { tags: this.tagNames([], words, pins), candidates: words.map(() => []) }
    const scores = this.score(this.cache.of(words))
    const unpinned = words.map((_, word) =>
      typeof pins?.[word] === 'string' ? scores.slice(word * size, (word + 1) * size) : undefined,
    )
    pins?.forEach((pin, word) => this.restrict(scores, word, pin))
    const lattice = this.crf.decode(scores, words.length, BEAMS.careful)
    lattice.forwardBackward()
    const candidates = unpinned.map((free, word) => {
      const found: TagCandidate[] = []
      const add = (label: number, probability: number): void => {
        if (probability >= MIN_PROBABILITY) found.push({ tag: this.labels.names[label], probability })
      }
      if (free) lattice.marginalsWith(word, free).forEach((probability, label) => add(label, probability))
      else lattice.marginals(word, add)
      return found.sort((a, b) => b.probability - a.probability)
    })
    return { tags: this.tagNames(lattice.bestPath(), words, pins), candidates }
  }

  learn(sentence: Sentence, earlier: readonly Sentence[]): void {
    const encoded = [this.encode(sentence)]
    const ownCounts = lexiconOf(encoded)
    this.lexicon.addAll(ownCounts)
    const replayExample = (other: Sentence): Example => {
      const one = [this.encode(other)]
      return this.examples(one, lexiconOf(one))[0]
    }
    updateOnline(this.examples(encoded, ownCounts, this.lastTags)[0], earlier, replayExample, this.step)
    this.cache.clear()
  }

  setProjectSentences(sentences: readonly Sentence[]): void {
    this.lastTags.clear()
    this.cache.clear()
    for (const { tokens } of sentences) {
      for (const { form, tag } of tokens)
        this.lastTags.set(this.spelling(form).exact, this.labels.find(tag?.value ?? '') ?? NO_TAG)
    }
  }

  train(training: Training<unknown>): this {
    const { sentences, setup } = training
    if (!sentences.length) for (const { name } of setup.tagset.tags) this.labels.add(name)
    const classes = WordClassFeatures.from(setup, this.labels)
    if (classes) {
      this.classes = classes
      this.spellings.clear()
    }
    this.crf.growTo(this.labels.names.length)
    const foldSize = Math.ceil(sentences.length / FOLDS)
    const folds: [EncodedSentence[], TagCounts][] = []
    for (let start = 0; start < sentences.length; start += foldSize) {
      const fold = sentences.slice(start, start + foldSize).map((sentence) => this.encode(sentence))
      folds.push([fold, lexiconOf(fold)])
    }
    for (const [, ownCounts] of folds) this.lexicon.addAll(ownCounts)
    const examples = folds.splice(0).flatMap(([fold, ownCounts]) => this.examples(fold, ownCounts, new Map()))
    // Text is also tagged with no project behind it, so the last tags are hidden half the time.
    const step: TrainingStep<Example> = (example, hyperparameters, random, epochsToSkip) =>
      this.step(
        random.next() < 0.5 ? example : { ...example, lastTag: undefined },
        hyperparameters,
        random,
        epochsToSkip,
      )
    trainInEpochs(this.crf, examples, training, step, MARGIN)
    this.cache.clear()
    return this
  }

  save(): ModelData {
    return {
      json: { labels: [...this.labels.names], ...(this.usesSignTags() && { signTags: this.signTags }) },
      arrays: { ...this.crf.save(), ...this.lexicon.save(), ...this.classes.save() },
    }
  }

  private readonly step = (
    { types, lastTag, gold }: Example,
    hyperparameters: Hyperparameters,
    random: Random,
    epochsToSkip?: number[],
  ): void => {
    const { features } = this
    const casing = casingOf(types)
    const usesFineFeatures = this.usesFineFeatures()
    features.clear()
    for (let word = 0; word < types.length; word++) {
      if (!epochsToSkip?.[word]) {
        features.addAll(types[word].keys)
        addNeighbours(features, types, word)
        addContext(features, types, word, casing, lastTag ? lastTag[word] : NO_TAG)
        if (usesFineFeatures) addFineContext(features, types, word)
      }
      features.endWord()
    }
    this.crf.learn(features, gold, hyperparameters, random, epochsToSkip, (scores) => {
      for (let word = 0; word < types.length; word++)
        if (!epochsToSkip?.[word]) addTagPriors(scores, word * this.crf.size, types[word])
    })
  }

  private usesSignTags(): boolean {
    return this.signTags.length > 0 && totalCountOf(this.lexicon.tagsOf(ANY_WORD)) < MAX_WORDS_FOR_SIGN_TAGS
  }

  private tagsOfSigns(words: readonly string[], pins?: TagPins): (string | undefined)[] | undefined {
    if (!this.usesSignTags()) return undefined
    return words.map((word, at) => {
      const tag = tagOfSign(word, this.signTags)
      const pin = pins?.[at]
      if (!tag || (typeof pin === 'object' && !pin.includes(tag))) return undefined
      return this.lexicon.tagsOf(this.spelling(word).folded).length ? undefined : tag
    })
  }

  private usesFineFeatures(): boolean {
    return totalCountOf(this.lexicon.tagsOf(ANY_WORD)) >= MIN_WORDS_FOR_FINE_FEATURES
  }

  private encode({ tokens }: Sentence): EncodedSentence {
    const gold = tokens.map(({ tag }) => this.labels.add(tag?.value ?? ''))
    this.crf.growTo(this.labels.names.length)
    return { spellings: tokens.map(({ form }) => this.spelling(form)), gold }
  }

  /**
   * Subtracts these sentences' own counts from the lexicon, so that the features do not reveal the gold tags.
   * Records each word's gold tag in `lastTags`.
   */
  private examples(
    sentences: readonly EncodedSentence[],
    ownCounts: TagCounts,
    lastTags?: Map<number, number>,
  ): Example[] {
    const described = new Map<FormFeatures, WordType>()
    return sentences.map(({ spellings, gold }) => {
      const lastTag = lastTags && spellings.map(({ exact }) => lastTags.get(exact) ?? NO_TAG)
      const types = spellings.map((spelling, word) => {
        lastTags?.set(spelling.exact, gold[word])
        let type = described.get(spelling)
        if (!type) described.set(spelling, (type = wordTypeOf(spelling, this.lexicon, ownCounts)))
        return type
      })
      return { types, lastTag, gold }
    })
  }

  private spelling(word: string): FormFeatures {
    let spelling = this.spellings.get(word)
    if (!spelling) this.spellings.set(word, (spelling = formFeaturesOf(word, this.classes)))
    return spelling
  }

  private describeWord(word: string): WordInfo {
    const spelling = this.spellings.get(word) ?? formFeaturesOf(word, this.classes)
    const lastTag = this.lastTags.get(spelling.exact) ?? NO_TAG
    const usual = onlyTagOf(spelling, this.lexicon) ?? NO_TAG
    const onlyTag = lastTag === NO_TAG || lastTag === usual ? usual : NO_TAG
    return { type: wordTypeOf(spelling, this.lexicon), lastTag, onlyTag }
  }

  /** Adds the context features to the `scores` of the words that are not fixed. */
  private score(
    entries: readonly ScoredWord[],
    scores = this.cache.sum(entries),
    isFixed?: readonly number[],
  ): Float64Array {
    const { features } = this
    const types = entries.map(({ type }) => type)
    const casing = casingOf(types)
    const usesFineFeatures = this.usesFineFeatures()
    features.clear()
    for (let word = 0; word < entries.length; word++) {
      if (!isFixed?.[word]) {
        addContext(features, types, word, casing, entries[word].lastTag)
        if (usesFineFeatures) addFineContext(features, types, word)
      }
      features.endWord()
    }
    this.crf.addScores(scores, features)
    return scores
  }

  /** Rules out the labels that a pin excludes. A pin with only unknown labels rules out nothing. */
  private restrict(scores: Float64Array, word: number, pin: TagPins[number]): void {
    if (pin === undefined) return
    const { size } = this.crf
    const allowed = [pin].flat().flatMap((tag) => this.labels.find(tag) ?? [])
    if (!allowed.length) return
    for (let label = 0; label < size; label++) if (!allowed.includes(label)) scores[word * size + label] = -Infinity
  }

  private tagNames(path: readonly number[], words: readonly string[], pins?: TagPins): string[] {
    return words.map((_, word) => {
      const tag = this.labels.names[path[word]] ?? ''
      const pin = pins?.[word]
      if (typeof pin === 'string') return pin
      return pin?.length && !pin.includes(tag) ? pin[0] : tag
    })
  }
}

export const crfTagger: Method<Tagger> = {
  task: 'tag',
  name: 'crf',
  title: { en: 'Conditional random field', es: 'Campo aleatorio condicional' },
  description: {
    en: 'Weighs each word’s spelling, neighbours and earlier tags. It learns from every approved sentence at once.',
    es: 'Sopesa la forma de cada palabra, sus vecinas y sus etiquetas previas. Aprende al instante de cada oración aprobada.',
  },
  options: CRF_OPTIONS.map((option) => (option.name === 'dropout' ? { ...option, default: 0.2 } : option)),
  train(training) {
    const { starter, setup } = training
    return (starter instanceof CrfTagger ? starter : new CrfTagger(signTagsOf(setup.tagset))).train(training)
  },
  load(data) {
    const labels = Labels.load(data.json)
    const { length } = labels.names
    return new CrfTagger(
      v.parse(v.object({ signTags: v.optional(SIGN_TAGS, []) }), data.json).signTags,
      labels,
      Crf.load(data, length, allowAnyTransition),
      TagCounts.load(data, length),
      WordClassFeatures.load(data, length),
    )
  },
}
