import { type MouseEvent, type PointerEvent, useRef, useState } from 'react'
import type { LayerDefinition } from '../../../core/corpus/layers/layer'
import type { Span } from '../../../core/corpus/values'
import { moveToValue, moveToWord, useCursor } from '../../project/cursor'
import { runCommand } from '../../ui/commands/command'
import type { Line, SpanEdge } from '../../workspace/layer-editor'
import { editTheWord } from '../../workspace/segmentation-commands'
import { editorOf } from '../../workspace/shown-layers'

export interface EdgeDrag {
  readonly layer: LayerDefinition
  readonly span: Span & { readonly index: number }
  readonly edge: SpanEdge
  readonly to: number
}

type Handler = (event: PointerEvent<HTMLElement>) => void
type Handlers = Record<'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'onPointerCancel', Handler> & {
  onDoubleClick(event: MouseEvent): void
}

/** By position, since the row captures the pointer and is then every event's target. */
function dataUnder({ clientX, clientY }: MouseEvent, name: 'word' | 'line' | 'span' | 'edge'): string | undefined {
  return document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>(`[data-${name}]`)?.dataset[name]
}

/** A click picks a word and a line, a drag selects words, a click on a label selects its span, and brackets drag. */
export function useWordPointer(lines: readonly Line[]): { drag?: EdgeDrag; handlers: Handlers } {
  const [drag, setDrag] = useState<EdgeDrag>()
  const pressed = useRef<number>(undefined)
  const lineUnder = (event: MouseEvent): Line | undefined => {
    const id = dataUnder(event, 'line')
    return lines.find(({ layer }) => layer.id === id)
  }

  const onPointerDown: Handler = (event) => {
    if (event.button !== 0) return
    const [word, line, edge] = [Number(dataUnder(event, 'word')), lineUnder(event), dataUnder(event, 'edge')]
    const span = line?.spans?.[Number(dataUnder(event, 'span'))]
    const cursor = useCursor.getState()
    // A name in the margin.
    if (Number.isNaN(word)) return line && moveToValue(line.layer.id)
    event.currentTarget.setPointerCapture(event.pointerId)
    if (line && span && (edge === 'start' || edge === 'end')) setDrag({ layer: line.layer, span, edge, to: span[edge] })
    else if (line && span) editorOf(line.layer.id).selectSpan?.(line.layer, span)
    else if (event.shiftKey) moveToWord(word, cursor.anchor ?? cursor.word)
    else if (line?.values) moveToValue(line.layer.id, (pressed.current = word))
    else moveToWord((pressed.current = word))
  }

  const onPointerMove: Handler = (event) => {
    if (!drag && pressed.current === undefined) return
    const word = Number(dataUnder(event, 'word'))
    if (Number.isNaN(word)) return
    if (drag) {
      const { start, end } = drag.span
      setDrag({ ...drag, to: drag.edge === 'start' ? Math.min(word, end - 1) : Math.max(word, start) + 1 })
    } else if (word !== useCursor.getState().word) moveToWord(word, pressed.current)
  }

  const onPointerCancel = (): void => {
    pressed.current = undefined
    setDrag(undefined)
  }

  const onPointerUp = (): void => {
    if (drag) editorOf(drag.layer.id).moveEdge?.(drag.layer, drag.span.index, drag.edge, drag.to)
    onPointerCancel()
  }

  const onDoubleClick = (event: MouseEvent): void => {
    if (dataUnder(event, 'word') === undefined) return
    const line = lineUnder(event)
    if (line) editorOf(line.layer.id).editValue?.()
    else void runCommand(editTheWord)
  }

  return { drag, handlers: { onPointerDown, onPointerMove, onPointerUp, onPointerCancel, onDoubleClick } }
}
