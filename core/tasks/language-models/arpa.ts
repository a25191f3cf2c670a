// The ARPA back-off format, which SRILM, KenLM and speech recognisers read.
import { BOUNDARY } from '../../ml/automata/automaton'
import type { NgramModel } from '../../ml/automata/ngram-model'
import type { Progress } from '../../ml/method'
import type { ClusteringMethod } from '../clustering/cluster'
import { induceClasses, type InducedClasses } from './categories'
import { requireText } from './language-model'
import { trainClassNgrams, trainNgrams } from './ngrams'
import type { NgramOptions } from './options'
import { NgramVocabulary, SENTENCE_START, type WordIds } from './vocabulary'

export interface ArpaOptions extends NgramOptions {
  readonly order: number
  /** If given, the n-grams are over word classes induced by this method. */
  readonly method?: ClusteringMethod
}

export interface ArpaFiles {
  readonly arpa: string
  /** For a model of classes: `class probability word` on each line, as in SRILM's class definitions. */
  readonly members?: string
}

/** The format's stand-in for the logarithm of 0. */
const LOG_ZERO = '-99'

const logOf = (probability: number): string => (probability > 0 ? Math.log10(probability).toFixed(6) : LOG_ZERO)

function printArpa(model: NgramModel, names: readonly string[]): string {
  const { counts } = model
  function backoffOf(history: WordIds): string {
    const context = counts.find(history)
    return context.history.length === history.length ? `\t${logOf(model.distribution(context).backoff)}` : ''
  }
  function lineOf(history: WordIds, symbol: number): string {
    const words = [...history.map((id) => (id === BOUNDARY ? SENTENCE_START : names[id])), names[symbol]]
    const backoff = symbol === BOUNDARY ? '' : backoffOf([...history, symbol])
    return `${logOf(model.probability(history, symbol))}\t${words.join(' ')}${backoff}\n`
  }
  const unigrams = [`${LOG_ZERO}\t${SENTENCE_START}${backoffOf([BOUNDARY])}\n`, ...names.map((_, id) => lineOf([], id))]
  const longer = counts.levels
    .slice(1)
    .map((level) => level.flatMap((context) => [...context.counts.keys()].map((id) => lineOf(context.history, id))))
  const sections = [unigrams, ...longer].filter((lines) => lines.length > 0)
  const sizes = sections.map((lines, at) => `ngram ${at + 1}=${lines.length}\n`)
  const bodies = sections.map((lines, at) => `\n\\${at + 1}-grams:\n${lines.join('')}`)
  return `\\data\\\n${sizes.join('')}${bodies.join('')}\n\\end\\\n`
}

function printMembers({ names, classOf, shares }: InducedClasses, words: readonly string[]): string {
  const lineOf = (name: string, word: number): string =>
    word === BOUNDARY ? '' : `${names[classOf[word]]} ${shares[word].toPrecision(7)} ${name}\n`
  return words.map(lineOf).join('')
}

/** Trains n-grams on the text, and writes them out. */
export function exportArpa(
  forms: readonly (readonly string[])[],
  { order, smoothing, leastCount, method, classes: wanted }: ArpaOptions,
  progress?: Progress,
): ArpaFiles {
  requireText(forms, { en: 'to train on', es: 'con las que entrenar' })
  const vocabulary = new NgramVocabulary(forms, leastCount)
  const text = forms.map((sentence) => vocabulary.encode(sentence))
  if (!method) return { arpa: printArpa(trainNgrams(text, vocabulary.size, order, smoothing), vocabulary.names) }
  const classes = induceClasses(text, vocabulary, method, wanted, progress)
  return {
    arpa: printArpa(trainClassNgrams(text, classes, order, smoothing), classes.names),
    members: printMembers(classes, vocabulary.names),
  }
}
