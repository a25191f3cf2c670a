// Tags and chunks jointly with two levels of stochastic automata: the integrated model of Pla (2000), chapter 6.
import * as v from 'valibot'
import { hasLayer } from '../../../corpus/layers/kinds'
import type { Setup } from '../../../corpus/project'
import { type Sentence, tagsOf, wordsOf } from '../../../corpus/sentence'
import type { LabelledSpan } from '../../../corpus/values'
import { SEQUENCE_KINDS, SequenceModel } from '../../../ml/automata/sequence-model'
import { isContinuing } from '../../../ml/automata/substitution'
import type { Trellis } from '../../../ml/automata/trellis'
import type { Method, ModelData, Training } from '../../../ml/method'
import { checkOptions, type Options } from '../../../ml/options'
import type { ChunkPins } from '../../../ml/pins'
import { LexicalModel } from '../../tagging/lexical/lexical-model'
import { SavedOptions, unknownWordModel } from '../../tagging/lexical/options'
import { candidatesOf, tagsOn } from '../../tagging/markov/candidates'
import {
  describeTrellis,
  type Inspectable,
  type NamedAutomaton,
  type TrellisCell,
} from '../../tagging/markov/inspection'
import { beamOf, smoothingOf } from '../../tagging/markov/options'
import { wordsToSpecialise } from '../../tagging/markov/specialise'
import { SymbolTable } from '../../tagging/markov/symbol-table'
import type { TagPins } from '../../tagging/tagger'
import type { Chunker, JointAnnotator, ScoredChunk } from '../chunker'
import { misplacedWords } from '../misplaced'
import { chunksOn, Decoder, type PlacedReading, scoredChunksOn } from './decoder'
import { Levels } from './levels'
import { INTEGRATED_OPTIONS } from './options'

const Saved = v.object({ options: SavedOptions, vocabulary: v.unknown(), levels: v.unknown() })

class IntegratedChunker implements Chunker, Inspectable {
  private decoder?: Decoder

  constructor(
    private readonly options: Options,
    readonly vocabulary: SymbolTable,
    readonly levels: Levels,
  ) {
    vocabulary.lexicon.unknown = unknownWordModel(options)
  }

  /** Undefined until the model has seen a chunk, so that the tagger is used instead. */
  get joint(): JointAnnotator | undefined {
    if (!this.options.joint || !this.levels.labels.length) return undefined
    return {
      annotate: (words, tagPins, chunkPins) => {
        const trellis = this.decode(words, tagPins, chunkPins, this.isByWord)
        return { tags: tagsOn(trellis, this.isByWord), chunks: chunksOn(trellis, this.isByWord) }
      },
      analyse: (words, tagPins, chunkPins) => {
        const trellis = this.decode(words, tagPins, chunkPins, true)
        const candidates = candidatesOf(
          trellis.columns,
          tagPins,
          (lifted, start, end) =>
            this.decode(words.slice(start, end), lifted.slice(start), chunkPins, true, start).columns,
        )
        return {
          tags: tagsOn(trellis, this.isByWord),
          candidates,
          chunks: scoredChunksOn(trellis, this.isByWord),
        }
      },
    }
  }

  get specialised(): ReadonlySet<string> {
    return this.vocabulary.specialised
  }

  chunk(words: readonly string[], tags: readonly string[], pins?: ChunkPins): LabelledSpan[] {
    return chunksOn(this.decode(words, tags, pins, this.isByWord), this.isByWord)
  }

  analyse(words: readonly string[], tags: readonly string[], pins?: ChunkPins): ScoredChunk[] {
    return scoredChunksOn(this.decode(words, tags, pins, true), this.isByWord)
  }

  learn(sentence: Sentence): void {
    if (!hasLayer(sentence, 'tags')) return
    const symbols = tagsOf(sentence).map((tag, index) => this.vocabulary.observe(sentence.tokens[index].form, tag))
    this.levels.add(symbols, sentence.chunks ?? [])
    this.decoder = undefined
  }

  setResources(setup: Setup): void {
    this.vocabulary.lexicon.setResources(setup)
  }

  automata(): NamedAutomaton[] {
    return this.levels.automata(this.vocabulary)
  }

  trellis(words: readonly string[]): TrellisCell[][] {
    const nameOf = ({ tag, role, label }: PlacedReading): string =>
      label ? `${tag} ${isContinuing(role) ? 'I' : 'B'}-${label}` : `${tag} O`
    return describeTrellis(this.decode(words, [], undefined, true), nameOf)
  }

  save(): ModelData {
    return { json: { options: this.options, vocabulary: this.vocabulary.save(), levels: this.levels.save() } }
  }

  private get isByWord(): boolean {
    return this.options.decode === 'words'
  }

  /** `words` and `tags` begin at word `start` of the sentence that `pins` is for. */
  private decode(
    words: readonly string[],
    tags: TagPins,
    pins: ChunkPins | undefined,
    sums: boolean,
    start = 0,
  ): Trellis<PlacedReading> {
    this.decoder ??= new Decoder(this.levels, this.vocabulary, smoothingOf(this.options))
    const search = { beam: beamOf(this.options), sums }
    return this.decoder.decode(this.vocabulary.emissions(words, tags), this.decoder.pinnedPlaces(pins, start), search)
  }
}

function untrained(training: Training<Chunker>): Pick<IntegratedChunker, 'vocabulary' | 'levels'> {
  const { options, setup } = training
  const specialised = wordsToSpecialise(training, (sentences) => {
    const plain = train({ sentences, options: { ...options, specialize: 'none' }, setup, progress: () => {} })
    return (gold) => misplacedWords(gold, plain.chunk(wordsOf(gold), tagsOf(gold)))
  })
  const [outer, inner] = [options.outer, options.inner].map((kind) => v.parse(v.picklist(SEQUENCE_KINDS), kind))
  return {
    vocabulary: new SymbolTable(new LexicalModel(unknownWordModel(options)), specialised),
    levels: new Levels(new SequenceModel(outer), inner),
  }
}

/** A starter keeps its kinds of automata and its specialised words, since its counts depend on both. */
function train(training: Training<Chunker>): IntegratedChunker {
  const { sentences, options, setup, starter, progress } = training
  const { vocabulary, levels } = starter instanceof IntegratedChunker ? starter : untrained(training)
  const chunker = new IntegratedChunker(options, vocabulary, levels)
  chunker.setResources(setup)
  sentences.forEach((sentence, index) => {
    chunker.learn(sentence)
    if (index % 100 === 0) progress(index / sentences.length)
  })
  return chunker
}

export const integratedChunker: Method<Chunker> = {
  task: 'chunk',
  name: 'integrated',
  title: { en: 'Integrated automata', es: 'Autómatas integrados' },
  description: {
    en: 'One automaton for the sentence and one for each type of chunk. It finds tags and chunks together, or chunks after any tagger.',
    es: 'Un autómata para la oración y otro para cada tipo de sintagma. Halla a la vez etiquetas y sintagmas, o solo los sintagmas tras cualquier etiquetador.',
  },
  options: INTEGRATED_OPTIONS,
  train,
  load({ json }) {
    const saved = v.parse(Saved, json)
    const options = checkOptions(integratedChunker, saved.options)
    const vocabulary = SymbolTable.load(saved.vocabulary, unknownWordModel(options))
    return new IntegratedChunker(options, vocabulary, Levels.load(saved.levels, vocabulary.size))
  },
}
