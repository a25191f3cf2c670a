import { normalised } from '../base/combining-marks'
import {
  BOTTOM,
  branchLines,
  type Drawing,
  LABEL_BASELINE,
  type Point,
  rounded,
  type TextStyle,
  WORD_BASELINE,
} from './layout'

/** `x` is the centre of the text and `y` its baseline. */
export interface FigureText extends Point {
  readonly text: string
  readonly style: TextStyle
  readonly width: number
}

/** The lines and texts of a drawing, ready for export. The origin is at the top left. */
export interface Figure {
  readonly width: number
  readonly height: number
  readonly lines: readonly (readonly Point[])[]
  readonly texts: readonly FigureText[]
}

/** Fonts that every printer and computer has, or has a substitute for with the same metrics. */
export const FIGURE_FONTS: Readonly<Record<TextStyle, string>> = {
  label: "Helvetica, Arial, 'Liberation Sans', sans-serif",
  word: "'Times New Roman', Times, 'Liberation Serif', serif",
}

const MARGIN = 8

export function figureOf(drawing: Drawing): Figure {
  const onPage = ({ x, y }: Point): Point => ({ x: rounded(x + MARGIN), y: rounded(y - drawing.top + MARGIN) })
  const texts = drawing.nodes.flatMap(({ x, y, label, width, form = '', formWidth }): FigureText[] => [
    { ...onPage({ x, y: y + LABEL_BASELINE }), text: label, style: 'label', width },
    { ...onPage({ x, y: WORD_BASELINE }), text: form, style: 'word', width: formWidth },
  ])
  return {
    width: Math.ceil(drawing.width + 2 * MARGIN),
    height: Math.ceil(BOTTOM - drawing.top + 2 * MARGIN),
    lines: branchLines(drawing).map((line) => line.map(onPage)),
    texts: texts.filter(({ text }) => text).map((item) => ({ ...item, text: normalised(item.text) })),
  }
}
