// How unexpected each word of a text is, given the rest of that same text. A model finds whatever it was trained on
// likely, typing errors included, so the text is dealt into parts and each is scored by a model of the others.
import type { Sentence } from '../../corpus/sentence'
import { fingerprintOf } from '../../corpus/word-fingerprint'
import { sumOf } from '../../ml/automata/tally'
import type { Progress } from '../../ml/method'
import { ngramModel, trainNgrams } from './ngrams'
import { DEFAULT_OPTIONS } from './options'
import { UNKNOWN, Vocabulary } from './vocabulary'

const PARTS = 10
/** More words than this add little to a model but time. */
const MOST_TRAINING_WORDS = 200_000
const { smoothing, leastCount } = DEFAULT_OPTIONS
const LETTER_ORDER = 4

/** A capital or a different figure does not make a new word. */
const plain = (form: string): string => form.toLowerCase().replace(/\d+/g, '0')
const bitsOf = (probability: number): number => -Math.log2(probability)

/** The bits that it takes to spell a word out, by n-grams of the letters of the different words. */
function spellingModel(text: readonly (readonly string[])[]): (form: string) => number {
  const spelled = [...new Set(text.flat())].map((form) => [...form])
  const alphabet = new Vocabulary(spelled, leastCount)
  const letters = spelled.map((word) => alphabet.encode(word))
  const model = ngramModel(trainNgrams(letters, alphabet.size, LETTER_ORDER, smoothing))
  return (form) => sumOf(model(alphabet.encode([...form])).map(bitsOf))
}

/** Unknown words as a group are common. Each must also pay for its spelling, or a typing error would be no surprise. */
function openBigrams(text: readonly (readonly string[])[]): (forms: readonly string[]) => number[] {
  const vocabulary = new Vocabulary(text, leastCount)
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
  const text = sentences.map(({ tokens }) => tokens.map(({ form }) => plain(form)))
  // Dealing by the words puts the copies of a sentence together, so that none vouches for another.
  const parts = text.map(
    (forms) => fingerprintOf({ id: '', tokens: forms.map((form) => ({ form, after: '' })) }) % PARTS,
  )
  const stride = Math.ceil(sumOf(text.map(({ length }) => length)) / MOST_TRAINING_WORDS)
  const bits = text.map((): number[] => [])
  for (let part = 0; part < PARTS; part++) {
    progress(part / PARTS)
    const score = openBigrams(text.filter((_, at) => parts[at] !== part && at % stride === 0))
    for (const [at, forms] of text.entries()) if (parts[at] === part) bits[at] = score(forms)
  }
  return bits
}
