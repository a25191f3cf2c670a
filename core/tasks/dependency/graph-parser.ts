// The graph-based dependency parser: how its two passes are trained, learn online, and are saved.
import * as v from 'valibot'
import { Random } from '../../base/random'
import { arcOf } from '../../corpus/layers/dependency'
import { labelsOf } from '../../corpus/layers/project-layers'
import type { Setup } from '../../corpus/project'
import type { Sentence } from '../../corpus/sentence'
import { CRF_OPTIONS, updateOnline } from '../../ml/crf/schedule'
import type { Method, ModelData, OptionDefinition, Training } from '../../ml/method'
import { Decoding, type Passes } from './decoding'
import { type Example, FirstPass, type Hyperparameters } from './first-pass'
import { type Arc, type ArcPins, type DependencyAnalysis, type DependencyParser, isSameArc } from './parser'
import { Relations } from './relations'
import { type DraftedExample, SecondPass } from './second-pass'
import { describeWords, otherTagsIn, withTaggingNoise, type Word } from './words'

/** In sentences. A small corpus gets more epochs, and a large one's halves get fewer. */
const SMALL_CORPUS = 1000
const LARGE_CORPUS = 5000
/** The share of the rate that is lost by the end of training. */
const DECAY = 0.7
/** A project may lack some fields, so these shares of the sentences are learned without XPOS, and with tags alone. */
const WITHOUT = { otherTags: 0.16, fields: 0.09 }
/** A parser that has learned a treebank takes smaller steps on a few new sentences, or it would lose more than it gains. */
const ADAPTING_RATE = { online: 0.5, retraining: 0.3 }
const ONLINE_DROPOUT = 0.2
const FITTING = { mostSteps: 6, hyperparameters: { rate: 1, dropout: 0 } }

const SAVED = v.pipe(
  v.object({
    relations: v.array(v.string()),
    places: v.array(v.picklist([0, 1, 2, 3])),
    otherTags: v.array(v.string()),
  }),
  v.check(({ relations, places }) => new Set(relations).size === places.length && relations.length === places.length),
)

class GraphParser implements DependencyParser, Passes {
  readonly first: FirstPass
  readonly second: SecondPass
  /** Each sentence that was learned online, with the draft from before the first pass knew the answer. */
  private readonly drafted = new WeakMap<Sentence, DraftedExample>()

  constructor(
    readonly relations = new Relations(),
    private otherTags = new Set<string>(),
  ) {
    this.first = new FirstPass(relations)
    this.second = new SecondPass(relations)
  }

  parse(sentence: Sentence, pins: ArcPins = []): Arc[] {
    return new Decoding(this, describeWords(sentence, this.otherTags), pins).arcs()
  }

  analyse(sentence: Sentence, pins: ArcPins = []): DependencyAnalysis {
    const decoding = new Decoding(this, describeWords(sentence, this.otherTags), pins)
    return { arcs: decoding.arcs(), candidates: decoding.candidates() }
  }

  setResources(setup: Setup): void {
    this.relations.setListed(labelsOf(setup, 'dependencies').map(({ name }) => name))
  }

  learn(sentence: Sentence, earlier: readonly Sentence[]): void {
    const example = this.exampleOf(sentence, describeWords(sentence, this.otherTags))
    this.drafted.set(sentence, { ...example, draft: this.first.draft(example.words) })
    const rate = this.second.network.isEmpty ? 1 : ADAPTING_RATE.online
    const [first, second] = [rate, rate / 2].map((rate) => ({ rate, dropout: ONLINE_DROPOUT }))
    updateOnline(
      sentence,
      earlier,
      (other) => other,
      (other, _, random) => {
        const drafted = this.drafted.get(other)
        this.first.learn(drafted ?? this.exampleOf(other, describeWords(other, this.otherTags)), first, random)
        if (drafted) this.second.learn(drafted, second, random)
      },
    )
    this.fit(sentence, example)
  }

