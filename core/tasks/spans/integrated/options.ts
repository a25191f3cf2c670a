import { SEQUENCE_KINDS } from '../../../ml/automata/sequence-model'
import type { OptionDefinition } from '../../../ml/method'
import { UNKNOWN_OPTION } from '../../tagging/lexical/options'
import { beamOption, decodeOption, ecgiSmoothingOption, smoothingOptions } from '../../tagging/markov/options'
import { SPECIALISING_OPTIONS } from '../../tagging/markov/specialise'

export const INTEGRATED_OPTIONS: readonly OptionDefinition[] = [
  {
    name: 'joint',
    meaning: {
      en: 'Choose the tags too, in the same pass and in place of the tagger',
      es: 'Elegir también las etiquetas, en la misma pasada y en lugar del etiquetador',
    },
    default: true,
  },
  {
    name: 'outer',
    meaning: { en: 'The automaton of the sentence', es: 'El autómata de la oración' },
    default: 'bigram',
    choices: SEQUENCE_KINDS,
  },
  {
    name: 'inner',
    meaning: { en: 'The automaton of each type of chunk', es: 'El autómata de cada tipo de sintagma' },
    default: 'bigram',
    choices: SEQUENCE_KINDS,
  },
  ...SPECIALISING_OPTIONS,
  ...smoothingOptions('absolute'),
  // Interpolation gives each parallel arc the bigram's whole share, which makes chunks too unlikely to end.
  ecgiSmoothingOption('ecgi-smoothing', 'bdl'),
  UNKNOWN_OPTION,
  decodeOption('words'),
  beamOption(1000),
]
