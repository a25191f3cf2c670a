import { defineMessages } from '../../lib/i18n/messages'

export const t = defineMessages('editor', {
  edited: ['Edit: {{title}}', 'Edición: {{title}}'],
  import: ['Import…', 'Importar…'],
  export: ['Export', 'Exportar'],
  fault: ['Line {{line}}: {{cause}}', 'Línea {{line}}: {{cause}}'],
  moreFaults: ['…and {{count, number}} more.', '…y {{count, number}} más.'],
  mended: ['This draft no longer has mistakes.', 'Este borrador ya no tiene errores.'],
  useDraft: ['Use it', 'Usarlo'],
  example: ['Load an example', 'Cargar un ejemplo'],
  draftKept: [
    'This draft is saved. The last version without mistakes stays in use.',
    'Este borrador queda guardado. Sigue en uso la última versión sin errores.',
  ],
})
