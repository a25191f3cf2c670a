// Equation 6.5 of Guerrero, Calvache and Mejía (2004): word n-grams mixed with a grammar over categories.
// The paper takes each word's category as given. A tagger's choice would look ahead at the word to be predicted, so here
// all of a word's categories are added up instead, and the result is a true distribution over the next word.
import { sumOf } from '../../base/maps'
import type { Pcfg } from '../constituency/grammar/pcfg'
import type { CategoryLexicon } from './categories'
import type { LanguageModel } from './language-model'
import { PrefixChart, PrefixGrammar, type PrefixMethod } from './prefix'
import type { WordIds } from './vocabulary'

/** Time grows with the cube of the length, so the grammar follows a sentence for no more words than this. */
export const LONGEST_PREFIX = 60
const EM_ITERATIONS = 100

/** Like a `LanguageModel`, but its list stops after a word that the grammar rules out, or at `LONGEST_PREFIX`. */
export type GrammarModel = (words: WordIds) => readonly number[]

export function grammarModel(pcfg: Pcfg, lexicon: CategoryLexicon, method: PrefixMethod): GrammarModel {
  const grammar = new PrefixGrammar(pcfg, method)
  const categories = [...grammar.terminals.keys()]
  // The ratios of best derivations do not add up to 1, and perplexities made from them could not be compared.
  const totalIn = (chart: PrefixChart): number =>
    method === 'lri' ? 1 : chart.end + sumOf(categories.map((category) => chart.next(category)))
  return (words) => {
    const chart = new PrefixChart(grammar)
    const probabilities: number[] = []
    for (const word of words) {
      probabilities.push(sumOf(lexicon[word].map(([category, share]) => chart.next(category) * share)) / totalIn(chart))
      if (probabilities.length === LONGEST_PREFIX || chart.read(lexicon[word]) === 0) return probabilities
    }
    return [...probabilities, chart.end / totalIn(chart)]
  }
}

/** Linear interpolation, where `weight` is the n-grams' λ. After the grammar stops, the n-grams are used alone. */
export function hybridModel(ngrams: LanguageModel, grammar: GrammarModel, weight: number): LanguageModel {
  return (words) => {
    const fromGrammar = grammar(words)
    return ngrams(words).map((fromNgrams, at) => weight * fromNgrams + (1 - weight) * (fromGrammar[at] ?? fromNgrams))
  }
}

/** The λ that makes the held-out text likeliest, by expectation-maximisation. */
export function fitWeight(ngrams: LanguageModel, grammar: GrammarModel, heldOut: readonly WordIds[]): number {
  const pairs = heldOut.flatMap((words) => {
    const fromNgrams = ngrams(words)
    return grammar(words).map((fromGrammar, at) => [fromNgrams[at], fromGrammar])
  })
  let weight = 0.5
  for (let round = 0; round < EM_ITERATIONS; round++) {
    // A pseudo-count of 1 for the n-grams keeps λ above 0, and so every word possible.
    let expectedCount = 1
    for (const [fromNgrams, fromGrammar] of pairs)
      expectedCount += (weight * fromNgrams) / (weight * fromNgrams + (1 - weight) * fromGrammar)
    weight = expectedCount / (pairs.length + 1)
  }
  return weight
}
