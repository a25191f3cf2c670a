import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('lab-corpus', {
  corpus: ['Corpus', 'Corpus'],
  project: ['This project', 'Este proyecto'],
  import: ['Open files…', 'Abrir archivos…'],
  reading: ['Reading', 'Leyendo'],
  close: ['Close {{name}}', 'Cerrar {{name}}'],
  column: ['CoNLL-U column with the tags', 'Columna de CoNLL-U con las etiquetas'],
  more: ['{{name}} and {{more}} more', '{{name}} y {{more}} más'],
  sentences_one: ['{{count, number}} sentence', '{{count, number}} oración'],
  sentences_other: ['{{count, number}} sentences', '{{count, number}} oraciones'],
  words_one: ['{{count, number}} word', '{{count, number}} palabra'],
  words_other: ['{{count, number}} words', '{{count, number}} palabras'],
  tags: ['approved tags', 'etiquetas aprobadas'],
  chunks: ['tags and approved chunks or trees', 'etiquetas y sintagmas o árboles aprobados'],
  tree: ['tags and an approved tree', 'etiquetas y un árbol aprobado'],
  layer: ['the layer “{{name}}” approved', 'la capa «{{name}}» aprobada'],
  skipped: [
    'Left out, for lack of {{layer}}: {{count, number}}.',
    'Se omiten, por no tener {{layer}}: {{count, number}}.',
  ],
  outside: ['It stays out of the project.', 'No entra en el proyecto.'],
  none: [
    'No sentence here has {{layer}}. Approve some, or open annotated files.',
    'Aquí ninguna oración tiene {{layer}}. Aprueba algunas o abre archivos anotados.',
  ],
  onlyUnseen: [
    'Nobody has read the approved sentences here. Read and approve some, or open annotated files.',
    'Nadie ha leído las oraciones aprobadas. Lee y aprueba algunas o abre archivos anotados.',
  ],
  noText: ['There is no text here. Add some, or open files.', 'Aquí no hay texto. Añade alguno o abre archivos.'],
  working: ['Working', 'En curso'],
})
