import './drawing.css'
import { type ReactNode, useEffect, useRef } from 'react'
import { useCorpus } from '../../../project/corpus'
import { useCursor } from '../../../project/cursor'
import { directionOf } from '../../../workspace/direction'
import { t } from './messages'
import { inTree, type OpenTree, useOpenTree } from './open-tree'
import { Overview } from './overview'
import { Painter } from './painter'
import { listenToPointer } from './pointer'
import { useTreePreferences } from './preferences'
import { TreePath } from './TreePath'
import { openViewport, Viewport } from './viewport'

/** The drawing subscribes to the stores directly, so a keystroke in the tree causes no React render. */
function mount(frame: HTMLElement, svg: SVGSVGElement, world: SVGGElement, thumbnail: SVGSVGElement): () => void {
  const painter = new Painter(world)
  const overview = new Overview(thumbnail, (point) => viewport.centreOn(point))
  const viewport: Viewport = new Viewport(svg, world, (seen) => overview.mark(seen))
  openViewport.current = viewport
  let drawn: OpenTree | undefined

  function update(isStale = false): void {
    const [state, old] = [useOpenTree.getState(), drawn]
    const { sentence, folded, focus, serials } = state
    if (!sentence || !useCorpus.getState().project) return
    drawn = state
    const isSame = sentence.id === old?.sentence?.id
    const isAnimated = isSame && inTree() && !isStale
    const hasChanged = isStale || sentence !== old?.sentence || folded !== old.folded
    if (hasChanged) painter.draw(sentence, state, isAnimated)
    painter.mark(sentence, state)
    frame.setAttribute('aria-activedescendant', `tree-node-${serials[focus]}`)
    if (!isSame) viewport.rewind(directionOf(sentence))
    if (!painter.drawing || !(hasChanged || focus !== old?.focus)) return
    if (hasChanged) overview.draw(painter.drawing)
    // The view must not slide away under a pointer that has just picked a node.
    const follows = inTree() && (hasChanged || !frame.matches(':active'))
    const node = follows ? painter.drawing.nodes.find(({ place }) => place.id === focus) : undefined
    viewport.show(painter.drawing, node, isAnimated)
  }

  const remeasure = (): void => {
    painter.measure.forget()
    update(true)
  }
  const stops = [
    useOpenTree.subscribe(() => update()),
    useCursor.subscribe((now, before) => now.region !== before.region && update()),
    useTreePreferences.subscribe((now, before) => now.spacing !== before.spacing && update(true)),
    listenToPointer(svg, painter, viewport),
  ]
  document.fonts.addEventListener('loadingdone', remeasure)
  update()
  return () => {
    stops.forEach((stop) => stop())
    document.fonts.removeEventListener('loadingdone', remeasure)
    viewport.close()
    painter.close()
    overview.close()
    openViewport.current = undefined
  }
}

function TopStrip(): ReactNode {
  const state = useOpenTree(({ drop }) => drop?.legal.has(0) && (drop.over === 0 ? 'over' : 'legal'))
  return state ? (
    <div className="tree-top-strip" data-drop={state} aria-hidden>
      {t('dropAtTop')}
    </div>
  ) : null
}

export function TreeDrawing(): ReactNode {
  const frame = useRef<HTMLDivElement>(null)
  const svg = useRef<SVGSVGElement>(null)
  const world = useRef<SVGGElement>(null)
  const thumbnail = useRef<SVGSVGElement>(null)
  const isActive = useCursor(({ region }) => region === 'tree')
  useEffect(() => {
    if (!frame.current || !svg.current || !world.current || !thumbnail.current) return
    return mount(frame.current, svg.current, world.current, thumbnail.current)
  }, [])
  return (
    <div className="tree-stage">
      <div className="tree-bearings">
        <TreePath />
        <svg ref={thumbnail} className="tree-overview" aria-hidden />
      </div>
      <div
        ref={frame}
        className="tree-drawing"
        role="tree"
        aria-label={t('nodes')}
        aria-multiselectable
        tabIndex={0}
        data-home-focus={isActive || undefined}
        onPointerDown={({ currentTarget }) => currentTarget.focus({ preventScroll: true })}
      >
        <TopStrip />
        <svg ref={svg} role="none">
          <g ref={world} />
        </svg>
      </div>
    </div>
  )
}
