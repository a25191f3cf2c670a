// Chooses the words that get states of their own in a lexicalised Markov model (Pla, 2000, 3.6).
import { InputError } from '../../../base/errors'
import type { Sentence } from '../../../corpus/sentence'
import type { OptionDefinition, Training } from '../../../ml/method'
import { closedWords, frequentWords, holdOut, oftenWrongWords } from '../lexical/word-lists'

const CRITERIA = ['none', 'frequent', 'closed', 'errors']

/** A word seen less often has too few neighbours to learn from. */
const LEAST_COUNT = 10

export const SPECIALISING_OPTIONS: readonly OptionDefinition[] = [
  {
    name: 'specialize',
    meaning: {
      en: 'Which words get states of their own: none, frequent, closed (those of closed classes), errors (those most often wrong), or a list with commas',
      es: 'Qué palabras tienen estados propios: none, frequent (las frecuentes), closed (las de clases cerradas), errors (las más falladas) o una lista con comas',
    },
    default: 'none',
    choices: CRITERIA,
    open: true,
  },
  {
    name: 'words',
    meaning: {
      en: 'The most words that a criterion may specialise',
      es: 'Cuántas palabras puede especializar un criterio como máximo',
    },
    default: 450,
    min: 0,
    max: 5000,
    integer: true,
  },
]

function listedWords(list: string, sentences: readonly Sentence[]): string[] {
  const lower = list.toLowerCase()
  const occurs = ({ tokens }: Sentence): boolean => tokens.some(({ form }) => form.toLowerCase() === lower)
  // One word that is nowhere in the data is likelier a mistyped criterion than a list.
  if (/[,\s]/.test(list) || !sentences.length || sentences.some(occurs)) return lower.split(/[,\s]+/).filter(Boolean)
  const en = `specialize must be one of ${CRITERIA.join(', ')}, or a list of words with commas, not “${list}”`
  const es = `specialize debe ser ${CRITERIA.join(', ')} o una lista de palabras con comas, no «${list}»`
  throw new InputError({ cause: { en, es } })
}

/** `trainBaseline` trains a plain model on some sentences, and gives a function that marks the words it gets wrong. */
export function wordsToSpecialise(
  { sentences, options, setup }: Training<unknown>,
  trainBaseline: (sentences: readonly Sentence[]) => (gold: Sentence) => boolean[],
): Set<string> {
  const first = (words: readonly string[]): Set<string> => new Set(words.slice(0, Number(options.words)))
  switch (options.specialize) {
    case 'none':
      return new Set()
    case 'frequent':
      return first(frequentWords(sentences, LEAST_COUNT))
    case 'closed':
      return first(closedWords(sentences, setup.tagset, LEAST_COUNT))
    case 'errors': {
      const { kept, heldOut } = holdOut(sentences)
      return first(oftenWrongWords(heldOut, trainBaseline(kept)))
    }
    default:
      return new Set(listedWords(String(options.specialize), sentences))
  }
}
