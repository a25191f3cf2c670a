// Dragging a label moves its node, and dragging over words selects them. The background belongs to the viewport.
import { isRefusal } from '../../../../core/base/errors'
import { gapAt } from '../../../../core/corpus/tree-moves'
import { type DrawnNode, LABEL_HEIGHT, type Point } from '../../../../core/drawing/layout'
import { moveSelection } from './actions'
import { openPicker, selectedNodes, selectedRange, selectNodes, treeSentence, useOpenTree } from './open-tree'
import type { Painter } from './painter'
import { switchFold } from './view-commands'
import type { Viewport } from './viewport'

const DRAG_THRESHOLD = 5
/** A drop within this many pixels of a legal target snaps to it. */
const SNAP = 26
const TOP_STRIP = 28

function nearest(nodes: readonly DrawnNode[], distance: (node: DrawnNode) => number): DrawnNode | undefined {
  return nodes.length > 0 ? nodes.reduce((best, node) => (distance(node) < distance(best) ? node : best)) : undefined
}

/** Follows one press of the pointer until it is let go, or cancelled by Escape or by a change to the tree. */
function trackDrag(
  down: PointerEvent,
  viewport: Viewport,
  drag: (event: PointerEvent) => void,
  end: (how: 'click' | 'drop' | 'cancel') => void,
): void {
  const listening = new AbortController()
  const options = { signal: listening.signal, capture: true }
  let latest: PointerEvent | undefined
  const stop = useOpenTree.subscribe((now, before) => now.key !== before.key && finish('cancel'))
  const finish = (how: Parameters<typeof end>[0]): void => {
    listening.abort()
    stop()
    end(how)
  }
  const onMove = (event: PointerEvent): void => {
    if (!latest && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) <= DRAG_THRESHOLD) return
    if (!latest) requestAnimationFrame(autoScroll)
    latest = event
    drag(event)
  }
  const autoScroll = (): void => {
    if (listening.signal.aborted) return
    if (latest && viewport.autoScrollTowards(latest)) drag(latest)
    requestAnimationFrame(autoScroll)
  }
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return
    event.preventDefault()
    finish('cancel')
  }
  addEventListener('pointermove', onMove, options)
  addEventListener('pointerup', () => finish(latest ? 'drop' : 'click'), options)
  addEventListener('pointercancel', () => finish('cancel'), options)
  addEventListener('keydown', onKey, options)
}

export function listenToPointer(svg: SVGSVGElement, painter: Painter, viewport: Viewport): () => void {
  const drawn = (): readonly DrawnNode[] => painter.drawing?.nodes ?? []

  function selectWords(down: PointerEvent, from: DrawnNode): void {
    selectNodes(from.place.id)
    const drag = (event: PointerEvent): void => {
      const { x } = viewport.locate(event)
      const leaves = drawn().filter(({ form }) => form !== undefined)
      selectNodes((nearest(leaves, (leaf) => Math.abs(leaf.x - x)) ?? from).place.id, from.place.id)
    }
    trackDrag(down, viewport, drag, (how) => how === 'drop' && openPicker('group'))
  }

  function targetAt(event: PointerEvent, legal: ReadonlySet<number>): number | undefined {
    const point = viewport.locate(event)
    const distance = ({ x, y, width }: DrawnNode): number =>
      Math.hypot(Math.max(0, Math.abs(x - point.x) - width / 2), Math.max(0, Math.abs(y - point.y) - LABEL_HEIGHT / 2))
    const under = painter.nodeOf(document.elementFromPoint(event.clientX, event.clientY))
    const near = nearest(
      drawn().filter(({ place }) => legal.has(place.id)),
      distance,
    )
    if (under) return under.place.id
    if (legal.has(0) && point.fromTop >= 0 && point.fromTop < TOP_STRIP) return 0
    if (near && distance(near) * viewport.scale < SNAP) return near.place.id
  }

  function dragNodes(down: PointerEvent, from: DrawnNode): void {
    if (!selectedNodes().includes(from.place)) selectNodes(from.place.id)
    const gapOn = (id: number): ReturnType<typeof gapAt> => gapAt(treeSentence(), selectedRange(), id)
    const drag = (event: PointerEvent): void => {
      const { outline, drop } = useOpenTree.getState()
      const legal = drop?.legal ?? new Set([...outline.keys()].filter((id) => !isRefusal(gapOn(id))))
      const over = targetAt(event, legal)
      if (!drop || over !== drop.over) useOpenTree.setState({ drop: { legal, over } })
      const target = drawn().find(({ place }) => place.id === over && legal.has(over))
      const tip: Point = target ? { x: target.x, y: target.y + LABEL_HEIGHT / 2 } : viewport.locate(event)
      painter.showTether([{ x: from.x, y: from.y - LABEL_HEIGHT / 2 }, tip])
    }
    trackDrag(down, viewport, drag, (how) => {
      const over = useOpenTree.getState().drop?.over
      useOpenTree.setState({ drop: undefined })
      painter.showTether([])
      if (how === 'click') selectNodes(from.place.id)
      if (how === 'drop' && over !== undefined && over !== from.place.id) moveSelection(gapOn(over))
    })
  }

  function onPress(event: PointerEvent): void {
    const node = painter.nodeOf(event.target)
    if (!node || event.button !== 0) return
    if (event.shiftKey) selectNodes(node.place.id, useOpenTree.getState().anchor)
    else if (node.form !== undefined && viewport.locate(event).y > LABEL_HEIGHT / 2) selectWords(event, node)
    else dragNodes(event, node)
  }

  function onDoubleClick(event: MouseEvent): void {
    const node = painter.nodeOf(event.target)
    if (node?.folded) switchFold()
    else if (node) openPicker('relabel')
  }

  // As in Annotald: select with the left button, and say where it goes with the right.
  function onRightClick(event: MouseEvent): void {
    const node = painter.nodeOf(event.target)
    if (!node) return
    event.preventDefault()
    if (selectedNodes().includes(node.place)) openPicker('group')
    else moveSelection(gapAt(treeSentence(), selectedRange(), node.place.id))
  }

  const listening = new AbortController()
  const { signal } = listening
  svg.addEventListener('pointerdown', onPress, { signal })
  svg.addEventListener('dblclick', onDoubleClick, { signal })
  svg.addEventListener('contextmenu', onRightClick, { signal })
  return () => listening.abort()
}
