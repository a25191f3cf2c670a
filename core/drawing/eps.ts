// Encapsulated PostScript, level 2. The fonts that every interpreter has cover Western European letters only, so
// any other text is drawn from a fine bitmap, which the caller makes with the fonts that it has.
import type { Figure, FigureText } from './figure'
import { FONT_SIZES, rounded } from './layout'

/** Rendered text, centred horizontally in the bitmap. */
export interface Bitmap {
  readonly width: number
  readonly height: number
  /** The number of rows above the baseline. */
  readonly ascent: number
  /** Pixels to a point. */
  readonly scale: number
  /** Row by row from the top: 1 where there is ink. */
  readonly pixels: Uint8Array
}

/** Glyphs of the standard fonts that Latin-1 lacks. They take the codes from 128 on. */
const EXTRA_GLYPHS = Object.entries({
  '‘': 'quoteleft',
  '’': 'quoteright',
  '“': 'quotedblleft',
  '”': 'quotedblright',
  '„': 'quotedblbase',
  '–': 'endash',
  '—': 'emdash',
  '…': 'ellipsis',
  '•': 'bullet',
  Œ: 'OE',
  œ: 'oe',
  Š: 'Scaron',
  š: 'scaron',
  Ž: 'Zcaron',
  ž: 'zcaron',
  Ł: 'Lslash',
  ł: 'lslash',
  '∅': 'Oslash',
})
const EXTRA_CODES = new Map(EXTRA_GLYPHS.map(([character], index) => [character, 128 + index]))

const PROLOGUE = `16 dict begin
/Letters ISOLatin1Encoding 256 array copy def
Letters 39 /quotesingle put Letters 45 /hyphen put Letters 96 /grave put
${EXTRA_GLYPHS.map(([, glyph], index) => `Letters ${128 + index} /${glyph} put`).join('\n')}
/Recode { findfont dup length dict begin { 1 index /FID ne { def } { pop pop } ifelse } forall
  /Encoding Letters def currentdict end definefont } bind def
/label /Glosa-Label /Helvetica Recode ${FONT_SIZES.label} scalefont def
/word /Glosa-Word /Times-Roman Recode ${FONT_SIZES.word} scalefont def
% text room x y font T: centres the text, and narrows it if it is wider than its room
/T { gsave setfont translate 1 index stringwidth pop 2 copy lt { div 1 scale } { pop pop } ifelse
  dup stringwidth pop -2 div 0 moveto show grestore } bind def`

/** The text as a PostScript string in plain ASCII, if the standard fonts can show it. */
function postScriptString(text: string): string | undefined {
  let written = ''
  for (const character of text) {
    const code = /^[ -~\u00a0-ÿ]$/.test(character) ? character.charCodeAt(0) : EXTRA_CODES.get(character)
    if (code === undefined) return undefined
    written += code > 126 || '()\\%'.includes(character) ? `\\${code.toString(8).padStart(3, '0')}` : character
  }
  return `(${written})`
}

function imageMask({ width, height, ascent, scale, pixels }: Bitmap, x: number, y: number): string {
  const rowBytes = Math.ceil(width / 8)
  const bytes = new Uint8Array(rowBytes * height)
  pixels.forEach((ink, at) => {
    const column = at % width
    bytes[Math.floor(at / width) * rowBytes + (column >> 3)] |= ink << (7 - (column & 7))
  })
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  return [
    `gsave ${x} ${y} translate ${width} ${height} true [${scale} 0 0 ${-scale} ${width / 2} ${ascent}]`,
    // The filter is flushed, or it could leave its end mark to be read as program.
    'currentfile /ASCIIHexDecode filter { dup 6 1 roll imagemask flushfile } exec',
    `${hex.replace(/.{120}/g, '$&\n')}>`,
    'grestore',
  ].join('\n')
}

export function writeEps({ width, height, lines, texts }: Figure, bitmapOf: (text: FigureText) => Bitmap): string {
  const flipY = (y: number): number => rounded(height - y)
  const strokes = lines.map(
    (line) => `${line.map(({ x, y }, index) => `${x} ${flipY(y)} ${index ? 'lineto' : 'moveto'}`).join(' ')} stroke`,
  )
  const shows = texts.map((figureText) => {
    const written = postScriptString(figureText.text)
    if (!written) return imageMask(bitmapOf(figureText), figureText.x, flipY(figureText.y))
    return `${written} ${rounded(figureText.width + 2)} ${figureText.x} ${flipY(figureText.y)} ${figureText.style} T`
  })
  return [
    '%!PS-Adobe-3.0 EPSF-3.0',
    `%%BoundingBox: 0 0 ${width} ${height}`,
    '%%Creator: Glosa',
    '%%LanguageLevel: 2',
    '%%DocumentNeededResources: font Helvetica Times-Roman',
    '%%EndComments',
    PROLOGUE,
    '0.75 setlinewidth 1 setlinejoin',
    ...strokes,
    ...shows,
    'end',
    'showpage',
    '%%EOF\n',
  ].join('\n')
}
