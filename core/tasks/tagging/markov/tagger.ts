// The tagger of Pla (2000), chapter 5: a lexical model, and any automaton over tags as the model of context.
import * as v from 'valibot'
import { hasLayer } from '../../../corpus/layers/kinds'
import type { Setup } from '../../../corpus/project'
import { type Sentence, tagsOf, wordsOf } from '../../../corpus/sentence'
import type { Automaton } from '../../../ml/automata/automaton'
import { type SequenceKind, SequenceModel } from '../../../ml/automata/sequence-model'
import { Trellis } from '../../../ml/automata/trellis'
import type { Method, ModelData, Training } from '../../../ml/method'
import { checkOptions, type Options } from '../../../ml/options'
import { LexicalModel } from '../lexical/lexical-model'
import { SavedOptions, unknownWordModel } from '../lexical/options'
import type { Tagger, Tagging, TagPins } from '../tagger'
import { candidatesOf, tagsOn } from './candidates'
import { describeTrellis, type Inspectable, type NamedAutomaton, type TrellisCell } from './inspection'
import { beamOf, smoothingOf } from './options'
import { reestimateTagger } from './reestimate'
import { wordsToSpecialise } from './specialise'
import { SymbolTable, type TagEmission } from './symbol-table'

const Saved = v.object({ options: SavedOptions, vocabulary: v.unknown(), context: v.unknown() })

export class MarkovTagger implements Tagger, Inspectable {
  private automaton?: Automaton

  private constructor(
    private readonly options: Options,
    private readonly vocabulary: SymbolTable,
    private readonly context: SequenceModel,
  ) {
    vocabulary.lexicon.unknown = unknownWordModel(options)
  }

  /** A starter keeps its kind of automaton and its specialised words, since its counts are of those. */
  static train(kind: SequenceKind, training: Training<Tagger>): MarkovTagger {
    const { options, setup, starter, progress } = training
    const sentences = training.sentences.filter((sentence) => hasLayer(sentence, 'tags'))
    const text = training.sentences.filter((sentence) => !hasLayer(sentence, 'tags')).map(wordsOf)
    const trainBaseline = (subset: readonly Sentence[]) => {
      const plain = { sentences: subset, options: { ...options, specialize: 'none' }, setup, progress: () => {} }
      const tagger = MarkovTagger.train(kind, plain)
      return (gold: Sentence) => tagger.tag(wordsOf(gold)).map((tag, index) => tag !== gold.tokens[index].tag?.value)
    }
    const [vocabulary, context] =
      starter instanceof MarkovTagger
        ? [starter.vocabulary, starter.context]
        : [
            new SymbolTable(new LexicalModel('endings'), wordsToSpecialise({ ...training, sentences }, trainBaseline)),
            new SequenceModel(kind),
          ]
    const tagger = new MarkovTagger(options, vocabulary, context)
    const rounds = text.length ? Number(options['baum-welch'] ?? 0) : 0
    tagger.setResources(setup)
    sentences.forEach((sentence, index) => {
      tagger.learn(sentence)
      if (!rounds && index % 100 === 0) progress(index / sentences.length)
    })
    if (rounds) reestimateTagger(vocabulary, context, text, rounds, progress)
    return tagger
  }

  static load(method: Method<Tagger>, { json }: ModelData): MarkovTagger {
    const saved = v.parse(Saved, json)
    const options = checkOptions(method, saved.options)
    const vocabulary = SymbolTable.load(saved.vocabulary, unknownWordModel(options))
    return new MarkovTagger(options, vocabulary, SequenceModel.load(saved.context, vocabulary.size))
  }

  get specialised(): ReadonlySet<string> {
    return this.vocabulary.specialised
  }

  tag(words: readonly string[], pins?: TagPins): string[] {
    return tagsOn(this.decode(words, pins, this.isByWord), this.isByWord)
  }

  analyse(words: readonly string[], pins: TagPins = []): Tagging {
    const trellis = this.decode(words, pins, true)
    const candidates = candidatesOf(
      trellis.columns,
      pins,
      (lifted, start, end) => this.decode(words.slice(start, end), lifted.slice(start, end), true).columns,
    )
    return { tags: tagsOn(trellis, this.isByWord), candidates }
  }

  learn(sentence: Sentence): void {
    this.context.add(tagsOf(sentence).map((tag, index) => this.vocabulary.observe(sentence.tokens[index].form, tag)))
    this.automaton = undefined
  }

  setResources(setup: Setup): void {
    this.vocabulary.lexicon.setResources(setup)
  }

  automata(): NamedAutomaton[] {
    const { symbols, arcs } = this.context.graph()
    return [{ names: symbols.map((symbol) => this.vocabulary.nameOf(symbol)), arcs }]
  }

  trellis(words: readonly string[]): TrellisCell[][] {
    return describeTrellis(this.decode(words, [], true), ({ symbol, tag }) => this.vocabulary.nameOf(symbol) || tag)
  }

  save(): ModelData {
    return { json: { options: this.options, vocabulary: this.vocabulary.save(), context: this.context.save() } }
  }

  private get isByWord(): boolean {
    return this.options.decode === 'words'
  }

  private decode(words: readonly string[], pins: TagPins | undefined, sums: boolean): Trellis<TagEmission> {
    this.automaton ??= this.context.automaton(this.vocabulary.size, smoothingOf(this.options))
    return new Trellis(this.automaton, this.vocabulary.emissions(words, pins), { beam: beamOf(this.options), sums })
  }
}
