// The parts of the exports that need a browser: measuring text, and turning it into pixels.
import type { Sentence } from '../../../core/corpus/sentence'
import type { Bitmap } from '../../../core/drawing/eps'
import { type Figure, FIGURE_FONTS, figureOf, type FigureText } from '../../../core/drawing/figure'
import {
  FONT_SIZES,
  layOutTree,
  type MeasureText,
  pathOf,
  type Spacing,
  type TextStyle,
} from '../../../core/drawing/layout'
import { defineMessages } from '../../lib/i18n/messages'
import { directionOf } from '../direction'
import { measureIn } from './measure'

const t = defineMessages('figure-files', {
  tooLarge: ['The tree is too large for a PNG. Use SVG.', 'El árbol es demasiado grande para un PNG. Usa SVG.'],
})

const PNG_SCALE = 3
/** Every browser can make a canvas of this size. */
const CANVAS_LIMITS = { side: 16_000, area: 16_000_000 }
const BITMAP_SCALE = 10

const fontOf = (style: TextStyle): string => `${FONT_SIZES[style]}px ${FIGURE_FONTS[style]}`

export function measureForFigures(): MeasureText {
  return measureIn({ label: fontOf('label'), word: fontOf('word') })
}

export function figureFor(sentence: Sentence, spacing: Spacing, folded: ReadonlySet<number>): Figure {
  const measure = measureForFigures()
  return figureOf(layOutTree(sentence, { measure, spacing, folded, direction: directionOf(sentence) }))
}

function newCanvas(width: number, height: number, scale: number): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas')
  Object.assign(canvas, { width: Math.ceil(width * scale), height: Math.ceil(height * scale) })
  const context = canvas.getContext('2d')
  if (!context) throw new Error(t('tooLarge'))
  context.scale(scale, scale)
  context.textAlign = 'center'
  return context
}

export async function writePng({ width, height, lines, texts }: Figure): Promise<Blob> {
  const { side, area } = CANVAS_LIMITS
  const scale = Math.min(PNG_SCALE, side / Math.max(width, height), Math.sqrt(area / (width * height)))
  const context = newCanvas(width, height, scale)
  context.fillStyle = 'white'
  context.fillRect(0, 0, width + 1, height + 1)
  Object.assign(context, { fillStyle: 'black', lineWidth: 0.75, lineJoin: 'round' })
  context.stroke(new Path2D(pathOf(lines)))
  for (const { text, style, x, y } of texts) {
    context.font = fontOf(style)
    context.fillText(text, x, y)
  }
  const blob = await new Promise<Blob | null>((made) => context.canvas.toBlob(made))
  if (!blob) throw new Error(t('tooLarge'))
  return blob
}

export function bitmapOf({ text, style, width: room }: FigureText): Bitmap {
  const size = FONT_SIZES[style]
  const context = newCanvas(room + size / 2, size * 1.7, BITMAP_SCALE)
  const { width, height } = context.canvas
  const ascent = Math.round(size * 1.2 * BITMAP_SCALE)
  context.font = fontOf(style)
  context.fillText(text, width / 2 / BITMAP_SCALE, ascent / BITMAP_SCALE)
  const { data } = context.getImageData(0, 0, width, height)
  const pixels = Uint8Array.from({ length: width * height }, (_, at) => data[4 * at + 3] >> 7)
  return { width, height, ascent, scale: BITMAP_SCALE, pixels }
}