  train({ sentences, options, progress, setup }: Training<unknown>): this {
    this.setResources(setup)
    if (sentences.length === 0) return this
    const random = new Random(Number(options.seed))
    const isSmall = sentences.length < SMALL_CORPUS
    if (this.relations.count === 0) this.otherTags = otherTagsIn(sentences)
    const described = sentences.map((sentence) => {
      const draw = isSmall ? 1 : random.next()
      return describeWords(sentence, draw < WITHOUT.otherTags ? undefined : this.otherTags, draw >= WITHOUT.fields)
    })
    const noisy = isSmall ? described : withTaggingNoise(described, random)
    const examples = random.shuffled(sentences.map((sentence, index) => this.exampleOf(sentence, noisy[index])))

    const secondEpochs = Number(options.epochs) * (isSmall ? 2 : 1)
    const firstEpochs = Math.ceil(secondEpochs / 2)
    const halfEpochs = examples.length < LARGE_CORPUS ? firstEpochs : Math.ceil(firstEpochs / 2)
    const rate = isSmall && !this.second.network.isEmpty ? ADAPTING_RATE.retraining : 1
    let done = 0
    const run = <Item extends Example>(
      pass: { learn(item: Item, hyperparameters: Hyperparameters, random: Random): void },
      items: readonly Item[],
      epochs: number,
    ): void => {
      for (let epoch = 0; epoch < epochs; epoch++)
        for (const item of random.shuffled(items)) {
          if (done++ % 100 === 0) progress(done / (examples.length * (halfEpochs + firstEpochs + secondEpochs)))
          pass.learn(item, { rate: rate * (1 - (DECAY * epoch) / epochs), dropout: Number(options.dropout) }, random)
        }
    }

    // The second pass must see the mistakes that the first makes on new text, so each half is drafted by a first pass
    // that has learned only the other half.
    const halves = [0, 1].map((half) => examples.filter((_, index) => index % 2 === half))
    const drafted = [this.first.copy(), this.first].flatMap((pass, half) => {
      run(pass, halves[1 - half], halfEpochs)
      return halves[half].map((example) => ({ ...example, draft: pass.draft(example.words) }))
    })
    run(this.first, drafted, firstEpochs)
    this.second.addFeatures(drafted)
    run(this.second, drafted, secondEpochs)
    // Little is saved by pruning a small corpus's weights, and each is too small to spare.
    if (!isSmall) for (const weights of Object.values(this.tables)) weights.prune(Number(options.prune))
    return this
  }

  get tables() {
    return { head: this.first.headWeights, relation: this.first.relationWeights, tree: this.second.weights }
  }

  save(): ModelData {
    const tables = Object.entries(this.tables).map(([name, weights]) => weights.save(name))
    return {
      json: {
        relations: [...this.relations.names],
        places: [...this.relations.places],
        otherTags: [...this.otherTags],
      },
      arrays: Object.assign(this.second.network.save(), ...tables),
    }
  }

  private exampleOf({ tokens }: Sentence, words: readonly Word[]): Example {
    // A file may attach a word to itself or to a word that does not exist. Such a word is taken for a root.
    const arcs = tokens
      .map(arcOf)
      .map((arc, index) => (arc && arc.head in words && arc.head !== index + 1 ? arc : undefined))
    return {
      words,
      heads: [0, ...arcs.map((arc) => arc?.head ?? 0)],
      relations: [-1, ...arcs.map((arc) => (arc?.relation ? this.relations.observe(arc.relation, arc.head) : -1))],
    }
  }

  /** Steps until the approved sentence comes out as it was approved, since replay may have pulled the other way. */
  private fit(sentence: Sentence, example: Example): void {
    const random = new Random(0)
    for (let step = 0; step < FITTING.mostSteps; step++) {
      if (this.parse(sentence).every((arc, word) => isSameArc(arc, arcOf(sentence.tokens[word])))) return
      this.first.learn(example, FITTING.hyperparameters, random)
    }
  }
}

const OPTION_CHANGES: Readonly<Record<string, Partial<OptionDefinition>>> = {
  epochs: { default: 4 },
  dropout: { default: 0.2 },
  prune: { default: 0.03 },
}

export const graphParser: Method<DependencyParser> = {
  task: 'dependency',
  name: 'graph',
  title: { en: 'Graph-based parser', es: 'Analizador basado en grafos' },
  description: {
    en: 'Weighs every head of every word, then weighs the likely heads again in the light of the whole tree.',
    es: 'Sopesa cada núcleo posible de cada palabra y vuelve a sopesar los más probables a la luz de todo el árbol.',
  },
  options: CRF_OPTIONS.map((option) => ({ ...option, ...OPTION_CHANGES[option.name] })),
  train: (training) => (training.starter instanceof GraphParser ? training.starter : new GraphParser()).train(training),
  load(data) {
    const { relations, places, otherTags } = v.parse(SAVED, data.json)
    const parser = new GraphParser(new Relations(relations, places), new Set(otherTags))
    for (const [name, weights] of Object.entries(parser.tables)) weights.load(data, name)
    parser.second.network.load(data)
    return parser
  },
}
