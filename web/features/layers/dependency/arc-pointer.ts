import { layerInHand, moveToValue } from '../../../project/cursor'
import { attach, useUnfinishedArc } from './actions'

/** Words among the lines have `data-word`, and those of the tree `data-node`. */
function wordUnder({ clientX, clientY }: PointerEvent): number | undefined {
  const { word, node } =
    document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-word], [data-node]')?.dataset ?? {}
  return (word ?? node) === undefined ? undefined : Number(word ?? node)
}

/** A press on a relation or in the tree is always for the arcs, and a press on a form only while they are in hand. */
function isForArcs({ target, shiftKey }: PointerEvent): boolean {
  const part = (target as Element).closest('[data-line], [data-node]')
  if (shiftKey) return false
  return part ? part.matches('[data-line=dependencies], [data-node]') : layerInHand() === 'dependencies'
}

/** A drag from a head to its dependent makes an arc. Gives the function that stops listening. */
export function listenForArcs(element: HTMLElement): () => void {
  const listening = new AbortController()
  const on = (type: `pointer${'down' | 'move' | 'up' | 'cancel'}`, listener: (event: PointerEvent) => void): void =>
    element.addEventListener(type, listener, { signal: listening.signal })
  const endDrag = (): void => useUnfinishedArc.setState({ drag: undefined })

  on('pointerdown', (event) => {
    const [word, { choice }] = [wordUnder(event), useUnfinishedArc.getState()]
    if (event.button !== 0 || word === undefined || !(choice ?? isForArcs(event))) return
    event.stopPropagation()
    if (choice) return attach(choice.word, word + 1, choice.relation)
    element.setPointerCapture(event.pointerId)
    useUnfinishedArc.setState({ drag: { from: word, to: word } })
  })
  on('pointermove', (event) => {
    const { drag } = useUnfinishedArc.getState()
    const to = drag && wordUnder(event)
    if (drag && to !== drag.to) useUnfinishedArc.setState({ drag: { ...drag, to } })
  })
  on('pointerup', () => {
    const { drag } = useUnfinishedArc.getState()
    if (!drag) return
    endDrag()
    if (drag.to === drag.from) moveToValue('dependencies', drag.from)
    else if (drag.to !== undefined) attach(drag.to, drag.from + 1)
  })
  on('pointercancel', endDrag)
  return () => listening.abort()
}
