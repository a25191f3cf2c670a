// Where each node of a tree is drawn, for the screen and for every export.
//
// The usual tidy-tree layouts tuck one subtree under another. With all the words on one baseline, that would run
// branches through labels. Here each subtree has a column of its own, and a branch slants only between its parent's
// level and the next, and then falls straight. So nothing can overlap or cross.
import type { Sentence } from '../corpus/sentence'
import { nameOf, type OutlineNode, outlineOf } from '../corpus/tree-outline'
import { quoteWords } from '../corpus/tree-rewrite'

export type TextStyle = 'label' | 'word'
export type MeasureText = (text: string, style: TextStyle) => number

export interface Spacing {
  /** The least space between two labels or words. */
  readonly nodes: number
  /** The space between a label and those of the level below. */
  readonly levels: number
}

export interface LayoutOptions {
  readonly measure: MeasureText
  readonly spacing: Spacing
  /** The ids of the phrases that are drawn as a triangle. */
  readonly folded?: ReadonlySet<number>
  readonly direction?: 'ltr' | 'rtl'
}

export interface Point {
  readonly x: number
  readonly y: number
}

/** `x` and `y` are the centre of the label. Tags are at `y` 0, and the tree grows upwards from them. */
export interface DrawnNode extends Point {
  readonly place: OutlineNode
  readonly parent?: DrawnNode
  /** A phrase's label, or a leaf's tag. */
  readonly label: string
  readonly width: number
  /** The text on the baseline: a leaf's form, or the words of a folded phrase. */
  readonly form?: string
  readonly formWidth: number
  readonly folded: boolean
}

export interface Drawing {
  /** In preorder, without the nodes inside folded phrases. */
  readonly nodes: readonly DrawnNode[]
  /** From one level's labels to the next's. */
  readonly levelHeight: number
  /** The drawing spans 0 to `width` across, and `top`, which is negative, down to `BOTTOM`. */
  readonly width: number
  readonly top: number
}

export const FONT_SIZES: Readonly<Record<TextStyle, number>> = { label: 12, word: 15 }
export const LABEL_HEIGHT = 16
/** From the centre of a label down to the baseline of its letters. */
export const LABEL_BASELINE = 4
export const WORD_BASELINE = 24
export const BOTTOM = 31
export const DEFAULT_SPACING: Spacing = { nodes: 12, levels: 15 }
const MIN_LABEL_WIDTH = 8

type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] }
interface Column {
  readonly node: Mutable<DrawnNode>
  readonly columns: readonly Column[]
  readonly width: number
  readonly level: number
}

const widthOf = (columns: readonly Column[]): number => columns.reduce((sum, { width }) => sum + width, 0)

function textsOf(sentence: Sentence, place: OutlineNode, folded: boolean): { label: string; form?: string } {
  const { node } = place
  if (node.kind === 'empty') return { label: node.tag === '-NONE-' ? '∅' : node.tag, form: node.form }
  if (node.kind === 'phrase') {
    return { label: nameOf(place), form: folded ? quoteWords(sentence, place.start, place.end) : undefined }
  }
  const { tag, form } = sentence.tokens[node.index]
  return { label: tag?.value ?? '–', form }
}

export function layOutTree(sentence: Sentence, { measure, spacing, folded, direction }: LayoutOptions): Drawing {
  const levelHeight = LABEL_HEIGHT + spacing.levels
  const nodes: Mutable<DrawnNode>[] = []

  function buildColumn(place: OutlineNode, parent?: DrawnNode): Column {
    const isFolded = place.children.length > 0 && !!folded?.has(place.id)
    const { label, form } = textsOf(sentence, place, isFolded)
    const [width, formWidth] = [Math.max(measure(label, 'label'), MIN_LABEL_WIDTH), form ? measure(form, 'word') : 0]
    const node = { place, parent, label, form, width, formWidth, folded: isFolded, x: 0, y: 0 }
    nodes.push(node)
    const columns = isFolded ? [] : place.children.map((child) => buildColumn(child, node))
    const level = columns.reduce((highest, column) => Math.max(highest, column.level + 1), isFolded ? 1 : 0)
    node.y = 0 - level * levelHeight
    return { node, columns, level, width: Math.max(Math.max(width, formWidth) + spacing.nodes, widthOf(columns)) }
  }

  function position(columns: readonly Column[], left: number): void {
    for (const { node, columns: below, width } of columns) {
      position(below, left + (width - widthOf(below)) / 2)
      const centre = below.length > 0 ? (below[0].node.x + below[below.length - 1].node.x) / 2 : left + width / 2
      const margin = (node.width + spacing.nodes) / 2
      node.x = Math.min(Math.max(centre, left + margin), left + width - margin)
      left += width
    }
  }

  const roots = outlineOf(sentence)[0].children.map((root) => buildColumn(root))
  position(roots, 0)
  const width = widthOf(roots)
  if (direction === 'rtl') for (const node of nodes) node.x = width - node.x
  const top = roots.reduce((highest, { node }) => Math.min(highest, node.y), 0) - LABEL_HEIGHT / 2
  return { nodes, levelHeight, width, top }
}

/** The branches and the triangles of folded phrases, as polylines. `at` gives positions during an animation. */
export function branchLines(
  { nodes, levelHeight }: Drawing,
  at: (node: DrawnNode) => Point = (node) => node,
): Point[][] {
  const half = LABEL_HEIGHT / 2
  const lines: Point[][] = []
  for (const node of nodes) {
    const { x, y } = at(node)
    if (node.parent) {
      const from = at(node.parent)
      const bend = { x, y: Math.min(from.y + levelHeight, y) - half }
      lines.push([{ x: from.x, y: from.y + half }, bend, ...(bend.y < y - half ? [{ x, y: y - half }] : [])])
    }
    if (node.folded) {
      const [apex, reach] = [{ x, y: y + half }, Math.max(node.formWidth, MIN_LABEL_WIDTH) / 2]
      lines.push([apex, { x: x - reach, y: half }, { x: x + reach, y: half }, apex])
    }
  }
  return lines
}

export const rounded = (value: number): number => Math.round(value * 10) / 10

/** The lines as the data of one SVG path. */
export function pathOf(lines: readonly (readonly Point[])[]): string {
  return lines.map((line) => `M${line.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join('L')}`).join('')
}
