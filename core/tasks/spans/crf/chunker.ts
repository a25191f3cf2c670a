// A linear-chain CRF chunker (Sha and Pereira 2003) over BIOES states.
import { hashText } from '../../../base/hash'
import type { Random } from '../../../base/random'
import { type Sentence, tagsOf, wordsOf } from '../../../corpus/sentence'
import type { LabelledSpan } from '../../../corpus/values'
import { BEAMS, Crf, type Hyperparameters } from '../../../ml/crf/crf'
import { Features } from '../../../ml/crf/features'
import { Labels } from '../../../ml/crf/labels'
import type { Lattice } from '../../../ml/crf/lattice'
import { CRF_OPTIONS, trainInEpochs, updateOnline } from '../../../ml/crf/schedule'
import type { Method, ModelData, Training } from '../../../ml/method'
import type { ChunkPins } from '../../../ml/pins'
import type { Chunker, ScoredChunk } from '../chunker'
import { type ChunkWord, chunkWordOf, extractChunkFeatures } from './features'
import { restrictToPins } from './pinning'
import { spansOf, stateCount, statesOf, wellFormed } from './states'

const MOST_CACHED_WORDS = 100_000

interface Example {
  readonly words: readonly ChunkWord[]
  readonly tags: readonly number[]
  readonly gold: readonly number[]
}

const hashes = (tags: readonly string[]): number[] => tags.map((tag) => hashText(tag))

class CrfChunker implements Chunker {
  private readonly features = new Features()
  private readonly cache = new Map<string, ChunkWord>()

  constructor(
    private readonly labels = new Labels(),
    private readonly crf = new Crf(wellFormed),
  ) {
    crf.growTo(stateCount(labels.names.length))
  }

  chunk(words: readonly string[], tags: readonly string[], pins?: ChunkPins): LabelledSpan[] {
    const beam = pins?.chunks.length || pins?.outside.length ? BEAMS.careful : BEAMS.fast
    return this.labelledSpans(this.decode(words, tags, beam, pins).bestPath(), pins)
  }

  analyse(words: readonly string[], tags: readonly string[], pins?: ChunkPins): ScoredChunk[] {
    const lattice = this.decode(words, tags, BEAMS.careful, pins)
    const path = lattice.bestPath()
    lattice.forwardBackward()
    return this.labelledSpans(path, pins).map((span) => ({
      ...span,
      probability: lattice.probability(path, span.start, span.end),
    }))
  }

  learn(sentence: Sentence, earlier: readonly Sentence[]): void {
    updateOnline(this.example(sentence), earlier, (other) => this.example(other), this.step)
  }

  train(training: Training<unknown>): this {
    const examples = training.sentences.map((sentence) => this.example(sentence))
    trainInEpochs(this.crf, examples, training, this.step)
    return this
  }

  save(): ModelData {
    return { json: { labels: [...this.labels.names] }, arrays: this.crf.save() }
  }

  private readonly step = (
    { words, tags, gold }: Example,
    pace: Hyperparameters,
    random: Random,
    epochsToSkip?: number[],
  ): void => {
    extractChunkFeatures(this.features, words, tags, epochsToSkip)
    this.crf.learn(this.features, gold, pace, random, epochsToSkip)
  }

  private example(sentence: Sentence): Example {
    const spans = (sentence.chunks ?? []).map(({ label, start, end }) => ({
      label: this.labels.add(label),
      start,
      end,
    }))
    this.crf.growTo(stateCount(this.labels.names.length))
    const gold = statesOf(spans, sentence.tokens.length)
    return { words: this.attributesOf(wordsOf(sentence)), tags: hashes(tagsOf(sentence)), gold }
  }

  private attributesOf(words: readonly string[]): ChunkWord[] {
    if (this.cache.size > MOST_CACHED_WORDS) this.cache.clear()
    return words.map((word) => {
      let known = this.cache.get(word)
      if (!known) this.cache.set(word, (known = chunkWordOf(word)))
      return known
    })
  }

  private decode(words: readonly string[], tags: readonly string[], beam: number, pins?: ChunkPins): Lattice {
    extractChunkFeatures(this.features, this.attributesOf(words), hashes(tags))
    const scores = this.crf.score(this.features)
    restrictToPins(scores, words.length, this.labels, pins)
    return this.crf.decode(scores, words.length, beam)
  }

  private labelledSpans(path: readonly number[], pins?: ChunkPins): LabelledSpan[] {
    const spans = spansOf(path).map(({ label, start, end }) => ({ label: this.labels.names[label], start, end }))
    for (const { label, start, end } of pins?.chunks ?? [])
      if (this.labels.find(label) === undefined) spans.push({ label, start, end })
    return spans.sort((a, b) => a.start - b.start)
  }
}

export const crfChunker: Method<Chunker> = {
  task: 'chunk',
  name: 'crf',
  title: { en: 'Conditional random field', es: 'Campo aleatorio condicional' },
  description: {
    en: 'Weighs the words and tags around each word. It learns from every approved sentence at once.',
    es: 'Sopesa las palabras y etiquetas que rodean a cada palabra. Aprende al instante de cada oración aprobada.',
  },
  options: CRF_OPTIONS,
  train: (training) => (training.starter instanceof CrfChunker ? training.starter : new CrfChunker()).train(training),
  load(data) {
    const labels = Labels.load(data.json)
    return new CrfChunker(labels, Crf.load(data, stateCount(labels.names.length), wellFormed))
  },
}
