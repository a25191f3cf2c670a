// Parses by CYK with the PCFG that the user wrote for the project.
import * as v from 'valibot'
import { InputError } from '../../../base/errors'
import type { Setup } from '../../../corpus/project'
import type { Sentence } from '../../../corpus/sentence'
import type { LabelledSpan } from '../../../corpus/values'
import type { Method, ModelData } from '../../../ml/method'
import { checkOptions } from '../../../ml/options'
import { type ChartModel, ChartParser } from '../chart-parser'
import { IndexedRules } from '../chart/rules'
import { compilePcfg } from '../grammar/compile'
import type { Pcfg } from '../grammar/pcfg'
import type { Parse, Parser, TreePins } from '../parser'
import { tagToParse } from '../tags'
import { pcfgParser } from '../treebank/parser'
import { simplify } from './normal-form'
import { PCFG, readGrammar } from './notation'
import { shortRulesOf } from './prepared'
import { groupByLeft, terminal } from './trace'

/** Longer sentences are parsed in pieces. */
const MAX_WORDS = 70
const MIN_CHAIN_PROBABILITY = 1e-9
/** The probability that a tag's symbol gives to a word that has the tag, but that its rules do not list. */
const UNLISTED_WORD = 1e-6

/** No written terminal has a line break. */
const anyWordTagged = (tag: string): string => `\n${tag}`

function modelOf(grammar: Pcfg, tagset: ReadonlySet<string>): ChartModel {
  const useful = simplify(grammar, 'useless')
  const groups = groupByLeft(useful.rules)
  // A tree holds its tags already, so a symbol such as NN in `NN -> 'owl'` writes no bracket. Nor does a bare root.
  const tags = [...tagset].filter((tag) =>
    groups.get(tag)?.every(({ right }) => right.length === 1 && right[0].terminal),
  )
  const written = new Set([...groups.keys()].filter((name) => !tags.includes(name) && !/^(?:ROOT|TOP)$/.test(name)))
  const unlisted = tags.map((left) => ({ left, right: [terminal(anyWordTagged(left))], probability: 1 }))
  const { start, rules } = shortRulesOf(useful)
  const { terminals, ...compiled } = compilePcfg({ start, rules: [...rules, ...unlisted] }, MIN_CHAIN_PROBABILITY)
  const unary = compiled.unary.map(({ path, ...rule }) => ({
    ...rule,
    labels: path.filter((name) => written.has(name)),
  }))
  const match = (names: readonly string[], weight: number): [number, number][] =>
    names
      .flatMap((name) => terminals.get(name) ?? [])
      .slice(0, 1)
      .map((symbol) => [symbol, weight])
  return {
    grammar: new IndexedRules({ ...compiled, unary }),
    longest: MAX_WORDS,
    anchor: (words, given) => ({
      length: words.length,
      symbolsOf(place) {
        const [word, forms] = [words[place], [given[place], tagToParse(given[place])]]
        const asTag = match(forms, 1)
        const asWord = asTag.length > 0 && tagset.has(word) ? [] : match([word, word.toLowerCase()], 1)
        return [...asWord, ...asTag, ...match(forms.map(anyWordTagged), UNLISTED_WORD)]
      },
    }),
  }
}

class WrittenParser extends ChartParser {
  private compiled?: ChartModel

  constructor(
    private readonly grammar: Pcfg,
    private readonly written: Written,
  ) {
    super()
  }

  override analyse(words: readonly string[], tags: readonly string[], pins: TreePins, count: number): Parse[] {
    const parses = super.analyse(words, tags, pins, count)
    return parses.map((parse) => ({
      ...parse,
      isOutside: parse.probability === undefined && words.length <= MAX_WORDS,
    }))
  }

  save(): ModelData {
    return { json: this.written }
  }

  protected model(): ChartModel {
    return (this.compiled ??= modelOf(this.grammar, new Set(this.written.tags)))
  }
}

const Written = v.object({ text: v.string(), tags: v.array(v.string()) })
type Written = v.InferOutput<typeof Written>

function parserOf(written: Written): Parser | undefined {
  const { grammar, faults } = readGrammar(written.text)
  if (faults.length > 0) throw new InputError(faults)
  return grammar && new WrittenParser(grammar, written)
}

/** Uses the written grammar, or else the treebank's. The treebank parser always supplies the wrapping root. */
class GrammarParser implements Parser {
  constructor(
    readonly treebank: Parser,
    private written?: Parser,
  ) {}

  get wrapper(): string | undefined {
    return this.treebank.wrapper
  }

  setResources({ resources, tagset }: Setup): void {
    const text = resources?.[PCFG]?.text
    if (text !== undefined) this.written = parserOf({ text, tags: tagset.tags.map(({ name }) => tagToParse(name)) })
  }

  learn(sentence: Sentence, earlier: readonly Sentence[]): void {
    this.treebank.learn?.(sentence, earlier)
  }

  parse(words: readonly string[], tags: readonly string[], pins?: TreePins): LabelledSpan[] | undefined {
    return (this.written ?? this.treebank).parse(words, tags, pins)
  }

  analyse(words: readonly string[], tags: readonly string[], pins: TreePins, count: number): Parse[] {
    return (this.written ?? this.treebank).analyse(words, tags, pins, count)
  }

  save(): ModelData {
    return { json: { treebank: this.treebank.save().json, written: this.written?.save().json } }
  }
}

export const grammarParser: Method<Parser> = {
  task: 'parse',
  name: 'grammar',
  title: { en: 'Your own grammar', es: 'Tu propia gramática' },
  description: {
    en: 'Parses with the grammar on the page “Probabilistic grammar”. Until there is one, it counts the rules in the trees.',
    es: 'Analiza con la gramática de la página «Gramática probabilística». Mientras no la haya, cuenta las reglas de los árboles.',
  },
  options: [],
  train({ starter, ...training }) {
    const earlier = starter instanceof GrammarParser ? starter.treebank : undefined
    const treebank = pcfgParser.train({ ...training, options: checkOptions(pcfgParser), starter: earlier })
    const parser = starter instanceof GrammarParser ? starter : new GrammarParser(treebank)
    parser.setResources(training.setup)
    return parser
  },
  load({ json }) {
    const { treebank, written } = v.parse(v.object({ treebank: v.unknown(), written: v.optional(Written) }), json)
    return new GrammarParser(pcfgParser.load({ json: treebank }), written && parserOf(written))
  },
}
