import { defineMessages } from '../../lib/i18n/messages'

export const t = defineMessages('search', {
  search: ['Search', 'Buscar'],
  hits: ['Find and change', 'Buscar y cambiar'],
  hitsSummary: [
    'Find a pattern of words or of trees, and mend it everywhere.',
    'Encuentra un patrón de palabras o de árboles y corrígelo en todas partes.',
  ],
  statistics: ['Statistics', 'Estadísticas'],
  statisticsSummary: [
    'How far the work has come, and the labels in what is approved. Each row opens its examples.',
    'Cuánto ha avanzado el trabajo y qué etiquetas hay en lo aprobado. Cada fila abre sus ejemplos.',
  ],
  searchCorpus: ['Search the corpus', 'Buscar en el corpus'],
  sameFix: ['Repeat the last correction in the same context…', 'Repetir la última corrección en el mismo contexto…'],
})
