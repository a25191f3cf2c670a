import { defineMessages } from '../../lib/i18n/messages'

export const t = defineMessages('layer-editors', {
  notListed: ['“{{name}}”, which is not in the tagset…', '«{{name}}», que no está en el etiquetario…'],
  noMatch: ['Nothing matches.', 'Nada coincide.'],
  elsewhere: ['Elsewhere in the project', 'En el resto del proyecto'],
  notInLayer: ['“{{name}}”, a new label…', '«{{name}}», una etiqueta nueva…'],
  nowhereElse: ['No one has annotated this elsewhere yet.', 'Nadie lo ha anotado aún en otro lugar.'],
})
