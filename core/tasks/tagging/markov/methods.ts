import type { Method } from '../../../ml/method'
import { UNKNOWN_OPTION } from '../lexical/options'
import type { Tagger } from '../tagger'
import { beamOption, decodeOption, ecgiSmoothingOption, smoothingOptions } from './options'
import { SPECIALISING_OPTIONS } from './specialise'
import { MarkovTagger } from './tagger'

export const hmmTagger: Method<Tagger> = {
  task: 'tag',
  name: 'hmm',
  title: { en: 'Hidden Markov model', es: 'Modelo oculto de Markov' },
  description: {
    en: 'Counts which tags follow which, and which tags each word takes. It trains in a moment, and can also learn from untagged text.',
    es: 'Cuenta qué etiquetas siguen a cuáles y qué etiquetas lleva cada palabra. Se entrena al momento y también puede aprender de texto sin etiquetar.',
  },
  options: [
    {
      name: 'order',
      meaning: {
        en: 'How many tags in a row it counts: 2 for bigrams, 3 for trigrams',
        es: 'Cuántas etiquetas seguidas cuenta: 2 para bigramas, 3 para trigramas',
      },
      default: 2,
      min: 2,
      max: 3,
      integer: true,
    },
    ...SPECIALISING_OPTIONS,
    ...smoothingOptions('interpolation'),
    UNKNOWN_OPTION,
    decodeOption('path'),
    beamOption(100_000),
    {
      name: 'baum-welch',
      meaning: {
        en: 'Rounds of learning from the untagged sentences among the training files',
        es: 'Rondas de aprendizaje con las oraciones sin etiquetar de los archivos de entrenamiento',
      },
      default: 0,
      min: 0,
      max: 100,
      integer: true,
    },
  ],
  learnsFromText: (options) => options['baum-welch'] !== 0,
  train: (training) => MarkovTagger.train(training.options.order === 3 ? 'trigram' : 'bigram', training),
  load: (data) => MarkovTagger.load(hmmTagger, data),
}

export const ecgiTagger: Method<Tagger> = {
  task: 'tag',
  name: 'ecgi',
  title: { en: 'Inferred automaton (ECGI)', es: 'Autómata inferido (ECGI)' },
  description: {
    en: 'Builds an automaton of whole sentences, adding for each only the tags that it could not yet follow. It suits texts with few sentence patterns.',
    es: 'Construye un autómata de oraciones completas y añade de cada una solo las etiquetas que aún no podía seguir. Va bien con textos de estructura repetitiva.',
  },
  // Many paths of an ECGI automaton spell the same tags, so the best single one is a poor guide.
  options: [
    ...SPECIALISING_OPTIONS,
    ecgiSmoothingOption('smoothing', 'ilc'),
    UNKNOWN_OPTION,
    decodeOption('words'),
    beamOption(300),
  ],
  train: (training) => MarkovTagger.train('ecgi', training),
  load: (data) => MarkovTagger.load(ecgiTagger, data),
}
