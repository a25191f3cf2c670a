import { defineMessages } from '../../lib/i18n/messages'

export const t = defineMessages('controls', {
  cancel: ['Cancel', 'Cancelar'],
  close: ['Close', 'Cerrar'],
})
