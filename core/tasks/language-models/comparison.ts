// The perplexity table: chapter 7 of Guerrero, Calvache and Mejía (2004). Every row predicts the same words from the
// same vocabulary, so the figures can be compared.
import type { Bilingual } from '../../base/errors'
import { countWords, goldFor } from '../../corpus/gold'
import { type Sentence, tagsOf, wordsOf } from '../../corpus/sentence'
import type { Progress } from '../../ml/method'
import type { ClusteringMethod } from '../clustering/cluster'
import { tagToParse } from '../constituency/tags'
import { type CategoryLexicon, induceClasses, lexiconOfClasses, lexiconOfTags } from './categories'
import { estimateGrammar, readOffCategoryGrammar, treesToRead } from './category-grammar'
import { fitWeight, grammarModel, type GrammarModel, hybridModel } from './hybrid'
import { type LanguageModel, perplexity } from './language-model'
import { classModel, ngramModel, trainClassNgrams, trainNgrams } from './ngrams'
import type { Categories, NgramOptions } from './options'
import type { PrefixMethod } from './prefix'
import type { Texts } from './texts'
import { NgramVocabulary, UNKNOWN, type WordIds } from './vocabulary'

export interface ComparisonOptions extends NgramOptions {
  /** What the classes and the grammars are made of. Tags are left out if no training sentence has them. */
  readonly categories: readonly Categories[]
  /** With none, no grammar is trained. */
  readonly prefixes: readonly PrefixMethod[]
}

export interface PerplexityRow {
  /** Such as `trigram`, `classes:brown` or `bigram+lri:tags`. */
  readonly id: string
  readonly name: Bilingual
  /** In a mixture, the interpolation weight of the word n-grams. */
  readonly weight?: number
  readonly heldOut: number
  readonly test: number
  /** In a mixture, the per cent by which the test perplexity is under that of its word n-grams. */
  readonly reduction?: number
  /** In a hybrid, the test sentences with a word or an end that the grammar rules out. */
  readonly outside?: number
}

export interface PerplexityTable {
  readonly rows: readonly PerplexityRow[]
  readonly vocabulary: number
  readonly words: Readonly<Record<keyof Texts, number>>
  readonly unknownTestWords: number
  /** The training sentences that the grammars were read off. With none, they were estimated by inside-outside. */
  readonly trees: number
}

interface NamedModel {
  readonly id: string
  readonly name: Bilingual
  readonly model: LanguageModel
}

const SOURCES: Record<Categories, Bilingual> = {
  tags: { en: 'tags', es: 'etiquetas' },
  exchange: { en: 'Ney’s classes', es: 'clases de Ney' },
  brown: { en: 'Della Pietra’s classes', es: 'clases de Della Pietra' },
}
const ORDERS = [
  { order: 2, id: 'bigram', name: { en: 'Bigram', es: 'Bigrama' } },
  { order: 3, id: 'trigram', name: { en: 'Trigram', es: 'Trigrama' } },
]

/** Scores each sentence once, since several rows share a grammar. */
function memoised(model: GrammarModel, text: readonly WordIds[], progress: Progress): GrammarModel {
  const known = new Map<WordIds, readonly number[]>()
  for (const words of text) {
    if (known.size % 10 === 0) progress(known.size / text.length)
    known.set(words, model(words))
  }
  return (words) => known.get(words) ?? model(words)
}

export function compareLanguageModels(
  texts: Texts,
  { smoothing, leastCount, classes: wanted, categories, prefixes }: ComparisonOptions,
  progress: Progress = () => {},
): PerplexityTable {
  const vocabulary = new NgramVocabulary(texts.train.map(wordsOf), leastCount)
  const encode = (sentence: Sentence): WordIds => vocabulary.encode(wordsOf(sentence))
  const [train, heldOut, test] = [texts.train, texts.heldOut, texts.test].map((part) => part.map(encode))
  const tagged = goldFor('tags', texts.train)
  const trees = treesToRead(texts.train)
  const sources = categories.filter((source) => source !== 'tags' || tagged.length > 0)
  let step = 0
  const nextStep = (): Progress => {
    const done = step++
    return (fraction) => progress((done + fraction) / (sources.length * (2 + prefixes.length)))
  }

  const rowOf = ({ id, name, model }: NamedModel): PerplexityRow => ({
    id,
    name,
    heldOut: perplexity(model, heldOut),
    test: perplexity(model, test),
  })
  const bases = ORDERS.map(({ order, ...labels }) => {
    const entry = { ...labels, model: ngramModel(trainNgrams(train, vocabulary.size, order, smoothing)) }
    return { ...entry, row: rowOf(entry) }
  })
  const mixturesWith = (partner: NamedModel, outside?: number): PerplexityRow[] =>
    bases.map((base) => {
      const weight = fitWeight(base.model, partner.model, heldOut)
      const row = rowOf({
        id: `${base.id}+${partner.id}`,
        name: { en: `${base.name.en} + ${partner.name.en}`, es: `${base.name.es} + ${partner.name.es}` },
        model: hybridModel(base.model, partner.model, weight),
      })
      return { ...row, weight, reduction: 100 * (1 - row.test / base.row.test), outside }
    })
  const [plain, mixed, hybrids]: PerplexityRow[][] = [bases.map(({ row }) => row), [], []]

  function addHybrids(
    source: Categories,
    lexicon: CategoryLexicon,
    from: readonly Sentence[],
    label: (one: Sentence) => string[],
  ): void {
    if (prefixes.length === 0) return void step++
    const estimating = nextStep()
    const pcfg = trees.length > 0 ? readOffCategoryGrammar(trees, label) : estimateGrammar(from.map(label), estimating)
    for (const method of prefixes) {
      const model = memoised(grammarModel(pcfg, lexicon, method), [...heldOut, ...test], nextStep())
      const [{ en, es }, how] = [SOURCES[source], method.toUpperCase()]
      const name = { en: `grammar of ${en} (${how})`, es: `gramática de ${es} (${how})` }
      const outside = test.filter((words) => model(words).includes(0)).length
      hybrids.push(...mixturesWith({ id: `${method}:${source}`, name, model }, outside))
    }
  }

  function addTags(): void {
    const label = (sentence: Sentence): string[] => tagsOf(sentence).map(tagToParse)
    step++
    addHybrids('tags', lexiconOfTags(tagged.map(encode), tagged.map(label), vocabulary.size), tagged, label)
  }

  function addClasses(method: ClusteringMethod): void {
    const classes = induceClasses(train, vocabulary, method, wanted, nextStep())
    const { en, es } = SOURCES[method]
    const [id, model] = [`classes:${method}`, classModel(trainClassNgrams(train, classes, 2, smoothing), classes)]
    plain.push(rowOf({ id, model, name: { en: `Bigram of ${en}`, es: `Bigrama de ${es}` } }))
    mixed.push(...mixturesWith({ id, model, name: { en: `bigram of ${en}`, es: `bigrama de ${es}` } }))
    const label = (sentence: Sentence): string[] => encode(sentence).map((word) => classes.names[classes.classOf[word]])
    addHybrids(method, lexiconOfClasses(classes), texts.train, label)
  }

  for (const source of sources)
    if (source === 'tags') addTags()
    else addClasses(source)
  return {
    rows: [...plain, ...mixed, ...hybrids],
    vocabulary: vocabulary.size,
    words: { train: countWords(texts.train), heldOut: countWords(texts.heldOut), test: countWords(texts.test) },
    unknownTestWords: test.flat().filter((word) => word === UNKNOWN).length,
    trees: trees.length,
  }
}
