import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('languageModels', {
  page: ['Language models', 'Modelos de lenguaje'],
  summary: [
    'Compare how well n-grams, word classes and grammars predict the next word, and export n-grams for other tools.',
    'Compara cómo predicen la palabra siguiente los n-gramas, las clases de palabras y las gramáticas, y exporta n-gramas para otras herramientas.',
  ],
  mean: ['Surprisal', 'Sorpresa'],
  peak: ['Peak surprisal', 'Sorpresa máxima'],
  ending: ['Surprisal of the end', 'Sorpresa del final'],
  toggle: ['Show or hide each word’s surprisal', 'Mostrar u ocultar la sorpresa de cada palabra'],
  byMean: ['Sort by surprisal, to find foreign text', 'Ordenar por sorpresa, para encontrar texto en otra lengua'],
  byPeak: ['Sort by peak surprisal, to find typing errors', 'Ordenar por sorpresa máxima, para encontrar erratas'],
  byEnding: [
    'Sort by surprisal of the end, to find cut sentences',
    'Ordenar por sorpresa del final, para encontrar oraciones cortadas',
  ],
  inBits: ['Surprisal in bits', 'Sorpresa en bits'],
  end: ['end', 'fin'],
  reading: ['Reading the project’s text…', 'Leyendo el texto del proyecto…'],
  littleText: [
    'The project has too little text for these figures to mean much.',
    'El proyecto tiene muy poco texto para que estas cifras digan mucho.',
  ],
})
