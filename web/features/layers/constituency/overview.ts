// A minimap of a tree that is larger than its frame. It marks the visible area, and a press moves the view.
import { select, type Selection } from 'd3-selection'
import { BOTTOM, branchLines, type Drawing, pathOf, type Point } from '../../../../core/drawing/layout'

export interface Area extends Point {
  readonly width: number
  readonly height: number
}

export class Overview {
  private readonly svg: Selection<SVGSVGElement, unknown, null, undefined>
  private readonly seen: Selection<SVGRectElement, unknown, null, undefined>
  private readonly branches: Selection<SVGPathElement, unknown, null, undefined>
  private whole: Area = { x: 0, y: 0, width: 0, height: 0 }
  private area = this.whole

  constructor(element: SVGSVGElement, goTo: (point: Point) => void) {
    this.svg = select(element).attr('preserveAspectRatio', 'none')
    this.seen = this.svg.append('rect')
    this.branches = this.svg.append('path')
    this.svg.on('pointerdown pointermove', ({ type, pointerId, clientX, clientY }: PointerEvent) => {
      if (type === 'pointerdown') element.setPointerCapture(pointerId)
      if (!element.hasPointerCapture(pointerId)) return
      goTo(new DOMPoint(clientX, clientY).matrixTransform(element.getScreenCTM()?.inverse()))
    })
    // Keeps keyboard focus on the drawing.
    this.svg.on('mousedown', (event: MouseEvent) => event.preventDefault())
  }

  close(): void {
    this.svg.on('pointerdown pointermove mousedown', null).selectChildren().remove()
  }

  draw(drawing: Drawing): void {
    this.whole = { x: 0, y: drawing.top, width: drawing.width, height: BOTTOM - drawing.top }
    this.svg.attr('viewBox', `0 ${this.whole.y} ${this.whole.width} ${this.whole.height}`)
    this.branches.attr('d', pathOf(branchLines(drawing)))
    this.mark(this.area)
  }

  mark(area: Area): void {
    const { x, y, width, height } = area
    this.area = area
    const isAllSeen = width >= this.whole.width && height >= this.whole.height
    this.svg.attr('visibility', isAllSeen ? 'hidden' : null)
    this.seen.attr('x', x).attr('y', y).attr('width', width).attr('height', height)
  }
}
