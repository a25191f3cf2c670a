// The span layer, and the span in it, that the keys act on.
import type { LayerDefinition } from '../../../../core/corpus/layers/layer'
import { spansOf } from '../../../../core/corpus/layers/spans'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { Span } from '../../../../core/corpus/values'
import { currentProject } from '../../../project/corpus'
import { type Cursor, layerInHand, moveToWord, selectionOf, useCursor } from '../../../project/cursor'
import { shownOfKind } from '../../../workspace/shown-layers'

/** The span layer in hand. While a word field is in hand, the first span layer. */
export function activeSpanLayer(): LayerDefinition | undefined {
  const [layers, inHand] = [shownOfKind(currentProject(), 'spans'), layerInHand()]
  return layers.find(({ id }) => id === inHand) ?? layers.at(0)
}

/** Keeps the selection, and leaves a word field in hand if the keys act on this layer already. */
export function activateSpanLayer({ id }: LayerDefinition): void {
  if (activeSpanLayer()?.id !== id) useCursor.setState({ layer: id })
}

export function selectSpan(layer: LayerDefinition, { start, end }: Span): void {
  activateSpanLayer(layer)
  moveToWord(end - 1, start)
}

export const isSameSpan = (a: Span, b: Span | undefined): boolean => a.start === b?.start && a.end === b.end

/** The index of the span that is selected, or else of the innermost span at the cursor, or -1. */
export function spanAt(sentence: Sentence, { id }: LayerDefinition, cursor: Cursor): number {
  const spans = spansOf(sentence, id) ?? []
  const selected = spans.findIndex((span) => isSameSpan(span, selectionOf(cursor)))
  return selected >= 0 ? selected : spans.findLastIndex(({ start, end }) => start <= cursor.word && cursor.word < end)
}

/** The words that a label would go on: the selection, or the span at the cursor, or the word. */
export function wordsToLabel(sentence: Sentence, layer: LayerDefinition, cursor: Cursor): Span {
  const span = selectionOf(cursor) ?? spansOf(sentence, layer.id)?.[spanAt(sentence, layer, cursor)]
  return span ?? { start: cursor.word, end: cursor.word + 1 }
}
