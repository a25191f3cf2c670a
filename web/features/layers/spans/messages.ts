import type { LayerDefinition } from '../../../../core/corpus/layers/layer'
import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('spans', {
  labelAs: ['Label the selection {{label}}', 'Marcar la selección como {{label}}'],
  labelKeys: ['Label the selection, by the label’s key', 'Marcar la selección con la tecla de su etiqueta'],
  selection_one: ['{{count}} word', '{{count}} palabra'],
  selection_other: ['{{count}} words', '{{count}} palabras'],
  select: ['Select the span, to relabel it', 'Seleccionar el tramo, para cambiar su etiqueta'],
  select_chunks: ['Select the chunk, to relabel it', 'Seleccionar el sintagma, para cambiar su etiqueta'],
  findLabel: ['Type a span label', 'Escribe un tipo de tramo'],
  findLabel_chunks: ['Type a chunk label', 'Escribe un tipo de sintagma'],
  noLabels: ['Type the name of your first span label.', 'Escribe el nombre de tu primer tipo de tramo.'],
  noLabels_chunks: ['Type the name of your first chunk label.', 'Escribe el nombre de tu primer tipo de sintagma.'],
  remove: ['Remove the span', 'Quitar el tramo'],
  remove_chunks: ['Remove the chunk', 'Quitar el sintagma'],
  release: ['Unpin the span', 'Soltar el tramo'],
  release_chunks: ['Unpin the chunk', 'Soltar el sintagma'],
  endRight: ['Move the span’s end right', 'Mover el final del tramo a la derecha'],
  endRight_chunks: ['Move the chunk’s end right', 'Mover el final del sintagma a la derecha'],
  endLeft: ['Move the span’s end left', 'Mover el final del tramo a la izquierda'],
  endLeft_chunks: ['Move the chunk’s end left', 'Mover el final del sintagma a la izquierda'],
  startRight: ['Move the span’s start right', 'Mover el inicio del tramo a la derecha'],
  startRight_chunks: ['Move the chunk’s start right', 'Mover el inicio del sintagma a la derecha'],
  startLeft: ['Move the span’s start left', 'Mover el inicio del tramo a la izquierda'],
  startLeft_chunks: ['Move the chunk’s start left', 'Mover el inicio del sintagma a la izquierda'],
  set: ['Span [{{label}} {{words}}]', 'Tramo [{{label}} {{words}}]'],
  set_chunks: ['Chunk [{{label}} {{words}}]', 'Sintagma [{{label}} {{words}}]'],
  removed: ['No span over “{{words}}”', 'Sin tramo en «{{words}}»'],
  removed_chunks: ['No chunk over “{{words}}”', 'Sin sintagma en «{{words}}»'],
  nextLayer: ['Go to the next span layer', 'Pasar a la capa de tramos siguiente'],
  layers: ['Span layers', 'Capas de tramos'],
})

type Key = Parameters<typeof t>[0]
export type Worded = { [Name in Key]: `${Name}_chunks` extends Key ? Name : never }[Key]

/** A message's key, in the wording for chunks if these layers are the chunks alone. */
export function worded(key: Worded, ...layers: readonly LayerDefinition[]): Key {
  return layers.every(({ id }) => id === 'chunks') ? `${key}_chunks` : key
}
