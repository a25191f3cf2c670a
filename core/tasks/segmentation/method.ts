import type { Method } from '../../ml/method'
import { EPOCHS, Segmenter, trainSegmenter } from './segmenter'

export const pointwiseSegmenter: Method<Segmenter> = {
  task: 'segment',
  name: 'pointwise',
  title: { en: 'Pointwise segmenter', es: 'Segmentador punto a punto' },
  description: {
    en: 'Learns where the language’s rules split sentences, tokens and multiword tokens wrongly.',
    es: 'Aprende dónde las reglas de la lengua dividen mal las oraciones, las palabras y las contracciones.',
  },
  options: [
    {
      name: 'epochs',
      meaning: { en: 'Passes over the training text', es: 'Pasadas por el texto de entrenamiento' },
      default: EPOCHS,
      min: 1,
      max: 100,
      integer: true,
    },
    {
      name: 'seed',
      meaning: { en: 'Sets the order of the examples', es: 'Fija el orden de los ejemplos' },
      default: 1,
      min: 0,
      integer: true,
    },
  ],
  train({ sentences, setup: { language, segmentation }, starter, progress, options }) {
    // AnCora's manner has no multiword tokens.
    const spanish = sentences.some(({ multiwords }) => multiwords?.length) ? 'ud' : undefined
    const [epochs, seed] = [Number(options.epochs), Number(options.seed)]
    const setup = { language, segmentation: { spanish, ...segmentation } } as const
    return trainSegmenter(sentences, setup, { starter, learnsAll: true, progress, epochs, seed })
  },
  load: (data) => Segmenter.load(data),
}
