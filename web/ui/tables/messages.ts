import { defineMessages } from '../../lib/i18n/messages'

export const t = defineMessages('tables', {
  download: ['Download {{format}}: {{title}}', 'Descargar {{format}}: {{title}}'],
  empty: ['Nothing to show.', 'No hay nada que mostrar.'],
})
