import * as v from 'valibot'
import { ECGI_SMOOTHINGS, type EcgiSmoothing } from '../../../ml/automata/extended-ecgi'
import { type Smoothing, SMOOTHINGS } from '../../../ml/automata/ngram-model'
import type { SmoothingChoice } from '../../../ml/automata/sequence-model'
import type { OptionDefinition } from '../../../ml/method'
import type { Options } from '../../../ml/options'

export const smoothingOptions = (usual: Smoothing): OptionDefinition[] => [
  {
    name: 'smoothing',
    meaning: {
      en: 'How sequences of tags that were never seen get a probability',
      es: 'Cómo reciben probabilidad las secuencias de etiquetas que nunca se han visto',
    },
    default: usual,
    choices: SMOOTHINGS,
  },
  {
    name: 'amount',
    meaning: {
      en: 'What lidstone adds to every count, or the probability that flat sets aside',
      es: 'Lo que lidstone suma a cada frecuencia, o la probabilidad que reserva flat',
    },
    default: 0.01,
    min: 0.000001,
    max: 1,
  },
]

export function ecgiSmoothingOption(name: string, usual: EcgiSmoothing): OptionDefinition {
  const meaning = {
    en: 'How ECGI is mixed with bigrams: by interpolation, constant (ilc) or by state (ile), or by back-off, linear (bdl) or by frequency (bdfp)',
    es: 'Cómo se combina ECGI con bigramas: por interpolación constante (ilc) o por estado (ile), o por back-off lineal (bdl) o según la frecuencia (bdfp)',
  }
  return { name, meaning, default: usual, choices: ECGI_SMOOTHINGS }
}

export function decodeOption(usual: 'path' | 'words'): OptionDefinition {
  const meaning = {
    en: 'Whether to follow the best path (Viterbi), or to take what is likeliest for each word over all paths',
    es: 'Si se sigue el mejor camino (path, Viterbi) o se toma lo más probable para cada palabra entre todos los caminos (words)',
  }
  return { name: 'decode', meaning, default: usual, choices: ['path', 'words'] }
}

export function beamOption(usual: number): OptionDefinition {
  const meaning = {
    en: 'Drop a path once the best is this many times likelier. Lower is faster; 0 tries every path',
    es: 'Descarta un camino cuando el mejor es tantas veces más probable. Cuanto menor, más rápido; con 0 se prueban todos',
  }
  return { name: 'beam', meaning, default: usual, min: 0 }
}

/** A beam under 1 would drop the best path too. */
export function beamOf({ beam }: Options): number {
  return beam ? Math.max(1, Number(beam)) : 0
}

/** The `smoothing` of the ECGI tagger is its automaton's, and that of the other methods their n-grams'. */
export function smoothingOf(options: Options): SmoothingChoice {
  const { smoothing, amount } = options
  return {
    ngrams: v.parse(v.fallback(v.picklist(SMOOTHINGS), 'interpolation'), smoothing),
    // Flat smoothing must leave the seen events something.
    amount: Math.min(Number(amount ?? 0.01), smoothing === 'flat' ? 0.99 : 1),
    ecgi: v.parse(v.fallback(v.picklist(ECGI_SMOOTHINGS), 'ilc'), options['ecgi-smoothing'] ?? smoothing),
  }
}
