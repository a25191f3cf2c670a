// When and how fast a CRF sees its examples: many passes over a corpus, or a short lesson on one new sentence.
import { Random } from '../../base/random'
import type { OptionDefinition, Training } from '../method'
import type { Crf, Pace } from './crf'

export type Step<Example> = (example: Example, pace: Pace, random: Random, rests?: number[]) => void

const FIRST_RATE = 0.15
/** The share of the rate that is lost by the end of training. */
const DECAY = 0.7
/** A corpus with fewer sentences is read twice as often, and no word rests: it is cheap, and one reading makes few steps. */
const SMALL_CORPUS = 1000
const LESSON = { rounds: 3, rehearsed: 4, pace: { rate: 0.3, dropout: 0.2, margin: 1 } }

export const CRF_OPTIONS: readonly OptionDefinition[] = [
  {
    name: 'epochs',
    meaning: {
      en: 'How many times it reads the corpus; twice that if it has under 1,000 sentences',
      es: 'Cuántas veces lee el corpus; el doble si tiene menos de 1000 oraciones',
    },
    default: 6,
    min: 1,
    max: 100,
    integer: true,
  },
  {
    name: 'dropout',
    meaning: {
      en: 'The share of clues hidden at each step, so that it does not lean on a few',
      es: 'La proporción de indicios que se ocultan en cada paso, para que no dependa de unos pocos',
    },
    default: 0.3,
    min: 0,
    max: 0.9,
  },
  {
    name: 'prune',
    meaning: {
      en: 'Weights smaller than this are dropped. More gives a smaller model',
      es: 'Se descartan los pesos menores que este valor. Cuanto mayor es, más pequeño queda el modelo',
    },
    default: 0.05,
    min: 0,
    max: 1,
  },
  {
    name: 'seed',
    meaning: { en: 'Picks the random order of the sentences', es: 'Fija el orden aleatorio de las oraciones' },
    default: 1,
    min: 0,
    integer: true,
  },
]

/** A wider `margin` pays only on a large corpus, so a small one does not get it. */
export function trainInEpochs<Example extends { readonly gold: readonly number[] }>(
  crf: Crf,
  examples: readonly Example[],
  { options, progress }: Training<unknown>,
  step: Step<Example>,
  margin = 1,
): void {
  if (!examples.length) return
  const random = new Random(Number(options.seed))
  const isSmall = examples.length < SMALL_CORPUS
  const epochs = Number(options.epochs) * (isSmall ? 2 : 1)
  const rested = examples.map((example) => ({ example, rests: isSmall ? undefined : example.gold.map(() => 0) }))
  for (let epoch = 0; epoch < epochs; epoch++) {
    const rate = FIRST_RATE * (1 - (DECAY * epoch) / epochs)
    const pace = { rate, dropout: Number(options.dropout), margin: isSmall ? 1 : margin }
    random.shuffled(rested).forEach(({ example, rests }, index) => {
      if (index % 500 === 0) progress((epoch + index / examples.length) / epochs)
      step(example, pace, random, rests)
    })
  }
  crf.compact(Number(options.prune))
}

/**
 * A few steps on the newest sentence, among steps on earlier ones so that it does not outweigh them. The seed comes
 * from the arguments alone, so that replaying the lessons gives the same model.
 */
export function giveLesson<Example, Earlier>(
  newest: Example,
  earlier: readonly Earlier[],
  prepare: (earlier: Earlier) => Example,
  step: Step<Example>,
): void {
  const random = new Random(earlier.length)
  const { rounds, rehearsed, pace } = LESSON
  for (let round = 0; round < rounds; round++) {
    for (let count = 0; count < Math.min(rehearsed, earlier.length); count++)
      step(prepare(earlier[random.below(earlier.length)]), pace, random)
    step(newest, pace, random)
  }
}
