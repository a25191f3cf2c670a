// Finds the spans of any span layer. One CRF finds the outermost spans, and a second finds the spans directly inside a
// span, again and again: outside-in layering (Alex, Haddow and Grover 2007).
import * as v from 'valibot'
import { hashText } from '../../../base/hash'
import type { Random } from '../../../base/random'
import { isLayerId, type LayerId } from '../../../corpus/layers/layer'
import { findLayer, showsLayer } from '../../../corpus/layers/project-layers'
import { inSpanOrder, outsideOf, spansOf } from '../../../corpus/layers/spans'
import type { Setup } from '../../../corpus/project'
import { type Chunk, isPinned, type Sentence } from '../../../corpus/sentence'
import type { LabelledSpan, Span } from '../../../corpus/values'
import { BEAMS, Crf, type Hyperparameters } from '../../../ml/crf/crf'
import { Features } from '../../../ml/crf/features'
import { Labels } from '../../../ml/crf/labels'
import { CRF_OPTIONS, trainInEpochs, updateOnline } from '../../../ml/crf/schedule'
import type { Method, ModelData, Trained, Training } from '../../../ml/method'
import type { ScoredChunk } from '../chunker'
import { keepTogether, restrictToPins } from '../crf/pinning'
import { OUTSIDE_STATE, spansOf as spansInStates, stateCount, statesOf, wellFormed } from '../crf/states'
import { CommonWords } from './common-words'
import { asNewWord, extractSpanFeatures, type SpanInput, spanWordOf } from './features'

export interface SpanAnalysis {
  /** In span order, pinned ones included. An inner span's probability takes the span around it as given. */
  readonly spans: ScoredChunk[]
  /** The chance that no span is wrong or missing. */
  readonly probability: number
}

/** The sentence's own spans of the layer supply the pins. */
export interface SpanLabeller extends Trained {
  /** The fast path, with no probabilities. */
  label(sentence: Sentence): LabelledSpan[]
  analyse(sentence: Sentence): SpanAnalysis
}

/** The spans directly inside `parent`, or the outermost ones, as a state for each word. */
interface Example extends Omit<SpanInput, 'frequencies'> {
  /** The states of the sentence's outermost spans. */
  readonly outer: readonly number[]
  readonly parent?: LabelledSpan
  readonly gold: readonly number[]
}

