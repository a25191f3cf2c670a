// Where dependency arcs are drawn over a row of words, for the screen and for figures. `y` is 0 where the arcs meet the
// words, and negative above.
import type { Point } from './layout'

export interface ArcPath {
  /** The dependent, by its index in the sentence. */
  readonly word: number
  /** From the head, or from a stub's text, to the dependent. */
  readonly points: readonly Point[]
  /** The middle of the arc's top, or of a stub's text. */
  readonly top: Point
}

export interface ArcEnd {
  readonly word: number
  readonly x: number
  /** Absent for the root and for a word whose head is on another row. Each gets a stub: an arrow from a text. */
  readonly headX?: number
  /** The words with the same head share one stub and its text. */
  readonly head?: number
  readonly textWidth?: number
}

export interface ArcSpacing {
  /** The height of the lowest arc, and from each arc to the next above. */
  readonly first: number
  readonly level: number
  readonly textHeight: number
}

/** Arcs leave a head this far to either side of the arrow that enters it. */
export const HEAD_OFFSET = 6
/** From the text of a shared stub down to where its arrows part. */
const STEM_HEIGHT = 6
const CORNER_RADIUS = 7
const ARROW = { length: 5, halfWidth: 2.4 }

/** The stubs by head, the narrowest first. */
function groupStubs(ends: readonly ArcEnd[]): { members: ArcEnd[]; left: number; right: number }[] {
  const stubs = ends.filter(({ headX }) => headX === undefined)
  const keyOf = (end: ArcEnd): unknown => end.head ?? end
  return [...new Set(stubs.map(keyOf))]
    .map((key) => {
      const members = stubs.filter((end) => keyOf(end) === key)
      const xs = members.map(({ x }) => x)
      return { members, left: Math.min(...xs), right: Math.max(...xs) }
    })
    .sort((a, b) => a.right - a.left - (b.right - b.left))
}

/** Each arc is as low as it can be while it clears the shorter arcs that it overlaps, so that only crossing arcs cross. */
export function layOutArcs(
  ends: readonly ArcEnd[],
  spacing: ArcSpacing,
  rowWidth = Infinity,
): { paths: ArcPath[]; height: number } {
  const taken: { left: number; right: number; height: number }[] = []
  const place = (a: number, b: number, thickness: number): number => {
    const [left, right] = [Math.min(a, b), Math.max(a, b)]
    const height = taken.reduce(
      (most, under) =>
        under.left <= right && left <= under.right ? Math.max(most, under.height + spacing.level) : most,
      spacing.first,
    )
    taken.push({ left, right, height: height + thickness })
    return -height
  }
  const lengthOf = ({ x, headX = x }: ArcEnd): number => Math.abs(x - headX)
  const arcs = ends
    .toSorted((a, b) => lengthOf(a) - lengthOf(b))
    .flatMap(({ word, x, headX }): ArcPath[] => {
      if (headX === undefined) return []
      const from = headX + Math.sign(x - headX) * HEAD_OFFSET
      const y = place(from, x, 0)
      const points = [
        { x: from, y: 0 },
        { x: from, y },
        { x, y },
        { x, y: 0 },
      ]
      return [{ word, points, top: { x: (from + x) / 2, y } }]
    })
  const stubs = groupStubs(ends).flatMap(({ members, left, right }) => {
    const [middle, { textWidth = 0 }] = [(left + right) / 2, members[0]]
    const stem = members.length > 1 ? STEM_HEIGHT : 0
    const textX = Math.max(textWidth / 2, Math.min(middle, rowWidth - textWidth / 2))
    const y = place(
      Math.min(left, textX - textWidth / 2),
      Math.max(right, textX + textWidth / 2),
      textWidth && spacing.textHeight + stem,
    )
    return members.map(({ word, x }): ArcPath => ({
      word,
      points: [
        { x: middle, y: y - stem },
        ...(x === middle
          ? []
          : [
              { x: middle, y },
              { x, y },
            ]),
        { x, y: 0 },
      ],
      top: { x: textX, y: y - stem },
    }))
  })
  const paths = [...arcs, ...stubs]
  return { paths, height: taken.reduce((most, { height }) => Math.max(most, height), 0) }
}

/** A line of level and upright parts, with each corner replaced by points of a curve. */
export function withRoundCorners(points: readonly Point[]): Point[] {
  return points.flatMap((corner, at) => {
    if (at === 0 || at === points.length - 1) return corner
    const [from, to] = [points[at - 1], points[at + 1]].map(({ x, y }) => ({
      x: Math.sign(x - corner.x) * Math.min(CORNER_RADIUS, Math.abs(x - corner.x) / 2),
      y: Math.sign(y - corner.y) * Math.min(CORNER_RADIUS, Math.abs(y - corner.y) / 2),
    }))
    return [0, 0.2, 0.4, 0.6, 0.8, 1].map((part) => ({
      x: corner.x + from.x * (1 - part) ** 2 + to.x * part ** 2,
      y: corner.y + from.y * (1 - part) ** 2 + to.y * part ** 2,
    }))
  })
}

/** An arrowhead with its tip at this point. It points down, or up if `direction` is -1. */
export function arrowAt({ x, y }: Point, direction = 1): Point[] {
  const back = y - direction * ARROW.length
  return [
    { x: x - ARROW.halfWidth, y: back },
    { x, y },
    { x: x + ARROW.halfWidth, y: back },
  ]
}
