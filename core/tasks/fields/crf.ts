// The default predictor of word fields: it finds each word's candidates, ranks them in context, and learns online.
import * as v from 'valibot'
import { Random } from '../../base/random'
import { findLayer } from '../../corpus/layers/project-layers'
import { fieldValues } from '../../corpus/layers/word-field'
import type { Setup } from '../../corpus/project'
import type { Sentence } from '../../corpus/sentence'
import { CRF_OPTIONS, updateOnline } from '../../ml/crf/schedule'
import type { Method, ModelData, OptionDefinition, Training } from '../../ml/method'
import { TagCounts } from '../tagging/crf/tag-counts'
import type { Tagging } from '../tagging/tagger'
import { type Candidate, candidatesOf, OTHER } from './candidates'
import { describeWords, featuresOf, taggedKeyOf, type Word } from './features'
import { FIELD, type Field, fieldIn } from './field'
import { HashedWeights } from '../../ml/hashed-weights'
import { Lattice, type Position } from './lattice'
import { countsIn, lookUp, usualValueOf } from './lexicon'
import type { FieldPins, FieldPredictor } from './predictor'
import { Values } from './values'

const MIN_PROBABILITY = 0.0005
const RATE = { initial: 0.1, decay: 0.7, online: 0.1 }
const ONLINE_DROPOUT = 0.2
const MOST_FITTING_STEPS = 5
/** In a corpus of this many sentences, a word whose gold value is almost certain is left out of the next epochs. */
const LARGE_CORPUS = 1000
const SKIPPING = { probability: 0.99, epochs: 2, leastCount: 20, share: 0.9 }
const SAVED = v.object({
  field: FIELD,
  values: v.pipe(
    v.array(v.string()),
    v.check((names) => names[0] === ''),
  ),
})

type LastValues = readonly (string | undefined)[]

class FieldCrf implements FieldPredictor {
  private readonly values: Values
  /** The value that each word was last given in the project. */
  private readonly lastValues = new Map<number, string>()
  /** For each of the project's sentences, what `lastValues` held for its words before it was learned. */
  private readonly lastValuesBefore = new WeakMap<Sentence, LastValues>()

  constructor(
    private field: Field,
    names?: readonly string[],
    private readonly lexicon = new TagCounts(),
    private readonly weights = new HashedWeights(),
  ) {
    this.values = new Values(field, names)
  }

  analyse(sentence: Sentence, pins: FieldPins = []): Tagging {
    const words = describeWords(sentence, this.field)
    const last = words.map(({ key }) => this.lastValues.get(key))
    const lattice = new Lattice(this.positions(words, last, pins), this.weights, true)
    const ranked = lattice.candidates.map((row, word) =>
      row
        .map((candidate, at) => ({ candidate, probability: lattice.marginals.words[word][at] }))
        .filter(({ candidate }) => candidate.value !== OTHER)
        // Repeating the word is right for names and punctuation, but as a long shot it only has to be deleted.
        .filter(({ candidate, probability }) => probability >= (candidate.isCopy ? 0.5 : MIN_PROBABILITY))
        .sort((a, b) => b.probability - a.probability)
        .map(({ candidate, probability }) => ({ tag: candidate.value.text, probability })),
    )
    return { tags: ranked.map((row, word) => pins[word] ?? row.at(0)?.tag ?? ''), candidates: ranked }
  }

  learn(sentence: Sentence, earlier: readonly Sentence[]): void {
    this.count(sentence)
    this.remember(sentence)
    updateOnline(
      sentence,
      earlier,
      (other) => other,
      (example, _, random) =>
        this.step(example, this.lastValuesBefore.get(example), RATE.online, ONLINE_DROPOUT, random),
    )
    this.fit(sentence)
  }

  setProjectSentences(sentences: readonly Sentence[]): void {
    this.lastValues.clear()
    for (const sentence of sentences) this.remember(sentence)
  }

  setResources(setup: Setup): void {
    const layer = findLayer(setup, this.field.id)
    if (!layer) return
    this.field = fieldIn(setup, layer)
    this.values.setField(this.field)
  }

  train({ sentences, options, progress, setup }: Training<unknown>): this {
    this.setResources(setup)
    if (!sentences.length) return this
    for (const sentence of sentences) this.count(sentence)
    this.setProjectSentences(sentences)
    const random = new Random(Number(options.seed))
    const epochs = Number(options.epochs)
    const isLarge = sentences.length >= LARGE_CORPUS && this.field.values !== 'text'
    const examples = sentences.map((sentence) => ({
      sentence,
      epochsToSkip: isLarge ? this.epochsToSkipAtFirst(sentence, random) : undefined,
    }))
    for (let epoch = 0; epoch < epochs; epoch++) {
      const rate = RATE.initial * (1 - (RATE.decay * epoch) / epochs)
      random.shuffled(examples).forEach(({ sentence, epochsToSkip }, index) => {
        if (index % 200 === 0) progress((epoch + index / sentences.length) / epochs)
        // Text is also annotated with no project behind it, so the last values are hidden half the time.
        const last = random.next() < 0.5 ? this.lastValuesBefore.get(sentence) : undefined
        this.step(sentence, last, rate, Number(options.dropout), random, epochsToSkip)
      })
    }
    this.weights.prune(Number(options.prune))
    this.lastValues.clear()
    return this
  }

