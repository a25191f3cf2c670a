import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('exporting', {
  command: ['Export the corpus…', 'Exportar el corpus…'],
  title: ['Export the corpus', 'Exportar el corpus'],
  export: ['Export', 'Exportar'],
  working: ['Preparing', 'Preparando'],
  format: ['Format', 'Formato'],
  scope: ['Sentences', 'Oraciones'],
  approved: ['Approved ({{count, number}})', 'Aprobadas ({{count, number}})'],
  approvedHint: ['Only the layers that were approved.', 'Solo las capas aprobadas.'],
  approvedOrUnseenHint: [
    'The layers that were approved or accepted unseen.',
    'Las capas aprobadas o aceptadas sin leer.',
  ],
  omitUnseen_one: [
    'Leave out unseen work in {{count, number}} sentence',
    'Omitir lo no leído en {{count, number}} oración',
  ],
  omitUnseen_other: [
    'Leave out unseen work in {{count, number}} sentences',
    'Omitir lo no leído en {{count, number}} oraciones',
  ],
  unseenOmitted: [
    'A sentence with a layer that was read loses only its unread layers.',
    'Una oración con alguna capa leída solo pierde las capas sin leer.',
  ],
  unseenMarked: [
    'Nobody has read it. If it stays, the file marks it so.',
    'Si se incluye, el archivo lo marca como aceptado sin leer.',
  ],
  unseenUnmarked: [
    'This format cannot mark it. CoNLL-U and JSON Lines can.',
    'Este formato no puede marcarlo. CoNLL-U y JSON Lines sí.',
  ],
  all: ['All ({{count, number}})', 'Todas ({{count, number}})'],
  allHint: ['The rest with the model’s suggestions.', 'Las demás, con las sugerencias del modelo.'],
  mark: ['Mark which sentences are approved', 'Marcar qué oraciones están aprobadas'],
  stored: ['As stored ({{count, number}})', 'Tal como están ({{count, number}})'],
  storedHint: ['Every sentence, without the model’s suggestions.', 'Todas, sin las sugerencias del modelo.'],
  fullTags: ['Write full tags', 'Escribir las etiquetas completas'],
  fullTagsHint: ['ncms000 in place of NC.', 'ncms000 en lugar de NC.'],
  featuresFromTags: ['Fill FEATS from the positional tags', 'Rellenar FEATS con las etiquetas posicionales'],
  byDocument: ['A file for each document, in a zip', 'Un archivo por documento, en un zip'],
  sample: ['A sample of the file', 'Muestra del archivo'],
  losses: ['This format leaves out:', 'Este formato deja fuera:'],
  noModel: [
    'The model is not running, so unapproved sentences go out as they are stored.',
    'El modelo no está en marcha, así que las oraciones sin aprobar salen tal como están guardadas.',
  ],
})
