// Draws the open tree into an SVG. A node keeps its element through edits, and only what changed is touched.
import 'd3-transition'
import { select, type Selection } from 'd3-selection'
import { isApproved, type Sentence } from '../../../../core/corpus/sentence'
import { categoryOf } from '../../../../core/corpus/tree'
import { coindexedWith } from '../../../../core/corpus/tree-edits'
import { nodesIn } from '../../../../core/corpus/tree-outline'
import { quoteWords } from '../../../../core/corpus/tree-rewrite'
import {
  BOTTOM,
  branchLines,
  type Drawing,
  type DrawnNode,
  FONT_SIZES,
  LABEL_BASELINE,
  LABEL_HEIGHT,
  layOutTree,
  pathOf,
  type Point,
  rounded,
  WORD_BASELINE,
} from '../../../../core/drawing/layout'
import { currentProject } from '../../../project/corpus'
import { directionOf } from '../../../workspace/direction'
import { measureIn } from '../../../workspace/tree-figures/measure'
import { classOfPhrase, classOfTag } from '../../../workspace/word-class'
import { t } from './messages'
import { inTree, isDoubtful, type OpenTree } from './open-tree'
import { useTreePreferences } from './preferences'
import { motionTime } from './viewport'

type D3Selection<Element extends SVGElement> = Selection<Element, unknown, null, undefined>
type Attributes = Record<string, string | number | boolean | undefined>

/** A node on the screen. During an animation, `at` is its current position. */
interface Sprite {
  readonly serial: number
  node: DrawnNode
  at: Point
  placed?: string
  shape?: string
  marks?: string
}

const BOX_PADDING = 3
const RING_PADDING = 5.5

function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name)
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value))
  }
}

function shape(group: SVGGElement, { label, width, form, formWidth, y }: DrawnNode): void {
  const [ring, box, labelText, formText] = group.children
  const reach = Math.max(width / 2 + RING_PADDING, formWidth / 2 + 3)
  const top = -LABEL_HEIGHT / 2 - 2.5
  setAttributes(ring, { x: -reach, y: top, width: 2 * reach, height: form === undefined ? -2 * top : BOTTOM - y - top })
  setAttributes(box, { x: -width / 2 - BOX_PADDING, width: width + 2 * BOX_PADDING })
  labelText.textContent = label || '·'
  formText.textContent = form ?? ''
  setAttributes(formText, { y: WORD_BASELINE - y })
}

function originOf(sentence: Sentence, { place: { node } }: DrawnNode): string | undefined {
  if (node.kind === 'phrase') return isApproved(sentence, 'tree') ? undefined : node.origin
  return node.kind === 'word' && !isApproved(sentence, 'tags') ? sentence.tokens[node.index].tag?.origin : undefined
}

export class Painter {
  drawing?: Drawing
  readonly measure
  private sprites = new Map<number, Sprite>()
  private readonly band: D3Selection<SVGRectElement>
  private readonly branches: D3Selection<SVGPathElement>
  private readonly layer: D3Selection<SVGGElement>
  private readonly tether: D3Selection<SVGPathElement>

  constructor(private readonly world: SVGGElement) {
    const style = getComputedStyle(world)
    this.measure = measureIn({
      label: `620 ${FONT_SIZES.label}px ${style.getPropertyValue('--sans')}`,
      word: `${FONT_SIZES.word}px ${style.getPropertyValue('--serif')}`,
    })
    const root = select(world)
    this.band = root.append('rect').attr('class', 'tree-band').attr('y', BOTTOM).attr('height', 2.5)
    this.branches = root.append('path').attr('class', 'tree-branches')
    this.layer = root.append('g')
    this.tether = root.append('path').attr('class', 'tree-tether')
  }

  close(): void {
    this.layer.interrupt()
    this.world.replaceChildren()
  }

  private get groups(): Selection<SVGGElement, Sprite, SVGGElement, unknown> {
    return this.layer.selectChildren<SVGGElement, Sprite>()
  }

