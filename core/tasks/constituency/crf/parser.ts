// The CRF parser (Hall, Durrett and Klein, 2014) as a method: training by AdaGrad, online updates, saving and loading.

import * as v from 'valibot'
import { Random } from '../../../base/random'
import { type Sentence, tagsOf, wordsOf } from '../../../corpus/sentence'
import { CRF_OPTIONS, updateOnline } from '../../../ml/crf/schedule'
import { Weights } from '../../../ml/crf/weights'
import type { Method, ModelData, OptionDefinition, Training } from '../../../ml/method'
import { bracketsOf } from '../brackets'
import { type ChartModel, ChartParser } from '../chart-parser'
import type { Parser } from '../parser'
import { SavedWrappers, Wrappers } from '../wrappers'
import { SavedGrammar, SpanGrammar } from './grammar'
import { FALLBACK_THRESHOLDS, PARSING_THRESHOLDS, Pruner, type PruningThresholds } from './pruner'
import { type TreeExample, TreeScorer } from './scorer'
import { COARSE_TAGS, type CoarseTag, coarseTagsOf, SpanFeatures } from './span-features'
import { ScoreTable } from './table'

/** Longer sentences are parsed in pieces, and not learned from. */
const MAX_WORDS = 200
const INITIAL_RATE = 0.08
/** The fraction of the learning rate that is lost by the end of training. */
const DECAY = 0.9
const ONLINE_RATE = 0.08
/** By default, training runs enough epochs to see this many words, up to this many epochs. */
const DEFAULT_BUDGET = { words: 300_000, epochs: 8 }

const Saved = v.object({
  grammar: SavedGrammar,
  wrappers: SavedWrappers,
  kinds: v.array(v.tuple([v.string(), v.picklist(COARSE_TAGS)])),
})

class CrfParser extends ChartParser {
  constructor(
    private readonly scorer = new TreeScorer(new SpanGrammar()),
    private readonly kinds = new Map<string, CoarseTag>(),
    private readonly wrappers = new Wrappers(),
  ) {
    super()
  }

  get wrapper(): string | undefined {
    return this.wrappers.usual
  }

  train({ sentences, options, setup, progress }: Training<Parser>): void {
    for (const [tag, kind] of coarseTagsOf(setup.tagset)) this.kinds.set(tag, kind)
    const learnable = sentences.filter(isLearnable)
    if (learnable.length === 0) return
    for (const { tree } of learnable) this.wrappers.add(tree?.forest ?? [])
    const examples = learnable.map((sentence) => this.exampleOf(sentence))
    const words = learnable.reduce((sum, { tokens }) => sum + tokens.length, 0)
    const epochs = Number(options.epochs) || Math.min(DEFAULT_BUDGET.epochs, Math.ceil(DEFAULT_BUDGET.words / words))
    const random = new Random(Number(options.seed))
    for (let epoch = 0, step = 0; epoch < epochs; epoch++)
      for (const example of random.shuffled(examples)) {
        const done = step / (epochs * examples.length)
        if (step++ % 100 === 0) progress(done)
        this.scorer.learn(example, {
          rate: INITIAL_RATE * (1 - DECAY * done),
          dropout: Number(options.dropout),
          random,
        })
      }
    for (const [, table] of this.tables()) table.weights = table.weights.compacted(Number(options.prune))
  }

  learn(sentence: Sentence, earlier: readonly Sentence[]): void {
    if (!isLearnable(sentence)) return
    this.wrappers.add(sentence.tree?.forest ?? [])
    updateOnline(
      this.exampleOf(sentence),
      earlier.filter(isLearnable),
      (other) => this.exampleOf(other),
      (example, { dropout }, random) => this.scorer.learn(example, { rate: ONLINE_RATE, dropout, random }),
    )
  }

  save(): ModelData {
    const grammar = this.scorer.grammar.save()
    const weights = this.tables().flatMap(([table, { weights }]) =>
      Object.entries(weights.save()).map(([name, array]) => [`${table}.${name}`, array]),
    )
    return {
      json: { grammar: grammar.json, wrappers: this.wrappers.save(), kinds: [...this.kinds] },
      arrays: { ...grammar.arrays, ...Object.fromEntries(weights) },
    }
  }

  protected model(): ChartModel | undefined {
    if (this.wrappers.isEmpty) return undefined
    const anchorWith =
      (thresholds: PruningThresholds): ChartModel['anchor'] =>
      (words, tags, canSpan) =>
        this.scorer.anchor(new SpanFeatures(words, tags, this.kinds), thresholds, canSpan)
    return {
      grammar: this.scorer.grammar.indexed,
      longest: MAX_WORDS,
      anchor: anchorWith(PARSING_THRESHOLDS),
      anchorWidely: anchorWith(FALLBACK_THRESHOLDS),
    }
  }

  private tables(): [string, ScoreTable][] {
    const { pruner, spans, splits } = this.scorer
    return Object.entries({ pruner: pruner.table, spans, splits })
  }

  private exampleOf(sentence: Sentence): TreeExample {
    const analysis = this.scorer.grammar.analyse(bracketsOf(sentence.tree?.forest ?? []), sentence.tokens.length)
    return { ...analysis, spanFeatures: new SpanFeatures(wordsOf(sentence), tagsOf(sentence), this.kinds) }
  }
}

function isLearnable({ tokens }: Sentence): boolean {
  return tokens.length <= MAX_WORDS
}

function loadTable({ arrays = {} }: ModelData, table: string, outputs: number): ScoreTable {
  const own = Object.entries(arrays).map(([name, array]) => [name.replace(`${table}.`, ''), array])
  return new ScoreTable(Weights.load({ json: undefined, arrays: Object.fromEntries(own) }, outputs))
}

const CHANGED_OPTIONS = new Map<string, Partial<OptionDefinition>>([
  [
    'epochs',
    {
      meaning: {
        en: 'How many times it reads the corpus. With 0 it chooses: 8 times for a small corpus, fewer for a large one',
        es: 'Cuántas veces lee el corpus. Con 0 lo decide él: 8 veces si es pequeño y menos si es grande',
      },
      default: 0,
      min: 0,
    },
  ],
  ['dropout', { default: 0.1 }],
  ['prune', { default: 0.02 }],
])

export const crfParser: Method<Parser> = {
  task: 'parse',
  name: 'crf',
  title: { en: 'Conditional random field over spans', es: 'Campo aleatorio condicional sobre tramos' },
  description: {
    en: 'Weighs each phrase by the words and tags in and around it. It is the most accurate, and learns from each tree.',
    es: 'Pondera cada sintagma según las palabras y etiquetas que contiene y lo rodean. Es el más preciso y aprende de cada árbol.',
  },
  options: CRF_OPTIONS.map((option) => ({ ...option, ...CHANGED_OPTIONS.get(option.name) })),
  train(training) {
    const parser = training.starter instanceof CrfParser ? training.starter : new CrfParser()
    parser.train(training)
    return parser
  },
  load(data) {
    const saved = v.parse(Saved, data.json)
    const grammar = SpanGrammar.load(saved.grammar, data)
    const scorer = new TreeScorer(
      grammar,
      new Pruner(loadTable(data, 'pruner', 2)),
      loadTable(data, 'spans', grammar.outputCount),
      loadTable(data, 'splits', grammar.labelCount + 1),
    )
    return new CrfParser(scorer, new Map(saved.kinds), new Wrappers(saved.wrappers))
  },
}
