import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('sentence-field', {
  edit: ['Edit the sentence’s fields', 'Editar los campos de la oración'],
  changed: ['Changed {{field}}', 'Cambio de {{field}}'],
})
