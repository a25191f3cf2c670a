// A treebank grammar over tags, parsed by CYK (Guerrero, Calvache and Mejía, 2004, chapters 3 and 4).
import * as v from 'valibot'
import { type Sentence, tagsOf } from '../../../corpus/sentence'
import type { Method, ModelData } from '../../../ml/method'
import { bracketsOf } from '../brackets'
import { type ChartModel, ChartParser } from '../chart-parser'
import { IndexedRules } from '../chart/rules'
import { compilePcfg } from '../grammar/compile'
import { type GrammarSymbol, ProductionCounts } from '../grammar/pcfg'
import type { Parser } from '../parser'
import { tagToParse } from '../tags'
import { SavedWrappers, Wrappers } from '../wrappers'
import { labelOfSymbol, type Markovisation, START, toSymbolTree } from './transform'

/** The chart grows with the cube of the length, and longer sentences are parsed in pieces. */
const MAX_WORDS = 70
const MIN_CHAIN_PROBABILITY = 1e-6
/** Chosen on the development sets, where it costs no accuracy. If no tree survives, parsing is repeated with no beam. */
const BEAM = 1e-4

const Saved = v.object({
  parents: v.boolean(),
  siblings: v.number(),
  wrappers: SavedWrappers,
  productions: v.array(
    v.object({
      left: v.string(),
      right: v.pipe(v.array(v.object({ name: v.string(), terminal: v.boolean() })), v.minLength(1), v.maxLength(2)),
      count: v.pipe(v.number(), v.minValue(1)),
    }),
  ),
})

/** How often each symbol occurs. Tags count as the commonest, since a word must stay free to be bare. */
function priorsOf(symbols: readonly GrammarSymbol[], { productions }: ProductionCounts): Float64Array {
  const totals = new Map<string, number>()
  for (const { left, count } of productions) totals.set(left, (totals.get(left) ?? 0) + count)
  const most = [...totals.values()].reduce((a, b) => Math.max(a, b))
  return Float64Array.from(symbols, ({ name, terminal }) => (terminal ? most : (totals.get(name) ?? 1)))
}

/** Compiles a grammar whose terminals are tags. An unknown tag matches any terminal. */
function modelOf(counts: ProductionCounts): ChartModel {
  const { terminals, ...rules } = compilePcfg(counts.toPcfg(START), MIN_CHAIN_PROBABILITY)
  const unary = rules.unary.map(({ parent, child, weight, path }) => ({
    parent,
    child,
    weight,
    labels: path.map(labelOfSymbol).filter(Boolean),
  }))
  const anyTag = [...terminals.values()].map((symbol) => [symbol, 1] as const)
  const anchorWidely: ChartModel['anchor'] = (_, tags) => ({
    length: tags.length,
    symbolsOf(word) {
      const symbol = terminals.get(tagToParse(tags[word]))
      return symbol === undefined ? anyTag : [[symbol, 1]]
    },
  })
  const priors = priorsOf(rules.symbols, counts)
  return {
    grammar: new IndexedRules({ ...rules, unary }),
    longest: MAX_WORDS,
    anchor: (...sentence) => ({ ...anchorWidely(...sentence), beam: BEAM, priors }),
    anchorWidely,
  }
}

class TreebankParser extends ChartParser {
  private compiled?: ChartModel

  constructor(
    readonly markovisation: Markovisation,
    private readonly counts = new ProductionCounts(),
    private readonly wrappers = new Wrappers(),
  ) {
    super()
  }

  get wrapper(): string | undefined {
    return this.wrappers.usual
  }

  learn(sentence: Sentence): void {
    const forest = sentence.tree?.forest ?? []
    this.wrappers.add(forest)
    this.counts.addTree(toSymbolTree(bracketsOf(forest), tagsOf(sentence).map(tagToParse), this.markovisation))
    this.compiled = undefined
  }

  save(): ModelData {
    return { json: { ...this.markovisation, wrappers: this.wrappers.save(), productions: this.counts.productions } }
  }

  protected model(): ChartModel | undefined {
    if (this.wrappers.isEmpty) return undefined
    return (this.compiled ??= modelOf(this.counts))
  }
}

export const pcfgParser: Method<Parser> = {
  task: 'parse',
  name: 'pcfg',
  title: { en: 'Treebank grammar (PCFG)', es: 'Gramática del corpus (PCFG)' },
  description: {
    en: 'Counts the rules in the trees, and finds the likeliest tree over the tags by CYK. It does not look at the words.',
    es: 'Cuenta las reglas de los árboles y busca con CYK el árbol más probable sobre las etiquetas. No mira las palabras.',
  },
  options: [
    {
      name: 'parents',
      meaning: {
        en: 'Whether a phrase’s rules depend on the phrase above it',
        es: 'Si las reglas de un sintagma dependen del sintagma que lo contiene',
      },
      default: true,
    },
    {
      name: 'siblings',
      meaning: {
        en: 'How many neighbours each child of a long rule depends on. Fewer allow more rules that were never seen',
        es: 'De cuántos vecinos depende cada hijo de una regla larga. Con menos se admiten más reglas nunca vistas',
      },
      default: 1,
      min: 0,
      max: 100,
      integer: true,
    },
  ],
  train({ sentences, options, starter, progress }) {
    const markovisation = { parents: Boolean(options.parents), siblings: Number(options.siblings) }
    const parser = starter instanceof TreebankParser ? starter : new TreebankParser(markovisation)
    sentences.forEach((sentence, index) => {
      if (index % 500 === 0) progress(index / sentences.length)
      parser.learn(sentence)
    })
    return parser
  },
  load({ json }) {
    const { productions, wrappers, ...markovisation } = v.parse(Saved, json)
    const counts = new ProductionCounts()
    for (const production of productions) counts.add(production, production.count)
    return new TreebankParser(markovisation, counts, new Wrappers(wrappers))
  },
}
