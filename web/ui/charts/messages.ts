import { defineMessages } from '../../lib/i18n/messages'

export const t = defineMessages('charts', {
  download: ['Download SVG', 'Descargar SVG'],
  downloadOf: ['Download SVG: {{title}}', 'Descargar SVG: {{title}}'],
})
