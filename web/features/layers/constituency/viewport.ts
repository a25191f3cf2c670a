// Pan and zoom. Until the user zooms, the scale fits the tree, but never gets too small to read.
import 'd3-transition'
import { select, type Selection } from 'd3-selection'
import { type D3ZoomEvent, zoom, zoomIdentity, type ZoomTransform } from 'd3-zoom'
import { BOTTOM, type Drawing, type DrawnNode, type Point } from '../../../../core/drawing/layout'
import type { Area } from './overview'

/** How far a tree shrinks to fit. Scrolling along the words is easier than losing sight of them. */
const READABLE = { across: 0.92, down: 0.8, most: 1.15 }
const PADDING = 10
/** How far from the edge the selected node is kept, so that its neighbours show too. */
const CLEARANCE = { x: 110, y: 22 }
/** A drag that comes this near to a side scrolls the view, at up to so many pixels a frame. */
const EDGE = { width: 16, speed: 24 }
const WHEEL_LINE = 24
const MOTION_MS = 170

export function motionTime(): number {
  return matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : MOTION_MS
}

export const openViewport: { current?: Viewport } = {}

type ZoomView = [x: number, y: number, width: number]

const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most)

/** Linear interpolation. D3's default zooms out and in again, which is too much for a small move. */
function interpolateLinearly(from: ZoomView, to: ZoomView): (share: number) => ZoomView {
  const between = (index: number, share: number): number => from[index] + (to[index] - from[index]) * share
  return (share) => [between(0, share), between(1, share), between(2, share)]
}

export class Viewport {
  private readonly svg: Selection<SVGSVGElement, unknown, null, undefined>
  private readonly behaviour = zoom<SVGSVGElement, unknown>()
  private readonly observer: ResizeObserver
  private size = { width: 0, height: 0 }
  private bounds = { width: 1, top: 0 }
  private focus?: DrawnNode
  private scaling: 'readable' | 'whole' | 'chosen' = 'readable'
  private shown = zoomIdentity
  /** The transform at the end of the current animation. Further moves start from here. */
  private destination = zoomIdentity

