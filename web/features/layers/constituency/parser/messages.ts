import { defineMessages } from '../../../../lib/i18n/messages'

export const t = defineMessages('parsing', {
  retrain: ['Retrain the parser', 'Reentrenar el analizador sintáctico'],
  download: ['Download the parser', 'Descargar el analizador sintáctico'],
})