  save(): ModelData {
    return {
      json: { field: this.field, values: [...this.values.names] },
      arrays: { ...this.weights.save(), ...this.lexicon.save() },
    }
  }

  private count(sentence: Sentence): void {
    const { field } = this
    this.lexicon.addAll(countsIn(describeWords(sentence, field), fieldValues(sentence, field.id), this.values, field))
  }

  private remember(sentence: Sentence): void {
    const words = describeWords(sentence, this.field)
    this.lastValuesBefore.set(
      sentence,
      words.map(({ key }) => this.lastValues.get(key)),
    )
    fieldValues(sentence, this.field.id).forEach((value, word) => this.lastValues.set(words[word].key, value))
  }

  /** Steps until the approved sentence comes out as it was approved, since replay may have pulled the other way. */
  private fit(sentence: Sentence): void {
    const words = describeWords(sentence, this.field)
    const last = words.map(({ key }) => this.lastValues.get(key))
    const positions = this.positions(words, last, fieldValues(sentence, this.field.id))
    for (let round = 0; round < MOST_FITTING_STEPS; round++) {
      const lattice = new Lattice(positions, this.weights, false)
      if (lattice.prefersRequired()) return
      lattice.learn(RATE.online)
    }
  }

  /** Most occurrences of a frequent word that has only ever had one value teach nothing. */
  private epochsToSkipAtFirst(sentence: Sentence, random: Random): Uint8Array {
    return Uint8Array.from(describeWords(sentence, this.field), (word) => {
      const counts = this.lexicon.tagsOf(taggedKeyOf(word))
      const isSettled = counts.length === 1 && counts[0].count >= SKIPPING.leastCount
      return isSettled && random.next() < SKIPPING.share ? SKIPPING.epochs + 1 : 0
    })
  }

  private step(
    sentence: Sentence,
    last: LastValues = [],
    rate: number,
    dropout: number,
    random: Random,
    epochsToSkip?: Uint8Array,
  ): void {
    const words = describeWords(sentence, this.field)
    const gold = fieldValues(sentence, this.field.id)
    const positions = this.positions(words, last, gold, countsIn(words, gold, this.values, this.field), epochsToSkip)
    const thinned = positions.map((position) => ({
      ...position,
      features: position.features.filter(() => random.next() >= dropout),
    }))
    const lattice = new Lattice(thinned, this.weights, false)
    lattice.learn(rate)
    epochsToSkip?.forEach((left, word) => {
      if (left > 0) epochsToSkip[word]--
      else if (lattice.probabilityOfRequired(word) > SKIPPING.probability) epochsToSkip[word] = SKIPPING.epochs
    })
  }

  /** In training, `required` holds the gold values, and `own` the sentence's own counts. */
  private positions(
    words: readonly Word[],
    last: LastValues,
    required: FieldPins,
    own?: TagCounts,
    epochsToSkip?: Uint8Array,
  ): Position[] {
    const { field, values } = this
    const usual = words.map((word) => usualValueOf(word, this.lexicon, values, own))
    return words.map(({ tag }, at) => {
      const text = required[at]
      if (epochsToSkip?.[at]) {
        const only = { value: values.of(text ?? ''), evidence: [], prior: 0 }
        return { tag, features: [], candidates: [only], required: only }
      }
      const lookup = lookUp(words, at, this.lexicon, values, field, own)
      const candidates = candidatesOf({ ...lookup, last: last[at] }, values, field, text)
      const find = (): Candidate | undefined =>
        candidates.find(({ value }) => value.text === text) ?? candidates.find(({ value }) => value === OTHER)
      const features = featuresOf(words, usual, at, field)
      return { tag, features, candidates, required: text === undefined ? undefined : find() }
    })
  }
}

const OPTION_CHANGES: Readonly<Record<string, Partial<OptionDefinition>>> = {
  epochs: { default: 4, meaning: { en: 'How many times it reads the corpus', es: 'Cuántas veces lee el corpus' } },
  dropout: { default: 0.2 },
  prune: { default: 0.02 },
}

export const crfFieldPredictor: Method<FieldPredictor> = {
  task: 'field',
  name: 'crf',
  title: { en: 'Conditional random field', es: 'Campo aleatorio condicional' },
  description: {
    en: 'Weighs each word’s earlier values, its spelling, its neighbours and the layers before this one.',
    es: 'Sopesa los valores previos de cada palabra, su forma, sus vecinas y las capas anteriores a esta.',
  },
  options: CRF_OPTIONS.map((option) => ({ ...option, ...OPTION_CHANGES[option.name] })),
  train(training) {
    const { starter, setup, layer } = training
    if (!layer) throw Error('a field predictor needs a layer to learn')
    return (starter instanceof FieldCrf ? starter : new FieldCrf(fieldIn(setup, layer))).train(training)
  },
  load(data) {
    const { field, values } = v.parse(SAVED, data.json)
    if (new Set(values).size !== values.length) throw Error('repeated values')
    return new FieldCrf(field, values, TagCounts.load(data, values.length), HashedWeights.load(data))
  },
}