  constructor(element: SVGSVGElement, world: SVGGElement, onMove: (seen: Area) => void) {
    this.behaviour
      .scaleExtent([0.05, 4])
      .extent(() => [
        [0, 0],
        [this.size.width, this.size.height],
      ])
      .constrain((transform) => this.constrained(transform))
      .interpolate(interpolateLinearly)
      .wheelDelta(({ deltaY }: WheelEvent) => clamp(-deltaY * 0.01, -0.3, 0.3))
      .filter((event: MouseEvent) =>
        event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button && event.target === element,
      )
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (sourceEvent && transform.k !== this.shown.k) this.scaling = 'chosen'
        if (sourceEvent) this.destination = transform
        this.shown = transform
        world.setAttribute('transform', transform.toString())
        const { x, y, k } = transform
        onMove({ x: -x / k, y: -y / k, width: this.size.width / k, height: this.size.height / k })
      })
    this.svg = select(element)
      .call(this.behaviour)
      .on('dblclick.zoom', null)
      .on('wheel.pan', (event: WheelEvent) => this.scroll(event), { passive: false })
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      // The words are at the bottom, so that is the edge to keep still.
      this.destination = this.destination.translate(0, (contentRect.height - this.size.height) / this.destination.k)
      this.size = { width: contentRect.width, height: contentRect.height }
      this.updateView(false)
    })
    this.observer.observe(element.parentElement ?? element)
  }

  close(): void {
    this.observer.disconnect()
    this.svg.interrupt().on('.zoom', null).on('.pan', null)
  }

  /** Starts the next view at the sentence's first word. */
  rewind(direction: 'ltr' | 'rtl'): void {
    this.destination = zoomIdentity
      .translate(direction === 'rtl' ? -Number.MAX_SAFE_INTEGER : PADDING, -Number.MAX_SAFE_INTEGER)
      .scale(this.destination.k)
  }

  show({ width, top }: Drawing, focus: DrawnNode | undefined, isAnimated: boolean): void {
    this.bounds = { width, top }
    this.focus = focus
    this.updateView(isAnimated)
  }

  zoomBy(factor: number): void {
    const { x, y, k } = this.destination
    const scale = clamp(k * factor, ...this.behaviour.scaleExtent())
    const around = this.focus ?? { x: (this.size.width / 2 - x) / k, y: 0 }
    this.scaling = 'chosen'
    this.destination = zoomIdentity.translate(x + around.x * (k - scale), y + around.y * (k - scale)).scale(scale)
    this.updateView(true)
  }

  /** Shows the whole tree however small that makes it, or goes back to a readable size. */
  fit(): void {
    this.scaling = this.scaling === 'whole' ? 'readable' : 'whole'
    this.updateView(true)
  }

  centreOn({ x, y }: Point): void {
    const { k } = this.destination
    this.go(zoomIdentity.translate(this.size.width / 2 - x * k, this.size.height / 2 - y * k).scale(k), false)
  }

  /** Scrolls one frame's worth towards a pointer that is at a side or beyond the frame, and says whether it moved. */
  autoScrollTowards({ clientX, clientY }: MouseEvent): boolean {
    const { left = 0, right = 0, top = 0, bottom = 0 } = this.svg.node()?.getBoundingClientRect() ?? {}
    const beyond = (at: number, least: number, most: number): number =>
      clamp((at - clamp(at, least, most)) / 2, -EDGE.speed, EDGE.speed)
    const [across, down] = [beyond(clientX, left + EDGE.width, right - EDGE.width), beyond(clientY, top, bottom)]
    if (across === 0 && down === 0) return false
    const { x, y, k } = this.destination
    this.go(zoomIdentity.translate(x - across, y - down).scale(k), false)
    return this.destination.x !== x || this.destination.y !== y
  }

  get scale(): number {
    return this.shown.k
  }

  /** The point of the drawing under a pointer. */
  locate({ clientX, clientY }: MouseEvent): Point & { fromTop: number } {
    const { left = 0, top = 0 } = this.svg.node()?.getBoundingClientRect() ?? {}
    const [x, y] = this.shown.invert([clientX - left, clientY - top])
    return { x, y, fromTop: clientY - top }
  }

  /** Keeps the tree in view: centred if it is narrow, and with its words at the bottom if it is low. */
  private constrained({ x, y, k }: ZoomTransform): ZoomTransform {
    const spare = this.size.width - this.bounds.width * k
    const lowest = this.size.height - PADDING - BOTTOM * k
    const across = spare >= 2 * PADDING ? spare / 2 : clamp(x, spare - PADDING, PADDING)
    return zoomIdentity.translate(across, clamp(y, lowest, Math.max(lowest, PADDING - this.bounds.top * k))).scale(k)
  }

  private updateView(isAnimated: boolean): void {
    const { size, bounds, focus } = this
    if (size.width === 0) return
    const across = (size.width - 2 * PADDING) / bounds.width
    const down = (size.height - 2 * PADDING) / (BOTTOM - bounds.top)
    const k = {
      chosen: this.destination.k,
      whole: Math.min(across, down, READABLE.most),
      readable: Math.min(Math.max(across, READABLE.across), Math.max(down, READABLE.down), READABLE.most),
    }[this.scaling]
    let { x, y } = this.destination
    if (focus) {
      const margin = Math.min(CLEARANCE.x, size.width / 3)
      x = clamp(x, margin - focus.x * k, size.width - margin - focus.x * k)
      y = clamp(y, CLEARANCE.y - focus.y * k, size.height - PADDING - (BOTTOM + focus.y) * k)
    }
    this.go(zoomIdentity.translate(x, y).scale(k), isAnimated)
  }

  private go(wanted: ZoomTransform, isAnimated: boolean): void {
    const destination = this.constrained(wanted)
    if (isAnimated && destination.toString() === this.destination.toString()) return
    this.destination = destination
    const time = isAnimated ? motionTime() : 0
    if (time > 0) this.svg.transition().duration(time).call(this.behaviour.transform, destination)
    else this.svg.call(this.behaviour.transform, destination)
  }

  private scroll(event: WheelEvent): void {
    if (event.ctrlKey || event.metaKey) return
    event.preventDefault()
    const { x, y, k } = this.destination
    const [across, down] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode ? WHEEL_LINE : 1))
    // Trees are wide and low, so a wheel with nothing above or below to show runs along the sentence.
    const isLow = (BOTTOM - this.bounds.top) * k <= this.size.height - 2 * PADDING + 1
    const [right, up] = isLow || event.shiftKey ? [across || down, 0] : [across, down]
    this.go(zoomIdentity.translate(x - right, y - up).scale(k), false)
  }
}
