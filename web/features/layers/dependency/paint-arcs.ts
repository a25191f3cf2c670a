import { select } from 'd3-selection'
import { linkVertical } from 'd3-shape'
import { arrowAt, HEAD_OFFSET, withRoundCorners } from '../../../../core/drawing/arcs'
import { pathOf } from '../../../../core/drawing/layout'
import type { ValueMark } from '../../../workspace/layer-editor'
import type { ArcGeometry, WordBox } from './measure-arcs'

/** An arc drawn whole wherever its words are: the arc being dragged, or an arc of the word in hand to another row. */
export interface Link {
  readonly from: number
  readonly to: number
  readonly role: 'head' | 'dependent' | 'drag'
}

/** A number to type, over a word. */
export interface NumberTag {
  readonly word: number
  readonly text: string
}

export interface ArcScene {
  readonly marks: readonly ValueMark[]
  /** The word in hand. */
  readonly word?: number
  /** The words that the model has given another head while the sentence has been open. */
  readonly moved: ReadonlySet<number>
  readonly links: readonly Link[]
  readonly numbers: readonly NumberTag[]
}

const DRAG_HEIGHT = 38
const NUMBER = { height: 15, letterWidth: 7, padding: 7 }
const curve = linkVertical()

function linkPath(from: WordBox, to: WordBox): string {
  if (from.row === to.row) {
    const [start, top] = [from.x + Math.sign(to.x - from.x) * HEAD_OFFSET, Math.max(-8, to.top - DRAG_HEIGHT)]
    return `M${start},${from.top}C${start},${top} ${to.x},${top} ${to.x},${to.top}${pathOf([arrowAt({ x: to.x, y: to.top })])}`
  }
  const isDown = from.row < to.row
  const [start, end] = isDown ? [from.bottom, to.top] : [from.top, to.bottom]
  const line = curve({ source: [from.x, start], target: [to.x, end] })
  return `${line}${pathOf([arrowAt({ x: to.x, y: end }, isDown ? 1 : -1)])}`
}

export function paintArcs(svg: SVGSVGElement, { boxes, paths }: ArcGeometry, scene: ArcScene): void {
  const { marks, word: inHand, moved } = scene
  const roleOf = (word: number): string | null =>
    word === inHand ? 'head' : inHand !== undefined && marks[word].head === inHand + 1 ? 'dependent' : null
  // Arcs from one head share a stem, so those that stand out are drawn last.
  const rankOf = (word: number): number => (roleOf(word) ? 2 : Number(marks[word].isDoubtful))
  const root = select(svg)

  const arcs = root
    .select('.arc-paths')
    .selectAll<SVGGElement, (typeof paths)[number]>('g')
    .data(
      paths.toSorted((a, b) => rankOf(a.word) - rankOf(b.word)),
      ({ word }) => word,
    )
    .join((enter) =>
      enter
        .append('g')
        .call((arc) => [arc.append('path'), arc.append('path').attr('class', 'arrow'), arc.append('text')]),
    )
    .attr('class', 'arc')
    .attr('transform', ({ word }) => `translate(0,${boxes[word].top})`)
    .attr('data-arc', ({ word }) => `${marks[word].head}>${word + 1}`)
    .attr('data-role', ({ word }) => roleOf(word))
    .attr('data-origin', ({ word }) => marks[word].origin ?? null)
    .attr('data-doubtful', ({ word }) => marks[word].isDoubtful || null)
    .attr('data-moved', ({ word }) => moved.has(word) || null)
  arcs.select('path').attr('d', ({ points }) => pathOf([withRoundCorners(points)]))
  arcs.select('.arrow').attr('d', ({ word }) => pathOf([arrowAt({ x: boxes[word].x, y: 0 })]))
  arcs
    .select('text')
    .attr('x', ({ top }) => top.x)
    .attr('y', ({ top }) => top.y - 3)
    .text(({ text }) => text ?? '')

  root
    .select('.arc-links')
    .selectAll('path')
    .data(scene.links)
    .join('path')
    .attr('data-role', ({ role }) => role)
    .attr('d', ({ from, to }) => linkPath(boxes[from], boxes[to]))

  const widthOf = ({ text }: NumberTag): number => text.length * NUMBER.letterWidth + NUMBER.padding
  const numbers = root
    .select('.arc-numbers')
    .selectAll<SVGGElement, NumberTag>('g')
    .data(scene.numbers)
    .join((enter) => enter.append('g').call((tag) => [tag.append('rect').attr('rx', 3), tag.append('text')]))
    .attr('transform', ({ word }) => `translate(${boxes[word].x},${boxes[word].top + 3})`)
  numbers
    .select('rect')
    .attr('x', (tag) => -widthOf(tag) / 2)
    .attr('width', widthOf)
    .attr('height', NUMBER.height)
  numbers
    .select('text')
    .attr('y', NUMBER.height - 3.5)
    .text(({ text }) => text)
}
