// Word and class n-grams (Guerrero, Calvache and Mejía, 2004, 5.3 to 5.5), smoothed by the taggers' code.
import { BOUNDARY } from '../../ml/automata/automaton'
import { NgramCounts } from '../../ml/automata/ngram-counts'
import { NgramModel, type Smoothing } from '../../ml/automata/ngram-model'
import type { InducedClasses } from './categories'
import type { LanguageModel } from './language-model'
import type { WordIds } from './vocabulary'

/** Over the symbols below `size`, be they words, classes or letters. */
export function trainNgrams(text: readonly WordIds[], size: number, order: number, smoothing: Smoothing): NgramModel {
  const counts = new NgramCounts(order)
  for (const symbols of text) counts.add(symbols)
  return new NgramModel(counts, size, smoothing)
}

export function ngramModel(ngrams: NgramModel): LanguageModel {
  return (words) => {
    const bounded = [BOUNDARY, ...words, BOUNDARY]
    const historyOf = (end: number): WordIds => bounded.slice(Math.max(0, end + 1 - ngrams.counts.order), end)
    return bounded.slice(1).map((word, at) => ngrams.probability(historyOf(at + 1), word))
  }
}

export function trainClassNgrams(
  text: readonly WordIds[],
  { classOf, names }: InducedClasses,
  order: number,
  smoothing: Smoothing,
): NgramModel {
  const classText = text.map((words) => words.map((word) => classOf[word]))
  return trainNgrams(classText, names.length, order, smoothing)
}

/** P(word | class) × P(class | the classes before it). */
export function classModel(ngrams: NgramModel, { classOf, shares }: InducedClasses): LanguageModel {
  const ofClasses = ngramModel(ngrams)
  return (words) =>
    ofClasses(words.map((word) => classOf[word])).map((probability, at) => probability * shares[words[at] ?? BOUNDARY])
}
