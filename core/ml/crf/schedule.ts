// Training schedules for a CRF: epochs over a corpus, or an online update on one new sentence.
import { Random } from '../../base/random'
import type { OptionDefinition, Training } from '../method'
import type { Crf, Hyperparameters } from './crf'

export type TrainingStep<Example> = (
  example: Example,
  hyperparameters: Hyperparameters,
  random: Random,
  epochsToSkip?: number[],
) => void

const INITIAL_RATE = 0.15
/** The share of the rate that is lost by the end of training. */
const DECAY = 0.7
/** A corpus with fewer sentences gets twice the epochs and skips no word, since its epochs are cheap and have few steps. */
const SMALL_CORPUS = 1000
const ONLINE_UPDATE = { rounds: 3, replayed: 4, hyperparameters: { rate: 0.3, dropout: 0.2, margin: 1 } }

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

/** A wider `margin` helps only on a large corpus, so a small corpus uses 1. */
export function trainInEpochs<Example extends { readonly gold: readonly number[] }>(
  crf: Crf,
  examples: readonly Example[],
  { options, progress }: Training<unknown>,
  step: TrainingStep<Example>,
  margin = 1,
): void {
  if (!examples.length) return
  const random = new Random(Number(options.seed))
  const isSmall = examples.length < SMALL_CORPUS
  const epochs = Number(options.epochs) * (isSmall ? 2 : 1)
  const items = examples.map((example) => ({ example, epochsToSkip: isSmall ? undefined : example.gold.map(() => 0) }))
  for (let epoch = 0; epoch < epochs; epoch++) {
    const rate = INITIAL_RATE * (1 - (DECAY * epoch) / epochs)
    const hyperparameters = { rate, dropout: Number(options.dropout), margin: isSmall ? 1 : margin }
    random.shuffled(items).forEach(({ example, epochsToSkip }, index) => {
      if (index % 500 === 0) progress((epoch + index / examples.length) / epochs)
      step(example, hyperparameters, random, epochsToSkip)
    })
  }
  crf.compact(Number(options.prune))
}

/**
 * A few steps on the newest sentence, mixed with replayed earlier sentences so that the model does not forget them.
 * The seed depends on the arguments alone, so repeating the updates gives the same model.
 */
export function updateOnline<Example, Earlier>(
  newest: Example,
  earlier: readonly Earlier[],
  prepare: (earlier: Earlier) => Example,
  step: TrainingStep<Example>,
): void {
  const random = new Random(earlier.length)
  const { rounds, replayed, hyperparameters } = ONLINE_UPDATE
  for (let round = 0; round < rounds; round++) {
    for (let count = 0; count < Math.min(replayed, earlier.length); count++)
      step(prepare(earlier[random.below(earlier.length)]), hyperparameters, random)
    step(newest, hyperparameters, random)
  }
}