  /** Lays the tree out. When it is animated, nodes glide to their places and new ones flash. */
  draw(sentence: Sentence, { serials, folded }: OpenTree, isAnimated: boolean): void {
    const { spacing } = useTreePreferences.getState()
    const drawing = layOutTree(sentence, { measure: this.measure, spacing, folded, direction: directionOf(sentence) })
    const sprites = drawing.nodes.map((node) => {
      const serial = serials[node.place.id]
      return Object.assign(this.sprites.get(serial) ?? { serial, node, at: node }, { node })
    })
    this.drawing = drawing
    this.sprites = new Map(sprites.map((sprite) => [sprite.serial, sprite]))
    this.groups
      .data(sprites, ({ serial }) => serial)
      .join((enter) => {
        const group = enter.append('g').attr('class', 'tree-node').attr('role', 'treeitem')
        group.attr('id', ({ serial }) => `tree-node-${serial}`).classed('tree-new', isAnimated)
        group.append('rect').attr('class', 'tree-ring').attr('rx', 6)
        group
          .append('rect')
          .attr('class', 'tree-box')
          .attr('rx', 4)
          .attr('y', -LABEL_HEIGHT / 2)
          .attr('height', LABEL_HEIGHT)
        group.append('text').attr('class', 'tree-label').attr('y', LABEL_BASELINE)
        group.append('text').attr('class', 'tree-form')
        return group
      })
      .each(function (sprite: Sprite) {
        const { label, width, form, formWidth, y } = sprite.node
        const wanted = [label, width, form, formWidth, form === undefined || y].join('\n')
        if (wanted !== sprite.shape) shape(this, sprite.node)
        sprite.shape = wanted
      })
    this.animate(drawing, sprites, isAnimated ? motionTime() : 0)
  }

  private animate(drawing: Drawing, sprites: readonly Sprite[], time: number): void {
    const starts = sprites.map(({ at }) => at)
    const byNode = new Map(sprites.map((sprite) => [sprite.node, sprite]))
    const step = (share: number): void => {
      this.groups.each(function (sprite, index) {
        const [from, to] = [starts[index], sprite.node]
        sprite.at = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }
        const placed = `translate(${rounded(sprite.at.x)} ${rounded(sprite.at.y)})`
        if (placed !== sprite.placed) this.setAttribute('transform', (sprite.placed = placed))
      })
      this.branches.attr('d', pathOf(branchLines(drawing, (node) => byNode.get(node)?.at ?? node)))
    }
    const moves = time > 0 && sprites.some(({ at, node }) => at.x !== node.x || at.y !== node.y)
    this.layer.interrupt()
    step(moves ? 0 : 1)
    if (moves)
      this.layer
        .transition()
        .duration(time)
        .tween('glide', () => step)
  }

  /** Marks the selection, pinned and doubtful nodes, and drop targets. */
  mark(sentence: Sentence, state: OpenTree): void {
    const { outline, anchor, focus, linking, drop } = state
    const { tagset } = currentProject()
    const selection = inTree() ? nodesIn(outline, [anchor, focus]) : []
    const partners = inTree() ? coindexedWith(sentence, focus) : []
    this.groups.each(function (sprite) {
      const { place, label, form, folded } = sprite.node
      const { id, node, depth, start, end } = place
      const [origin, doubtful] = [originOf(sentence, sprite.node), isDoubtful(state, place)]
      const status = doubtful ? `, ${t('doubtful')}` : origin === 'person' ? `, ${t('pinned')}` : ''
      const attributes = {
        'aria-label': `${label}: ${form ?? quoteWords(sentence, start, end)}${status}`,
        'aria-level': depth,
        'aria-selected': selection.includes(place),
        'aria-expanded': node.kind === 'phrase' ? !folded : undefined,
        'data-kind': node.kind,
        'data-class': node.kind === 'phrase' ? classOfPhrase(categoryOf(label)) : classOfTag(tagset, label),
        'data-origin': origin,
        'data-doubtful': doubtful || undefined,
        'data-linked': id === linking || partners.includes(place) || undefined,
        'data-drop': drop && (!drop.legal.has(id) ? 'refused' : id === drop.over ? 'over' : 'legal'),
      }
      const marks = Object.values(attributes).join()
      if (marks !== sprite.marks) setAttributes(this, attributes)
      sprite.marks = marks
    })
    const [first, last] = [selection[0]?.id, selection.at(-1)?.last ?? 0]
    const edges = (this.drawing?.nodes ?? [])
      .filter(({ place, form }) => form !== undefined && place.id >= first && place.id <= last)
      .flatMap(({ x, formWidth }) => [x - formWidth / 2, x + formWidth / 2])
    const left = edges.length > 0 ? Math.min(...edges) : 0
    this.band.attr('x', left).attr('width', Math.max(left, ...edges) - left)
  }

  /** The line from what is dragged to the pointer. */
  showTether(points: readonly Point[]): void {
    this.tether.attr('d', points.length > 0 ? pathOf([points]) : null)
  }

  nodeOf(target: EventTarget | null): DrawnNode | undefined {
    const group = target instanceof Element ? target.closest('.tree-node') : null
    return group ? select<Element, Sprite>(group).datum().node : undefined
  }
}
