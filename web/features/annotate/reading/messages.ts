import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('documentPage', {
  read: ['Read the document as a page', 'Leer el documento como una página'],
  back: ['Back to the sentence', 'Volver a la oración'],
  page: ['Page', 'Página'],
  document: ['Document to read', 'Documento que se lee'],
  untitled: ['Untitled', 'Sin título'],
  layer: ['Under the words', 'Bajo las palabras'],
  none: ['Nothing', 'Nada'],
})
