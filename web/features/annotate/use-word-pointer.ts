import { type PointerEvent, useRef, useState } from 'react'
import type { Sentence } from '../../../core/corpus/sentence'
import { moveToWord, useCursor } from '../../project/cursor'
import { type ChunkEdge, moveEdge, selectSpan } from './chunk-commands'

export interface EdgeDrag {
  readonly chunk: number
  readonly edge: ChunkEdge
  readonly to: number
}

type Handler = (event: PointerEvent<HTMLElement>) => void

function wordUnder({ clientX, clientY }: PointerEvent): number | undefined {
  const cell = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-word]')
  return cell ? Number(cell.dataset.word) : undefined
}

/** A click picks a word, a drag selects several, a click on a label selects its chunk, and brackets can be dragged. */
export function useWordPointer(sentence: Sentence | undefined): {
  drag?: EdgeDrag
  handlers: Record<'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'onPointerCancel', Handler>
} {
  const [drag, setDrag] = useState<EdgeDrag>()
  const pressed = useRef<number>(undefined)

  const onPointerDown: Handler = (event) => {
    const word = wordUnder(event)
    if (event.button !== 0 || word === undefined) return
    const { edge, chunkLabel } =
      (event.target as HTMLElement).closest<HTMLElement>('[data-edge], [data-chunk-label]')?.dataset ?? {}
    const index = sentence?.chunks?.findIndex(({ start, end }) => start <= word && word < end) ?? -1
    const chunk = sentence?.chunks?.[index]
    const cursor = useCursor.getState()
    event.currentTarget.setPointerCapture(event.pointerId)
    if (chunk && (edge === 'start' || edge === 'end')) setDrag({ chunk: index, edge, to: chunk[edge] })
    else if (chunk && chunkLabel) selectSpan(chunk)
    else if (event.shiftKey) moveToWord(word, cursor.anchor ?? cursor.word)
    else moveToWord((pressed.current = word))
  }

  const onPointerMove: Handler = (event) => {
    if (!drag && pressed.current === undefined) return
    const word = wordUnder(event)
    if (word === undefined) return
    const chunk = drag && sentence?.chunks?.[drag.chunk]
    if (drag && chunk) {
      setDrag({ ...drag, to: drag.edge === 'start' ? Math.min(word, chunk.end - 1) : Math.max(word, chunk.start) + 1 })
    } else if (word !== useCursor.getState().word) moveToWord(word, pressed.current)
  }

  const onPointerCancel = (): void => {
    pressed.current = undefined
    setDrag(undefined)
  }

  const onPointerUp = (): void => {
    if (drag) moveEdge(drag.chunk, drag.edge, drag.to)
    onPointerCancel()
  }

  return { drag, handlers: { onPointerDown, onPointerMove, onPointerUp, onPointerCancel } }
}
