import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('panes', {
  navigator: ['List of sentences', 'Lista de oraciones'],
  word: ['Word panel', 'Panel de la palabra'],
  toggle: ['Show or hide: {{pane}}', 'Mostrar u ocultar: {{pane}}'],
  border: ['Resize: {{pane}}', 'Cambiar el tamaño: {{pane}}'],
  resize: ['Resize the panes with the arrow keys', 'Cambiar el tamaño de los paneles con las flechas'],
  reset: ['Reset the panes', 'Restablecer los paneles'],
})
