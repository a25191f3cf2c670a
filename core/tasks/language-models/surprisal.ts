// The surprisal of each word under a bigram model of the same text. A model finds its own training text likely,
// typing errors included, so each of ten folds is scored by a model of the other folds.
import { sumOf } from '../../base/maps'
import type { Sentence } from '../../corpus/sentence'
import { wordFingerprintOf } from '../../corpus/word-fingerprint'
import type { Progress } from '../../ml/method'
import { ngramModel, trainNgrams } from './ngrams'
import { DEFAULT_OPTIONS } from './options'
import { NgramVocabulary, UNKNOWN } from './vocabulary'

const FOLDS = 10
/** More training words than this cost time and add little. */
const MOST_TRAINING_WORDS = 200_000
const { smoothing, leastCount } = DEFAULT_OPTIONS
const LETTER_ORDER = 4

/** Ignores case and the values of numbers. */
const normaliseForm = (form: string): string => form.toLowerCase().replace(/\d+/g, '0')
const bitsOf = (probability: number): number => -Math.log2(probability)

/** The surprisal of a word's spelling, under character n-grams trained on word types. */
function spellingModel(text: readonly (readonly string[])[]): (form: string) => number {
  const spelled = [...new Set(text.flat())].map((form) => [...form])
  const alphabet = new NgramVocabulary(spelled, leastCount)
  const letters = spelled.map((word) => alphabet.encode(word))
  const model = ngramModel(trainNgrams(letters, alphabet.size, LETTER_ORDER, smoothing))
  return (form) => sumOf(model(alphabet.encode([...form])).map(bitsOf))
}

/** Bigrams that add an unknown word's spelling surprisal. `<unk>` alone is common, and would hide typing errors. */
function openVocabularyBigrams(text: readonly (readonly string[])[]): (forms: readonly string[]) => number[] {
  const vocabulary = new NgramVocabulary(text, leastCount)
  const encoded = text.map((forms) => vocabulary.encode(forms))
  const model = ngramModel(trainNgrams(encoded, vocabulary.size, 2, smoothing))
  const spelling = spellingModel(text)
  return (forms) => {
    const words = vocabulary.encode(forms)
    return model(words).map(
      (probability, at) => bitsOf(probability) + (words[at] === UNKNOWN ? spelling(forms[at]) : 0),
    )
  }
}

/** For each sentence, the surprisal in bits of each word, and last that of its ending there. */
export function surprisalsOf(sentences: readonly Sentence[], progress: Progress = () => {}): number[][] {
  const text = sentences.map(({ tokens }) => tokens.map(({ form }) => normaliseForm(form)))
  // Hashing the words puts duplicate sentences in one fold, so that none is scored by a model trained on its copy.
  const folds = text.map(
    (forms) => wordFingerprintOf({ id: '', tokens: forms.map((form) => ({ form, after: '' })) }) % FOLDS,
  )
  const stride = Math.ceil(sumOf(text.map(({ length }) => length)) / MOST_TRAINING_WORDS)
  const bits = text.map((): number[] => [])
  for (let fold = 0; fold < FOLDS; fold++) {
    progress(fold / FOLDS)
    const score = openVocabularyBigrams(text.filter((_, at) => folds[at] !== fold && at % stride === 0))
    for (const [at, forms] of text.entries()) if (folds[at] === fold) bits[at] = score(forms)
  }
  return bits
}
