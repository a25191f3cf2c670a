import { FONT_SIZES, type MeasureText, type TextStyle } from '../../../core/drawing/layout'

const CACHE_SIZE = 5000

/** Measures text in these CSS fonts. Widths are remembered until more of the page's fonts arrive. */
export function measureIn(fonts: Readonly<Record<TextStyle, string>>): MeasureText & { forget(): void } {
  const contextFor = (style: TextStyle): CanvasRenderingContext2D | null => {
    const context = document.createElement('canvas').getContext('2d')
    if (context) context.font = fonts[style]
    return context
  }
  const contexts = { label: contextFor('label'), word: contextFor('word') }
  const widths = new Map<string, number>()
  const measure: MeasureText = (text, style) => {
    const key = style + text
    const width = widths.get(key) ?? contexts[style]?.measureText(text).width ?? text.length * FONT_SIZES[style]
    if (widths.size > CACHE_SIZE) widths.clear()
    widths.set(key, width)
    return width
  }
  return Object.assign(measure, { forget: () => widths.clear() })
}