const isInside = (inner: Span, outer: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end && inSpanOrder(outer, inner) !== 0

/** Of spans in span order, the outermost within `parent`. */
function childrenOf<One extends Span>(spans: readonly One[], parent?: Span): One[] {
  const children: One[] = []
  for (const span of spans)
    if ((!parent || isInside(span, parent)) && span.start >= (children.at(-1)?.end ?? 0)) children.push(span)
  return children
}

const shifted = <One extends Span>(span: One, by: number): One => ({
  ...span,
  start: span.start + by,
  end: span.end + by,
})

const Saved = v.object({
  layer: v.custom<LayerId>((id) => typeof id === 'string' && isLayerId(id)),
  nested: v.boolean(),
  usesTags: v.boolean(),
})
/** Spans are rare, so training counts a missed span as worse than a false one (softmax-margin; Gimpel and Smith 2010). */
const MISS_COST = 1.5
/** The share of capitalised words that training treats as new, so that it learns to find names by their context. */
const WORD_DROPOUT = 0.2
/** Chosen by cross-validation on names. */
const DEFAULTS: Readonly<Record<string, number>> = { epochs: 10, dropout: 0.15, prune: 0 }
const LEVELS = ['outer', 'inner'] as const

class CrfSpanLabeller implements SpanLabeller {
  private readonly features = new Features()

  constructor(
    private settings: v.InferOutput<typeof Saved>,
    private readonly labels = new Labels(),
    private readonly crfs = { outer: new Crf(wellFormed), inner: new Crf(wellFormed) },
    private readonly commonWords = new CommonWords(),
  ) {
    this.growToLabels()
  }

  setResources(setup: Setup): void {
    const { layer } = this.settings
    this.settings = { layer, nested: !!findLayer(setup, layer)?.nested, usesTags: showsLayer(setup, 'tags') }
  }

  label(sentence: Sentence): LabelledSpan[] {
    return this.decode(sentence, false).spans
  }

  analyse(sentence: Sentence): SpanAnalysis {
    return this.decode(sentence, true)
  }

  learn(sentence: Sentence, earlier: readonly Sentence[]): void {
    const newest = this.examplesIn(sentence)
    this.commonWords.add(newest[0].words, newest[0].gold)
    updateOnline(
      newest,
      earlier,
      (other) => this.examplesIn(other),
      (examples, hyperparameters, random) => examples.forEach((one) => this.step(one, hyperparameters, random)),
    )
  }

  train(training: Training<unknown>): this {
    this.setResources(training.setup)
    const examples = training.sentences.flatMap((sentence) => this.examplesIn(sentence))
    const [outer, inner] = [examples.filter(({ parent }) => !parent), examples.filter(({ parent }) => parent)]
    for (const { words, gold } of outer) this.commonWords.add(words, gold)
    trainInEpochs(this.crfs.outer, outer, training, this.step)
    trainInEpochs(this.crfs.inner, inner, { ...training, progress: () => {} }, this.step)
    return this
  }

  save(): ModelData {
    const arrays = LEVELS.flatMap((level) =>
      Object.entries(this.crfs[level].save() ?? {}).map(([name, array]) => [`${level}.${name}`, array]),
    )
    return {
      json: { ...this.settings, labels: [...this.labels.names] },
      arrays: { ...Object.fromEntries(arrays), ...this.commonWords.save() },
    }
  }

  private readonly step = (
    example: Example,
    hyperparameters: Hyperparameters,
    random: Random,
    epochsToSkip?: number[],
  ): void => {
    const { words, tags, parent, gold, outer } = example
    const crf = this.crfs[parent ? 'inner' : 'outer']
    const frequencies = this.commonWords.frequenciesOf(words, outer)
    const seen = words.map((word) => (random.next() < (word.isLower ? 0 : WORD_DROPOUT) ? asNewWord(word) : word))
    extractSpanFeatures(this.features, { words: seen, tags, frequencies }, parent, epochsToSkip)
    const penaliseMisses = (scores: Float64Array): void =>
      gold.forEach((state, word) => state !== OUTSIDE_STATE && (scores[word * crf.size + OUTSIDE_STATE] += MISS_COST))
    crf.learn(this.features, gold, hyperparameters, random, epochsToSkip, penaliseMisses)
  }

  private growToLabels(): void {
    for (const level of LEVELS) this.crfs[level].growTo(stateCount(this.labels.names.length))
  }

  private inputOf({ tokens }: Sentence): SpanInput {
    const tags = tokens.map(({ tag }) => (tag && this.settings.usesTags ? hashText(tag.value) : 0))
    const words = tokens.map(spanWordOf)
    return { words, tags, frequencies: this.commonWords.frequenciesOf(words) }
  }

  private examplesIn(sentence: Sentence): Example[] {
    const input = this.inputOf(sentence)
    const spans = spansOf(sentence, this.settings.layer) ?? []
    const parents = this.settings.nested ? spans.filter(({ start, end }) => end - start > 1) : []
    const examples = [undefined, ...parents].map((parent) => {
      const { start, end } = parent ?? { start: 0, end: input.words.length }
      const numbered = childrenOf(spans, parent).map((span) => ({
        ...shifted(span, -start),
        label: this.labels.add(span.label),
      }))
      return { ...input, parent, gold: statesOf(numbered, end - start) }
    })
    this.growToLabels()
    return examples.map((example) => ({ ...example, outer: examples[0].gold }))
  }

  private decode(sentence: Sentence, withProbabilities: boolean): SpanAnalysis {
    const { layer, nested } = this.settings
    const input = this.inputOf(sentence)
    const listed = spansOf(sentence, layer) ?? []
    const pinned = listed.filter((span) => isPinned(sentence, layer, span))
    const outside = outsideOf(sentence, layer).flatMap((origin, word) => (origin ? word : []))
    // A pin inside a suggested span leaves the model free to keep a span around it.
    const mayBeInner = (pin: Chunk, parent?: Span): boolean =>
      nested &&
      this.labels.names.length > 0 &&
      listed.some((other) => isInside(pin, other) && (!parent || isInside(other, parent)))
    const spans: ScoredChunk[] = []
    let probability = 1

    const decodeWithin = (parent?: LabelledSpan): void => {
      const { start, end } = parent ?? { start: 0, end: input.words.length }
      const pins = childrenOf(pinned, parent)
      const crf = this.crfs[parent ? 'inner' : 'outer']
      extractSpanFeatures(this.features, input, parent)
      const scores = crf.score(this.features)
      const chunks = pins.filter((pin) => !mayBeInner(pin, parent)).map((pin) => shifted(pin, -start))
      const free = (word: number): boolean => !pins.some((pin) => pin.start <= word && word < pin.end)
      restrictToPins(scores, end - start, this.labels, { chunks, outside: parent ? [] : outside.filter(free) })
      for (const pin of pins) if (mayBeInner(pin, parent)) keepTogether(scores, crf.size, shifted(pin, -start))
      const lattice = crf.decode(scores, end - start, BEAMS.careful)
      const path = lattice.bestPath()
      if (withProbabilities) {
        lattice.forwardBackward()
        probability *= lattice.probability(path, 0, end - start)
      }
      const found = spansInStates(path)
        .map((span) => ({
          ...shifted(span, start),
          label: this.labels.names[span.label],
          probability: withProbabilities ? lattice.probability(path, span.start, span.end) : undefined,
        }))
        .filter((span) => (!parent || isInside(span, parent)) && pins.every((pin) => inSpanOrder(pin, span) !== 0))
      spans.push(...found)
      // A pinned span has exactly the inner spans that the sentence lists.
      for (const pin of pins.filter((one) => !found.some((span) => isInside(one, span))))
        spans.push(pin, ...listed.filter((span) => isInside(span, pin)))
      if (nested) for (const span of found) if (span.end - span.start > 1) decodeWithin(span)
    }

    if (input.words.length > 0) decodeWithin()
    return { spans: spans.sort(inSpanOrder), probability }
  }
}

export const crfSpanLabeller: Method<SpanLabeller> = {
  task: 'chunk',
  name: 'crf',
  title: { en: 'Conditional random field', es: 'Campo aleatorio condicional' },
  description: {
    en: 'Weighs the spelling of each word, its neighbours, and their tags if there are any.',
    es: 'Sopesa la grafía de cada palabra, sus vecinas y, si las hay, sus etiquetas.',
  },
  options: CRF_OPTIONS.map((option) => ({ ...option, default: DEFAULTS[option.name] ?? option.default })),
  train(training) {
    const { starter, layer } = training
    if (starter instanceof CrfSpanLabeller) return starter.train(training)
    return new CrfSpanLabeller({ layer: layer?.id ?? 'chunks', nested: false, usesTags: false }).train(training)
  },
  load({ json, arrays = {} }) {
    const labels = Labels.load(json)
    const [outer, inner] = LEVELS.map((level) => {
      const own = Object.entries(arrays).flatMap(([name, array]) =>
        name.startsWith(`${level}.`) ? [[name.slice(level.length + 1), array]] : [],
      )
      return Crf.load({ json, arrays: Object.fromEntries(own) }, stateCount(labels.names.length), wellFormed)
    })
    return new CrfSpanLabeller(v.parse(Saved, json), labels, { outer, inner }, CommonWords.load({ json, arrays }))
  },
}
