import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('changes', {
  command: ['Recent large changes…', 'Cambios grandes recientes…'],
  title: ['Recent large changes', 'Cambios grandes recientes'],
  about: [
    'Taking a change back restores the sentences that are still as it left them. Sentences edited since keep their edits. The last {{count}} changes are kept in this browser, and not in backups.',
    'Al revertir un cambio se restauran las oraciones que siguen como las dejó. Las editadas después conservan sus cambios. Los últimos {{count}} cambios se guardan en este navegador, y no en las copias de seguridad.',
  ],
  none: [
    'None yet. Bulk changes, and deleted or merged labels, will be listed here.',
    'Aún no hay ninguno. Aquí aparecerán los cambios en bloque y las etiquetas eliminadas o fusionadas.',
  ],
  checking: ['Comparing with the corpus', 'Comparando con el corpus'],
  size_one: ['{{number}} sentence', '{{number}} oración'],
  size_other: ['{{number}} sentences', '{{number}} oraciones'],
  edited_one: ['{{number}} edited since', '{{number}} editada después'],
  edited_other: ['{{number}} edited since', '{{number}} editadas después'],
  takeBack: ['Take back', 'Revertir'],
  takeBackNamed: ['Take back: {{edit}}', 'Revertir: {{edit}}'],
  isBack: ['Taken back', 'Revertido'],
  nothingLeft: ['Nothing to restore', 'Nada que restaurar'],
  laterFirst: ['Take back the later change first', 'Revierte antes el cambio posterior'],
  tookBack: ['Took back “{{edit}}”', 'Se revirtió «{{edit}}»'],
  restored_one: ['{{number}} sentence restored.', '{{number}} oración restaurada.'],
  restored_other: ['{{number}} sentences restored.', '{{number}} oraciones restauradas.'],
  left_one: [
    '{{number}} sentence has been edited since, and keeps its edits.',
    '{{number}} oración se editó después y conserva sus cambios.',
  ],
  left_other: [
    '{{number}} sentences have been edited since, and keep their edits.',
    '{{number}} oraciones se editaron después y conservan sus cambios.',
  ],
})
